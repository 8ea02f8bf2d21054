package org.herald.optimizer.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.herald.api.InvalidInputException;
import org.herald.api.Monitor;
import org.jspecify.annotations.Nullable;

/** The finished work of a run, by name, kept in a file so that the same request carries on. For the calling thread. */
public final class Checkpoint {
    /** A larger file is neither read nor written. */
    private static final long LARGEST_BYTES = 1L << 28;

    private static final long LEAST_PAUSE_NANOS = 100_000_000;
    /** Saving takes no more than one part in this many of the run. */
    private static final int PAUSE_PER_SAVE = 50;

    private final @Nullable Path file;
    private final CheckpointFile contents;
    private final long largestBytes;
    private final Monitor monitor;
    private final Set<Path> companions = new HashSet<>();
    private long nextSave = System.nanoTime();
    private boolean full;

    private Checkpoint(@Nullable Path file, CheckpointFile contents, long largestBytes, Monitor monitor) {
        this.file = file;
        this.contents = contents;
        this.largestBytes = largestBytes;
        this.monitor = monitor;
    }

    /** For a run that keeps nothing. */
    public static Checkpoint none() {
        return new Checkpoint(null, new CheckpointFile("", Map.of(), Map.of()), 0, Monitor.NONE);
    }

    /** @throws InvalidInputException if the file is damaged, belongs to another request or cannot be written */
    public static Checkpoint open(Path file, String name, RunIdentity identity, Monitor monitor) {
        return open(file, name, identity, monitor, LARGEST_BYTES);
    }

    static Checkpoint open(Path file, String name, RunIdentity identity, Monitor monitor, long largestBytes) {
        try {
            CheckpointFile contents = new CheckpointFile(name, identity.settings(), new TreeMap<>());
            if (Files.exists(file)) {
                CheckpointFile saved = CheckpointFile.read(file, largestBytes);
                requireSameRun(file, saved, identity);
                contents.records().putAll(saved.records());
                monitor.notice("Resuming from checkpoint " + file + ".");
            } else {
                contents.write(file);
            }
            return new Checkpoint(file, contents, largestBytes, monitor);
        } catch (IOException e) {
            throw new InvalidInputException("checkpoint " + file + " cannot be used: " + e.getMessage(), e);
        }
    }

    private static void requireSameRun(Path file, CheckpointFile saved, RunIdentity identity) {
        String other = "belongs to another request, named \"" + saved.name() + "\", ";
        byte[] formatOne = saved.settings().get(CheckpointFile.FORMAT_ONE_IDENTITY);
        if (formatOne != null) {
            if (!identity.matchesFormatOne(new Decoder(formatOne, 1))) {
                throw CheckpointFile.refusal(
                        file, other + "or to one with other settings or another number of top candidates");
            }
            return;
        }
        Map<String, byte[]> own = identity.settings();
        Set<String> differing = new TreeSet<>(own.keySet());
        differing.addAll(saved.settings().keySet());
        differing.removeIf(key -> Arrays.equals(own.get(key), saved.settings().get(key)));
        if (!differing.isEmpty()) {
            throw CheckpointFile.refusal(file, other + "which differs in " + String.join(", ", differing));
        }
    }

    public boolean isKept() {
        return file != null;
    }

    public boolean has(String key) {
        return contents.records().containsKey(key);
    }

    public <T> Optional<T> get(String key, Decoder.Reader<T> reader) {
        return Optional.ofNullable(contents.records().get(key))
                .map(saved -> new Decoder(saved.bytes(), saved.version()).decode(reader));
    }

    /** Takes a record, and saves if the last save was long enough ago. */
    public <T> void put(String key, T value, Encoder.Writer<T> writer) {
        if (file != null && !full) {
            contents.records().put(key, new CheckpointFile.SavedRecord(Encoder.VERSION, Encoder.encode(value, writer)));
            if (isDue()) {
                save();
            }
        }
    }

    /** Drops a record that a later one has made needless. */
    public void remove(String key) {
        if (file != null) {
            contents.records().remove(key);
        }
    }

    public boolean isDue() {
        return file != null && !full && System.nanoTime() - nextSave >= 0;
    }

    /** Writes the file, unless it would be too large to read back: then the last one that was not stays. */
    public void save() {
        if (file == null || full) {
            return;
        }
        if (contents.bytesAtMost() > largestBytes) {
            full = true;
            monitor.notice("Checkpoint " + file + " would grow past " + largestBytes
                    + " bytes, the most that can be read back."
                    + " It keeps the work up to its last save and no more; a lower --top makes it smaller.");
            return;
        }
        long begun = System.nanoTime();
        try {
            contents.write(file);
        } catch (IOException e) {
            throw new UncheckedIOException("checkpoint " + file + " cannot be written: " + e.getMessage(), e);
        }
        long ended = System.nanoTime();
        nextSave = ended + Math.max(LEAST_PAUSE_NANOS, PAUSE_PER_SAVE * (ended - begun));
    }

    /** A file beside a checkpoint that is kept, for what outgrows it. The name is {@code roots}, or ends in {@code .roots}. */
    public Path companion(String name) {
        if (!name.matches("([a-z0-9-]+\\.)?roots")) {
            throw new InvalidInputException("checkpoint " + file + " is damaged: it names the file " + name);
        }
        Path companion = Objects.requireNonNull(file).resolveSibling(file.getFileName() + "." + name);
        companions.add(companion);
        return companion;
    }

    /** Removes a companion that no record needs any more, once that is so of the file too. */
    public void release(String name) {
        save();
        if (!full) {
            delete(companion(name));
        }
    }

    /** The exception for a companion file that does not match. */
    public static InvalidInputException damaged(Path companion) {
        return CheckpointFile.refusal(companion, "is missing or damaged, and the checkpoint beside it needs it");
    }

    /** Removes the files of a run that is complete. */
    public void delete() {
        if (file != null) {
            delete(file);
            // A run of format 1 leaves its one companion behind between patterns.
            delete(companion("roots"));
            companions.forEach(Checkpoint::delete);
        }
    }

    private static void delete(Path path) {
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            throw new UncheckedIOException("checkpoint " + path + " cannot be removed: " + e.getMessage(), e);
        }
    }
}
