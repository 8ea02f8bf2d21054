package org.herald.documents.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.herald.api.Complex;
import org.jspecify.annotations.Nullable;

/** A mapping with known keys, in any case and with or without underscores. */
public final class Fields {
    private final Value mapping;
    private final Map<String, Value> values = new HashMap<>();

    Fields(Value mapping, List<String> keys, boolean strict) {
        this.mapping = mapping;
        Map<String, String> known = new HashMap<>();
        keys.forEach(key -> known.put(Spelling.fold(key), key));
        mapping.forEachEntry((written, value) -> {
            String key = known.get(Spelling.fold(written));
            if (key != null) {
                Value earlier = values.put(key, value);
                if (earlier != null) {
                    throw mapping.errorAtKey(
                            value, key + " is given twice, first on line " + earlier.line() + "; keep one");
                }
            } else if (strict && !written.equals("$schema")) {
                throw mapping.errorAtKey(value, unknown(written, value, keys));
            }
        });
    }

    private static String unknown(String written, Value value, List<String> keys) {
        if (value.isEmpty() && !written.isEmpty() && Character.isDigit(written.charAt(0))) {
            return "the comma before " + Spelling.quote(written) + " seems to be a decimal comma; write a point";
        }
        String advice = written.contains(":") ? "put a space after the colon" : Spelling.advice(written, keys);
        return "unknown key " + Spelling.quote(written) + "; " + advice;
    }

    /** A key with a null counts as absent. */
    public Optional<Value> find(String key) {
        return Optional.ofNullable(values.get(key)).filter(value -> !value.isEmpty());
    }

    public Value get(String key) {
        return find(key)
                .orElseThrow(() ->
                        mapping.error("the key " + key + (values.containsKey(key) ? " has no value" : " is missing")));
    }

    public <T> @Nullable T orNull(String key, Function<Value, T> reader) {
        return find(key).map(reader).orElse(null);
    }

    public <T> List<T> listOrEmpty(String key, Function<Value, T> reader) {
        return find(key).map(value -> value.list(reader)).orElse(List.of());
    }

    public double real(String key, double otherwise) {
        return find(key).map(Value::real).orElse(otherwise);
    }

    /** Zero if the key is absent. */
    public Complex complex(String key) {
        return find(key).map(Value::complex).orElse(Complex.ZERO);
    }

    public int integer(String key, int otherwise) {
        return find(key).map(Value::integer).orElse(otherwise);
    }

    public String text(String key, String otherwise) {
        return find(key).map(Value::text).orElse(otherwise);
    }

    /** Makes something of these fields. A refusal blames the key that its message starts with, or else the mapping. */
    public <T> T check(Supplier<T> maker) {
        return Value.check(maker, problem -> values.getOrDefault(problem.split("[ :]", 2)[0], mapping));
    }
}
