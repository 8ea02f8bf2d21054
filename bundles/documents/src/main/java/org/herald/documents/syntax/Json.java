package org.herald.documents.syntax;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.jspecify.annotations.Nullable;

/** A JSON object being written. The layout is for reading: one line for each row of a matrix or a table. */
public final class Json {
    private static final int WIDEST_ROW = 240;

    private final Map<String, Object> members = new LinkedHashMap<>();

    /**
     * Adds a member, unless the value is null.
     *
     * @param value text, a number, a flag, an enum, a {@link Complex}, a {@link ComplexMatrix}, a {@code Json}, or a list
     *     of those
     */
    public Json put(String key, @Nullable Object value) {
        if (value != null) {
            members.put(key, value);
        }
        return this;
    }

    /** Adds what the writer makes of the value, unless that is null. */
    public <T> Json put(String key, @Nullable T value, Function<T, Json> writer) {
        return value == null ? this : put(key, writer.apply(value));
    }

    public <T> Json putEach(String key, List<T> values, Function<T, Json> writer) {
        return put(key, values.stream().map(writer).toList());
    }

    public Json putUnlessEmpty(String key, String text) {
        return text.isEmpty() ? this : put(key, text);
    }

    /** Adds a member, which may be null. */
    public Json putNullable(String key, @Nullable Object value) {
        return put(key, value == null ? Optional.empty() : value);
    }

    /** How files spell a constant: {@code best-found} for {@code BEST_FOUND}. */
    public static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The whole document, with a final line end. */
    @Override
    public String toString() {
        StringBuilder out = new StringBuilder();
        write(this, "\n", out);
        return out.append('\n').toString();
    }

    /** @param newLine a line end and the current indentation, or null to stay on this line */
    private static void write(Object value, @Nullable String newLine, StringBuilder out) {
        if (value instanceof Json object) {
            boolean row = newLine == null || (newLine.length() > 1 && object.isRow());
            writeAll(object.members.entrySet(), '{', row ? null : newLine, '}', out);
        } else if (value instanceof Map.Entry<?, ?> member) {
            write(member.getKey(), null, out);
            write(member.getValue(), newLine, out.append(": "));
        } else if (value instanceof ComplexMatrix matrix) {
            writeAll(matrix.rows(), '[', newLine, ']', out);
        } else if (value instanceof List<?> list) {
            writeAll(list, '[', isFlat(list) ? null : newLine, ']', out);
        } else if (value instanceof Complex number) {
            writeAll(List.of(number.re(), number.im()), '[', null, ']', out);
        } else if (value instanceof Optional<?> || (value instanceof Double number && !Double.isFinite(number))) {
            out.append("null");
        } else if (value instanceof Number || value instanceof Boolean) {
            out.append(value);
        } else {
            String text = value instanceof Enum<?> constant ? nameOf(constant) : (String) value;
            JsonStringEncoder.getInstance().quoteAsString(text, out.append('"'));
            out.append('"');
        }
    }

    private static void writeAll(
            Collection<?> items, char opening, @Nullable String newLine, char closing, StringBuilder out) {
        String inner = newLine == null ? null : newLine + "  ";
        String separator = inner == null ? "" : inner;
        out.append(opening);
        for (Object item : items) {
            write(item, inner, out.append(separator));
            separator = inner == null ? ", " : "," + inner;
        }
        out.append(newLine == null || items.isEmpty() ? "" : newLine).append(closing);
    }

    private boolean isRow() {
        if (!members.values().stream().allMatch(Json::isFlat)) {
            return false;
        }
        StringBuilder row = new StringBuilder();
        write(this, null, row);
        return row.length() <= WIDEST_ROW;
    }

    private static boolean isFlat(Object value) {
        if (value instanceof List<?> list) {
            return list.isEmpty() || (!(list.get(0) instanceof List<?>) && isFlat(list.get(0)));
        }
        return !(value instanceof Json || value instanceof ComplexMatrix);
    }
}
