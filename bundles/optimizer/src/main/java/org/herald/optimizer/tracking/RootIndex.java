package org.herald.optimizer.tracking;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.herald.api.Complex;
import org.herald.optimizer.control.RootFingerprint;
import org.herald.optimizer.run.Checkpoint;
import org.herald.optimizer.run.Decoder;
import org.herald.optimizer.run.Encoder;
import org.jspecify.annotations.Nullable;

/**
 * Every simple root of one pattern, as a fingerprint, so that two paths that jumped onto the same root are noticed even
 * in different ranges. All but the latest entries lie in a file, so the heap does not grow with the number of paths.
 */
final class RootIndex implements AutoCloseable {
    private static final int MOST_IN_MEMORY = 4_096;
    /** Entries compared in one pass over the file. */
    private static final int PASS_SIZE = 200_000;
    /** Passes share the fingerprints out by stripes of this width in their real part. */
    private static final double STRIPE = 1e-5;

    /** Format 1 kept one file for whichever pattern was in progress. */
    private static final String SHARED_FILE = "roots";

    private final Checkpoint checkpoint;
    private String fileName;
    private final List<RootEntry> recent = new ArrayList<>();
    private final CRC32 checksum = new CRC32();
    private @Nullable Path file;
    private long filed;

    /** @param fileName its file's name among the checkpoint's companions; a run without one uses a temporary file */
    RootIndex(Checkpoint checkpoint, String fileName) {
        this.checkpoint = checkpoint;
        this.fileName = fileName;
    }

    void add(List<RootEntry> entries) {
        recent.addAll(entries);
        if (recent.size() < MOST_IN_MEMORY) {
            return;
        }
        byte[] bytes = Encoder.encode(recent, (out, all) -> {
            for (RootEntry entry : all) {
                RootEntry.write(out, entry);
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
            channel.truncate(filed * RootEntry.BYTES).position(filed * RootEntry.BYTES);
            Channels.newOutputStream(channel).write(bytes);
            channel.force(false);
        }
    }

    /** Removes the file, once the pattern is settled in the checkpoint. */
    void discard() {
        if (file != null && checkpoint.isKept()) {
            checkpoint.release(fileName);
        }
    }

    /** Visits the entries, with those of the repeated paths replaced. */
    void forEach(Set<Long> repeated, List<RootEntry> replacements, Consumer<RootEntry> visitor) {
        Consumer<RootEntry> unlessRepeated = entry -> {
            if (!repeated.contains(entry.path())) {
                visitor.accept(entry);
            }
        };
        if (file != null) {
            try (InputStream bytes = Files.newInputStream(file)) {
                readFiled(bytes, unlessRepeated);
            } catch (IOException e) {
                throw new UncheckedIOException(
                        "the roots found so far cannot be read from " + file + ": " + e.getMessage(), e);
            }
        }
        recent.forEach(unlessRepeated);
        replacements.forEach(visitor);
    }

    private void readFiled(InputStream bytes, Consumer<RootEntry> visitor) throws IOException {
        DataInputStream in = new DataInputStream(bytes);
        byte[] block = new byte[MOST_IN_MEMORY * RootEntry.BYTES];
        for (long left = filed; left > 0; left -= MOST_IN_MEMORY) {
            int count = (int) Math.min(left, MOST_IN_MEMORY);
            in.readFully(block, 0, count * RootEntry.BYTES);
            Decoder entries = new Decoder(block, Encoder.VERSION);
            for (int at = 0; at < count; at++) {
                visitor.accept(RootEntry.read(entries));
            }
        }
    }

    /** The paths whose fingerprint another path shares, up to a number. */
    Set<Long> collisions(Set<Long> repeated, List<RootEntry> replacements, int most) {
        Set<Long> colliding = new TreeSet<>();
        long passes = (filed + recent.size()) / PASS_SIZE + 1;
        for (long pass = 0; pass < passes; pass++) {
            long mine = pass;
            List<RootEntry> entries = new ArrayList<>();
            forEach(repeated, replacements, entry -> {
                if (stripe(entry, -1, passes) == mine || stripe(entry, 1, passes) == mine) {
                    entries.add(entry);
                }
            });
            entries.sort(Comparator.comparingDouble(entry -> entry.fingerprint().re()));
            for (int first = 0; first < entries.size() && colliding.size() < most; first++) {
                addCollisions(entries, first, colliding);
            }
        }
        return colliding;
    }

    private static long stripe(RootEntry entry, int side, long passes) {
        return Math.floorMod(
                (long) Math.floor((entry.fingerprint().re() + side * RootFingerprint.TOLERANCE) / STRIPE), passes);
    }

    private static void addCollisions(List<RootEntry> sorted, int first, Set<Long> colliding) {
        RootEntry entry = sorted.get(first);
        for (RootEntry later : sorted.subList(first + 1, sorted.size())) {
            Complex gap = later.fingerprint().minus(entry.fingerprint());
            if (gap.re() > RootFingerprint.TOLERANCE) {
                return;
            }
            if (gap.abs() < RootFingerprint.TOLERANCE) {
                colliding.add(entry.path());
                colliding.add(later.path());
            }
        }
    }

    void write(Encoder out) throws IOException {
        out.writeLong(filed);
        out.writeLong(checksum.getValue());
        out.writeList(recent, RootEntry::write);
        out.writeUTF(fileName);
    }

    /** Takes up a saved index, after checking the file that holds its older entries. */
    void restore(Decoder in) throws IOException {
        filed = in.readLong();
        long expected = in.readLong();
        recent.addAll(in.readList(RootEntry::read));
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
