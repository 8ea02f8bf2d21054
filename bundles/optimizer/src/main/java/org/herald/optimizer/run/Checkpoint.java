package org.herald.optimizer.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.herald.api.InvalidInputException;
import org.herald.api.Monitor;
import org.herald.optimizer.problem.Wire;
import org.jspecify.annotations.Nullable;

/** The finished work of a run, by name, kept in a file so that the same request carries on. For the calling thread. */
public final class Checkpoint {
    private static final long LEAST_PAUSE_NANOS = 100_000_000;
    /** Saving takes no more than one part in this many of the run. */
    private static final int PAUSE_PER_SAVE = 50;

    private final @Nullable Path file;
    private final CheckpointFile contents;
    private long nextSave = System.nanoTime();

    private Checkpoint(@Nullable Path file, CheckpointFile contents) {
        this.file = file;
        this.contents = contents;
    }

    /**
     * @param file null for a run that keeps nothing
     * @throws InvalidInputException if the file is damaged, belongs to another request or cannot be written
     */
    public static Checkpoint open(@Nullable Path file, String name, Supplier<byte[]> identity, Monitor monitor) {
        if (file == null) {
            return new Checkpoint(null, new CheckpointFile(name, new byte[0], Map.of()));
        }
        try {
            if (!Files.exists(file)) {
                CheckpointFile empty = new CheckpointFile(name, identity.get(), new TreeMap<>());
                empty.write(file);
                return new Checkpoint(file, empty);
            }
            CheckpointFile saved = CheckpointFile.read(file);
            if (!Arrays.equals(saved.identity(), identity.get())) {
                throw CheckpointFile.refusal(
                        file,
                        "belongs to another request, named \"" + saved.name()
                                + "\", or to one with other settings or another number of top candidates");
            }
            monitor.notice("Resuming from checkpoint " + file + ".");
            return new Checkpoint(file, saved);
        } catch (IOException e) {
            throw new InvalidInputException("checkpoint " + file + " cannot be used: " + e.getMessage(), e);
        }
    }

    public <T> Optional<T> get(String key, Wire.Reader<T> reader) {
        return Optional.ofNullable(contents.records().get(key)).map(bytes -> Wire.decode(bytes, reader));
    }

    /** Takes a record, and saves if the last save was long enough ago. */
    public <T> void put(String key, T value, Wire.Writer<T> writer) {
        if (file != null) {
            contents.records().put(key, Wire.encode(value, writer));
            if (isDue()) {
                save();
            }
        }
    }

    public boolean isDue() {
        return file != null && System.nanoTime() - nextSave >= 0;
    }

    public void save() {
        if (file == null) {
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

    /** Where the roots of the pattern in progress go once they outgrow the checkpoint, if there is one. */
    public Optional<Path> rootsFile() {
        return Optional.ofNullable(file).map(path -> path.resolveSibling(path.getFileName() + ".roots"));
    }

    /** The exception for a companion file that does not match. */
    public static InvalidInputException damaged(Path companion) {
        return CheckpointFile.refusal(companion, "is missing or damaged, and the checkpoint beside it needs it");
    }

    /** Removes the files of a run that is complete. */
    public void delete() {
        if (file == null) {
            return;
        }
        try {
            Files.deleteIfExists(file);
            Files.deleteIfExists(rootsFile().orElseThrow());
        } catch (IOException e) {
            throw new UncheckedIOException("checkpoint " + file + " cannot be removed: " + e.getMessage(), e);
        }
    }
}
