package org.herald.documents.syntax;

import java.util.AbstractList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.Keyword;
import org.herald.api.Limits;
import org.herald.api.documents.DocumentLimits;

/** A place in a document. Each reading either gives a typed value or fails with the file, the line and the key. */
public final class Value {
    private static final double FIRST_INEXACT_WHOLE = 0x1p53;

    private final String origin;
    private final String path;
    private final int line;
    private final Node node;

    Value(String origin, String path, int line, Node node) {
        this.origin = origin;
        this.path = path;
        this.line = line;
        this.node = node;
    }

    /**
     * A JSON or YAML document.
     *
     * @param origin what messages call it, usually the file's path
     */
    public static Value parse(String text, String origin) {
        Node root = tree(TextFiles.tidy(text), origin);
        return new Value(origin, "", root.line(), root);
    }

    /** A single value that stands in no file, such as part of a command line. */
    public static Value of(String text, String origin) {
        return new Value(origin, "", 0, new Node.Scalar(0, text));
    }

    private static Node tree(String text, String origin) {
        int first =
                text.chars().filter(c -> !Character.isWhitespace(c)).findFirst().orElse(0);
        if (first != '{' && first != '[' && first != '/') {
            return YamlSyntax.parse(text, origin);
        }
        try {
            return JsonSyntax.parse(text, origin);
        } catch (JsonSyntax.MalformedException notJson) {
            try {
                return YamlSyntax.parse(text, origin);
            } catch (LocatedException notYaml) {
                boolean meantAsJson = origin.toLowerCase(Locale.ROOT).endsWith(".json")
                        || text.length() > DocumentLimits.YAML_CHARACTERS;
                throw meantAsJson ? new LocatedException(origin, notJson.line, "" + notJson.getMessage()) : notYaml;
            }
        }
    }

    public boolean isEmpty() {
        return node instanceof Node.Empty;
    }

    public boolean isList() {
        return node instanceof Node.Sequence;
    }

    public boolean isMapping() {
        return node instanceof Node.Mapping;
    }

    public String text() {
        if (node instanceof Node.Decimal decimal) {
            return Double.toString(decimal.value());
        }
        if (node instanceof Node.Scalar scalar) {
            return scalar.text();
        }
        throw expected("a single value");
    }

    public double real() {
        if (isList()) {
            throw expected("a number");
        }
        Complex number = complex();
        if (number.im() != 0) {
            throw error("must be a real number; got " + number);
        }
        return number.re();
    }

    /** A number in any form of {@link NumberSyntax}, as {@code [re, im]}, or as {@code {re: …, im: …}}. */
    public Complex complex() {
        if (node instanceof Node.Decimal decimal && Double.isFinite(decimal.value())) {
            return Complex.of(decimal.value());
        }
        if (node instanceof Node.Sequence pair && pair.items().size() == 2) {
            List<Value> parts = list();
            return new Complex(parts.get(0).real(), parts.get(1).real());
        }
        if (isMapping()) {
            Fields parts = fields("re", "im");
            return new Complex(parts.get("re").real(), parts.get("im").real());
        }
        if (isList() || isEmpty()) {
            throw expected("a number or [re, im]");
        }
        return check(() -> NumberSyntax.parse(text()));
    }

    public long whole() {
        if (node instanceof Node.Scalar scalar && NumberSyntax.isWhole(scalar.text())) {
            try {
                return Long.parseLong(scalar.text());
            } catch (NumberFormatException e) {
                throw error(Spelling.quote(scalar.text()) + " is too large");
            }
        }
        double number = real();
        if (number != Math.rint(number) || Math.abs(number) >= FIRST_INEXACT_WHOLE) {
            throw error("must be a whole number; got " + number);
        }
        return (long) number;
    }

    public int integer() {
        long number = whole();
        if (number != (int) number) {
            throw error(number + " is too large");
        }
        return (int) number;
    }

