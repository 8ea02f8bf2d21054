package org.herald.optimizer.run;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.herald.api.InvalidInputException;

/** Reads what an {@link Encoder} of this release or an earlier one wrote. */
public final class Decoder extends DataInputStream {
    /** Reads one value. */
    @FunctionalInterface
    public interface Reader<T> {
        T read(Decoder in) throws IOException;
    }

    private final int version;

    public Decoder(byte[] bytes, int version) {
        super(new ByteArrayInputStream(bytes));
        if (version < 1 || version > Encoder.VERSION) {
            throw new InvalidInputException("a task or a saved record has format " + version
                    + ", and this release reads 1 to " + Encoder.VERSION);
        }
        this.version = version;
    }

    /** Opens an {@link Encoder#message}. */
    public static Decoder ofMessage(byte[] bytes) {
        int first = bytes.length < Integer.BYTES ? 0 : ByteBuffer.wrap(bytes).getInt();
        return first < 0
                ? new Decoder(Arrays.copyOfRange(bytes, Integer.BYTES, bytes.length), -first)
                : new Decoder(bytes, 1);
    }

    public int version() {
        return version;
    }

    public <T> T decode(Reader<T> reader) {
        try {
            return reader.read(this);
        } catch (IOException e) {
            throw new InvalidInputException("a task or a saved record is cut short or malformed", e);
        }
    }

    public <T> List<T> readList(Reader<T> reader) throws IOException {
        List<T> values = new ArrayList<>();
        for (int left = readInt(); left > 0; left--) {
            values.add(reader.read(this));
        }
        return values;
    }

    public byte[] readBlock() throws IOException {
        return readNBytes(readInt());
    }
}
