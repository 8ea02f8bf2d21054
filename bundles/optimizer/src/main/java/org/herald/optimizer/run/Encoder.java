package org.herald.optimizer.run;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;

/**
 * Writes the values in tasks and checkpoints. Each value's writer names its parts one by one, and its reader knows every
 * released version of them.
 */
public final class Encoder extends DataOutputStream {
    /** Raise it with any change to what a writer writes, and keep the readers of the earlier ones. */
    public static final int VERSION = 2;

    /** Writes one value. */
    @FunctionalInterface
    public interface Writer<T> {
        void write(Encoder out, T value) throws IOException;
    }

    private Encoder(ByteArrayOutputStream bytes) {
        super(bytes);
    }

    /** A value alone, for a container that states the version. */
    public static <T> byte[] encode(T value, Writer<T> writer) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Encoder out = new Encoder(bytes)) {
            writer.write(out, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A value behind its version. That is written negated, since a message of version 1 starts with a count instead. */
    public static <T> byte[] message(T value, Writer<T> writer) {
        return encode(value, (out, same) -> {
            out.writeInt(-VERSION);
            writer.write(out, same);
        });
    }

    public <T> void writeList(Collection<T> values, Writer<T> writer) throws IOException {
        writeInt(values.size());
        for (T value : values) {
            writer.write(this, value);
        }
    }

    public void writeBlock(byte[] bytes) throws IOException {
        writeInt(bytes.length);
        write(bytes);
    }
}
