package org.herald.optimizer.run;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A list that only grows. All but its latest entries lie in a file, beside the checkpoint if the run keeps one, so the heap
 * does not grow with it. For the calling thread.
 */
public final class FiledList<T> implements AutoCloseable {
    private static final int MOST_IN_MEMORY = 4_096;

    /** Format 1 kept one file for whichever pattern was in progress. */
    private static final String SHARED_FILE = "roots";

    private final Checkpoint checkpoint;
    private String fileName;
    private final int entryBytes;
    private final Encoder.Writer<T> writer;
    private final Decoder.Reader<T> reader;
    private final List<T> recent = new ArrayList<>();
    private final CRC32 checksum = new CRC32();
    private @Nullable Path file;
    private long filed;

    /**
     * @param fileName its file's name among the checkpoint's companions; a run without one uses a temporary file
     * @param entryBytes what the writer writes for each entry
     */
    public FiledList(
            Checkpoint checkpoint,
            String fileName,
            int entryBytes,
            Encoder.Writer<T> writer,
            Decoder.Reader<T> reader) {
        this.checkpoint = checkpoint;
        this.fileName = fileName;
        this.entryBytes = entryBytes;
        this.writer = writer;
        this.reader = reader;
    }

    public long size() {
        return filed + recent.size();
    }

    public void addAll(List<T> entries) {
        recent.addAll(entries);
        if (recent.size() < MOST_IN_MEMORY) {
            return;
        }
        byte[] bytes = Encoder.encode(recent, (out, all) -> {
            for (T entry : all) {
                writer.write(out, entry);
            }
        });
        try {
            if (file == null) {
                file = checkpoint.isKept() ? checkpoint.companion(fileName) : Files.createTempFile("herald-", ".roots");
            }
            append(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "the roots found so far cannot be written to " + file + ": " + e.getMessage(), e);
        }
        checksum.update(bytes);
        filed += recent.size();
        recent.clear();
    }

    /** Writes over whatever a killed run appended after its last checkpoint. */
    private void append(Path to, byte[] bytes) throws IOException {
        try (FileChannel channel = FileChannel.open(to, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            channel.truncate(filed * entryBytes).position(filed * entryBytes);
            Channels.newOutputStream(channel).write(bytes);
            channel.force(false);
        }
    }

    /** The entries at these positions. */
    public List<T> get(int[] positions) {
        List<T> entries = new ArrayList<>();
        byte[] bytes = new byte[entryBytes];
        try (RandomAccessFile in = file == null ? null : new RandomAccessFile(file.toFile(), "r")) {
            for (int position : positions) {
                if (in == null || position >= filed) {
                    entries.add(recent.get((int) (position - filed)));
                } else {
                    in.seek((long) position * entryBytes);
                    in.readFully(bytes);
                    entries.add(reader.read(new Decoder(bytes, Encoder.VERSION)));
                }
            }
        } catch (IOException e) {
            throw unreadable(e);
        }
        return entries;
    }

    public void forEach(Consumer<T> visitor) {
        if (file != null) {
            try (InputStream bytes = Files.newInputStream(file)) {
                readFiled(bytes, visitor);
            } catch (IOException e) {
                throw unreadable(e);
            }
        }
        recent.forEach(visitor);
    }

    private UncheckedIOException unreadable(IOException cause) {
        return new UncheckedIOException(
                "the roots found so far cannot be read from " + file + ": " + cause.getMessage(), cause);
    }

    private void readFiled(InputStream bytes, Consumer<T> visitor) throws IOException {
        DataInputStream in = new DataInputStream(bytes);
        byte[] block = new byte[MOST_IN_MEMORY * entryBytes];
        for (long left = filed; left > 0; left -= MOST_IN_MEMORY) {
            int count = (int) Math.min(left, MOST_IN_MEMORY);
            in.readFully(block, 0, count * entryBytes);
            Decoder entries = new Decoder(block, Encoder.VERSION);
            for (int at = 0; at < count; at++) {
                visitor.accept(reader.read(entries));
            }
        }
    }

    public void write(Encoder out) throws IOException {
        out.writeLong(filed);
        out.writeLong(checksum.getValue());
        out.writeList(recent, writer);
        out.writeUTF(fileName);
    }

    /** Takes up a saved list, after checking the file that holds its older entries. */
    public void restore(Decoder in) throws IOException {
        filed = in.readLong();
        long expected = in.readLong();
        recent.addAll(in.readList(reader));
        String savedName = in.version() == 1 ? SHARED_FILE : in.readUTF();
        if (filed == 0) {
            return;
        }
        fileName = savedName;
        file = checkpoint.companion(fileName);
        try (InputStream bytes = new CheckedInputStream(Files.newInputStream(file), checksum)) {
            readFiled(bytes, entry -> {});
        } catch (IOException e) {
            throw Checkpoint.damaged(file);
        }
        if (checksum.getValue() != expected) {
            throw Checkpoint.damaged(file);
        }
    }

    /** Removes the file, once no record of the checkpoint needs it. */
    public void discard() {
        if (file != null && checkpoint.isKept()) {
            checkpoint.release(fileName);
        }
    }

    @Override
    public void close() {
        try {
            if (file != null && !checkpoint.isKept()) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("the temporary file " + file + " cannot be removed", e);
        }
    }
}