    public boolean flag() {
        return switch (Spelling.fold(text())) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw error("must be true or false; got " + Spelling.quote(text()));
        };
    }

    /** The one of the names that this value spells. */
    public String oneOf(List<String> names) {
        String folded = Spelling.fold(text());
        return names.stream()
                .filter(name -> Spelling.fold(name).equals(folded))
                .findFirst()
                .orElseThrow(() -> error(Spelling.quote(text()) + " is unknown; " + Spelling.advice(text(), names)));
    }

    public <E extends Enum<E>> E choice(Class<E> type) {
        E[] constants = type.getEnumConstants();
        List<String> names = Stream.of(constants).map(Keyword::of).toList();
        return constants[names.indexOf(oneOf(names))];
    }

    public List<Value> list() {
        if (!(node instanceof Node.Sequence sequence)) {
            throw expected("a list in [ ]");
        }
        List<Node> items = sequence.items();
        // A view, so that a list that is too long can be refused before anything is made of it.
        return new AbstractList<>() {
            @Override
            public Value get(int index) {
                return new Value(
                        origin, path + "[" + index + "]", items.get(index).line(), items.get(index));
            }

            @Override
            public int size() {
                return items.size();
            }
        };
    }

    public <T> List<T> list(Function<Value, T> reader) {
        return list().stream().map(reader).toList();
    }

    /** A list whose items need not be whole, so that {@code [0,5, 0,25]} could be two numbers or four. */
    public <T> List<T> numbers(Function<Value, T> reader) {
        if (node instanceof Node.Sequence sequence && sequence.decimalCommas()) {
            throw error("this list seems to have decimal commas; write 0.5 for 0,5, and put a space after every"
                    + " comma that separates numbers");
        }
        return list(reader);
    }

    /** A mapping with these keys and no others. */
    public Fields fields(String... keys) {
        return new Fields(this, List.of(keys), true);
    }

    /** A mapping in which later releases may write further keys. */
    public Fields fieldsAmongOthers(String... keys) {
        return new Fields(this, List.of(keys), false);
    }

    /** Visits a mapping's keys and values in order. */
    public void forEachEntry(BiConsumer<String, Value> visitor) {
        if (!(node instanceof Node.Mapping mapping)) {
            throw expected("keys with values, each as \"key: value\"");
        }
        for (Node.Entry entry : mapping.entries()) {
            visitor.accept(
                    entry.key(),
                    new Value(
                            origin,
                            path.isEmpty() ? entry.key() : path + "." + entry.key(),
                            entry.line(),
                            entry.value()));
        }
    }

    /** Other text, to be read as if it stood here. */
    public Value withText(String text) {
        return new Value(origin, path, line, new Node.Scalar(line, text));
    }

    /** Keys with texts, to be read as if they stood here. */
    public Value withEntries(List<Map.Entry<String, String>> entries) {
        List<Node.Entry> nodes = entries.stream()
                .map(entry -> new Node.Entry(line, entry.getKey(), new Node.Scalar(line, entry.getValue())))
                .toList();
        return new Value(origin, path, line, new Node.Mapping(line, nodes));
    }

    /** This text, read as JSON or YAML in its own right. */
    public Value reparsed() {
        return new Value(origin, path, line, tree("\n".repeat(Math.max(0, line - 1)) + text(), origin));
    }

    /** This text, read as a {@link NumberTable}. */
    public ComplexMatrix table() {
        if (!(node instanceof Node.Scalar scalar)) {
            throw expected("a matrix as a list of rows");
        }
        return NumberTable.parse("\n".repeat(Math.max(0, line - 1)) + scalar.text(), origin);
    }

    /** Makes something of this value, and blames this place if it is refused. */
    public <T> T check(Supplier<T> maker) {
        return check(maker, problem -> this);
    }

    static <T> T check(Supplier<T> maker, Function<String, Value> placeOf) {
        try {
            return maker.get();
        } catch (LocatedException e) {
            throw e;
        } catch (InvalidInputException e) {
            String problem = String.valueOf(e.getMessage());
            throw placeOf.apply(problem).error(problem);
        }
    }

    public void requireAtMost(String what, long count, long limit) {
        check(() -> {
            Limits.require(what, count, limit);
            return count;
        });
    }

    public InvalidInputException error(String problem) {
        String key = path.substring(path.lastIndexOf('.') + 1);
        boolean named = problem.startsWith(key + " ") || problem.startsWith(key + ":");
        String place = named ? path.substring(0, path.length() - key.length()) : path + ": ";
        return new LocatedException(origin, line, (path.isEmpty() ? "" : place) + problem);
    }

    /** Blames a key of this mapping, on that key's line. */
    InvalidInputException errorAtKey(Value entry, String problem) {
        return new Value(origin, path, entry.line, node).error(problem);
    }

    /** The line of this value's key, or else its own; 0 outside a file. */
    int line() {
        return line;
    }

    private InvalidInputException expected(String wanted) {
        String found =
                isList() ? "a list" : isMapping() ? "keys with values" : isEmpty() ? "nothing" : Spelling.quote(text());
        return error("expected " + wanted + ", but found " + found);
    }
}
