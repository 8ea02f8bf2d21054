package org.herald.documents.syntax;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.documents.DocumentLimits;

/**
 * A NumPy array of numbers, from a {@code .npy} file or from its raw bytes. Nothing in it is ever unpickled.
 *
 * @param values in C order: the last index varies fastest
 */
public record NumpyArray(List<Integer> shape, List<Complex> values) {
    private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
    private static final Pattern TYPE = Pattern.compile("([<>|=])(f4|f8|c8|c16|[iu][1248]|b1)");
    private static final Pattern DESCR = Pattern.compile("'descr':\\s*+'([^']*+)'");
    private static final Pattern ORDER = Pattern.compile("'fortran_order':\\s*+(True|False)");
    private static final Pattern SHAPE = Pattern.compile("'shape':\\s*+\\(((?:\\d{1,9}+L?+,?+\\s*+){0,32}+)\\)");

    public static boolean isNpy(byte[] file) {
        return file.length >= MAGIC.length && Arrays.equals(file, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
    }

    public static NumpyArray ofFile(byte[] file, String origin) {
        return Value.of("", origin).check(() -> {
            try {
                return ofFile(
                        ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).position(MAGIC.length));
            } catch (BufferUnderflowException e) {
                throw damaged();
            }
        });
    }

    private static NumpyArray ofFile(ByteBuffer file) {
        boolean firstVersion = (file.getShort() & 0xFF) == 1;
        int length = firstVersion ? Short.toUnsignedInt(file.getShort()) : file.getInt();
        if (length < 0 || length > file.remaining()) {
            throw damaged();
        }
        String header = new String(file.array(), file.position(), length, StandardCharsets.ISO_8859_1);
        Matcher type = DESCR.matcher(header);
        Matcher order = ORDER.matcher(header);
        Matcher shape = SHAPE.matcher(header);
        if (!order.find() || !shape.find()) {
            throw damaged();
        }
        return of(
                type.find() ? type.group(1) : "records",
                Pattern.compile("\\d{1,9}+")
                        .matcher(shape.group(1))
                        .results()
                        .map(size -> Integer.valueOf(size.group()))
                        .toList(),
                order.group(1).equals("True"),
                file.position(file.position() + length));
    }

    private static InvalidInputException damaged() {
        return new InvalidInputException("this NumPy data is damaged or cut short; save it again");
    }

    /** @param type as NumPy writes it, such as {@code <c16} */
    static NumpyArray of(String type, List<Integer> shape, boolean fortranOrder, ByteBuffer data) {
        Matcher parts = TYPE.matcher(type);
        if (!parts.matches()) {
            throw new InvalidInputException(
                    "the NumPy type " + Spelling.quote(type)
                            + " cannot be read; save plain numbers, as with np.asarray(x, complex), or x.full() for a QuTiP state");
        }
        String kind = parts.group(2);
        int width = Integer.parseInt(kind.substring(1));
        double count = shape.stream().mapToDouble(size -> size).reduce(1, (left, right) -> left * right);
        Limits.require("the number of values in the array", count, DocumentLimits.VALUES);
        if (count * width != data.remaining() || count == 0) {
            throw count == 0 ? new InvalidInputException("the array is empty") : damaged();
        }
        data.order(parts.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        Complex[] values = new Complex[(int) count];
        for (int at = 0; at < values.length; at++) {
            values[fortranOrder ? transposed(at, shape) : at] = next(kind, data);
        }
        return new NumpyArray(shape, List.of(values));
    }

    /** The place in C order of an entry that is given in Fortran's. */
    private static int transposed(int place, List<Integer> shape) {
        int result = 0;
        int rest = place;
        for (int size : shape) {
            result = result * size + rest % size;
            rest /= size;
        }
        return result;
    }

    private static Complex next(String kind, ByteBuffer data) {
        return switch (kind) {
            case "c16" -> new Complex(data.getDouble(), data.getDouble());
            case "c8" -> new Complex(data.getFloat(), data.getFloat());
            case "f8" -> Complex.of(data.getDouble());
            case "f4" -> Complex.of(data.getFloat());
            case "i8" -> Complex.of((double) data.getLong());
            case "i4" -> Complex.of(data.getInt());
            case "i2" -> Complex.of(data.getShort());
            case "i1" -> Complex.of(data.get());
            case "u8" -> Complex.of(Double.parseDouble(Long.toUnsignedString(data.getLong())));
            case "u4" -> Complex.of((double) Integer.toUnsignedLong(data.getInt()));
            case "u2" -> Complex.of(Short.toUnsignedInt(data.getShort()));
            default -> Complex.of(Byte.toUnsignedInt(data.get()));
        };
    }
}
