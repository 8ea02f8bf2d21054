package org.herald.documents.syntax;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.Keyword;
import org.herald.api.documents.Documents;
import org.jspecify.annotations.Nullable;

/** A JSON object being written. The layout is for reading: one line for each row of a matrix or a table. */
public final class Json {
    private static final int WIDEST_ROW = 240;

    private final Map<String, Object> members = new LinkedHashMap<>();
    private boolean statesFormat;
    private boolean needsFormat2;

    /** An object that starts with the key {@code format}: the lowest that can hold all that is put into it. */
    public static Json document() {
        Json json = new Json().put("format", Documents.FORMAT);
        json.statesFormat = true;
        return json;
    }

    /** Notes that release 1.0 would refuse or misread this object, and so every document around it. */
    public Json format2If(boolean needed) {
        needsFormat2 |= needed;
        return this;
    }

    /** Adds a member that format 1 does not have, unless the value is null or an empty list. */
    public Json putFormat2(String key, @Nullable Object value) {
        return value == null || List.of().equals(value) ? this : put(key, value).format2If(true);
    }

    /** Fills in the format of every document in the value, and returns whether any part needs format 2. */
    private static boolean settleFormats(Object value) {
        if (value instanceof Json object) {
            boolean needed = settleFormats(List.copyOf(object.members.values())) || object.needsFormat2;
            if (needed && object.statesFormat) {
                object.members.put("format", 2);
            }
            return needed;
        }
        return value instanceof List<?> list
                && list.stream().map(Json::settleFormats).reduce(false, Boolean::logicalOr);
    }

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

    /** The whole document, with a final line end. */
    @Override
    public String toString() {
        StringBuilder out = new StringBuilder();
        settleFormats(this);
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
            String text = value instanceof Enum<?> constant ? Keyword.of(constant) : (String) value;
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
