package org.herald.documents.syntax;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.documents.DocumentLimits;
import org.jspecify.annotations.Nullable;

/** Reads the NumPy scalars and arrays that PyYAML's {@code dump} writes as pickles, from their bytes alone. */
final class PickledNumpy {
    private static final Pattern TAG =
            Pattern.compile(".*python/object/apply:numpy\\._?core\\.multiarray\\.(scalar|_reconstruct)");

    private PickledNumpy() {}

    /** The number or the list that a tagged node stands for; any other node as it is. */
    static Node plain(Node node, @Nullable String tag, String origin) {
        if (tag == null || !TAG.matcher(tag).matches()) {
            return node;
        }
        Value value = new Value(origin, "", node.line(), node);
        return value.check(() -> {
            if (value.isList()) {
                List<Value> parts = items(value, 2);
                return unpickled(parts.get(0), List.of(), false, parts.get(1), node.line());
            }
            List<Value> state = items(value.fieldsAmongOthers("state").get("state"), 5);
            return unpickled(
                    state.get(2),
                    state.get(1).list(Value::integer),
                    state.get(3).flag(),
                    state.get(4),
                    node.line());
        });
    }

    private static List<Value> items(Value list, int least) {
        if (list.list().size() < least) {
            throw unreadable();
        }
        return list.list();
    }

    private static InvalidInputException unreadable() {
        return new InvalidInputException(
                "this pickled NumPy value cannot be read; convert it with .tolist() before yaml.dump");
    }

    private static Node unpickled(Value dtype, List<Integer> shape, boolean fortranOrder, Value binary, int line) {
        Fields parts = dtype.fieldsAmongOthers("args", "state");
        String kind = items(parts.get("args"), 1).get(0).text();
        String order = items(parts.get("state"), 2).get(1).text();
        byte[] bytes = decoded(binary.text());
        if (shape.isEmpty() && kind.startsWith("U")) {
            return new Node.Scalar(
                    line, new String(bytes, Charset.forName(order.equals(">") ? "UTF-32BE" : "UTF-32LE")));
        }
        if (shape.isEmpty() && kind.equals("i8") && bytes.length == Long.BYTES) {
            // A seed needs more digits than a double has.
            return new Node.Scalar(
                    line,
                    Long.toString(ByteBuffer.wrap(bytes)
                            .order(order.equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                            .getLong()));
        }
        if (shape.size() > DocumentLimits.NESTING || shape.stream().anyMatch(size -> size < 0)) {
            throw unreadable();
        }
        return nested(
                NumpyArray.of(order + kind, shape, fortranOrder, ByteBuffer.wrap(bytes))
                        .values(),
                shape,
                kind,
                line);
    }

    private static byte[] decoded(String base64) {
        try {
            return Base64.getMimeDecoder().decode(base64);
        } catch (IllegalArgumentException e) {
            throw unreadable();
        }
    }

    private static Node nested(List<Complex> values, List<Integer> shape, String kind, int line) {
        if (shape.isEmpty()) {
            double re = values.get(0).re();
            return new Node.Scalar(
                    line,
                    switch (kind.charAt(0)) {
                        case 'b' -> Boolean.toString(re != 0);
                        case 'i', 'u' -> Long.toString((long) re);
                        default -> values.get(0).toString();
                    });
        }
        int width = values.size() / shape.get(0);
        List<Node> items = IntStream.range(0, shape.get(0))
                .mapToObj(at -> nested(
                        values.subList(at * width, (at + 1) * width), shape.subList(1, shape.size()), kind, line))
                .toList();
        return new Node.Sequence(line, items, false);
    }
}
