package org.herald.standalone;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A running process, with its output in files. */
record Program(Process process, Path outFile, Path errFile) implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    /** The first of these programs on the path. Without any, a test is skipped, or fails in CI. */
    static String require(String... names) {
        Optional<Path> found = Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(found.isPresent() || Boolean.parseBoolean(System.getenv("CI")), names[0] + " is not installed");
        return found.orElseThrow(() -> new AssertionError("CI must install " + names[0]))
                .toString();
    }

    static Program start(Path directory, Map<String, String> environment, List<String> command) {
        try {
            Path logs = Files.createDirectories(Path.of("target", "programs"));
            Path out = Files.createTempFile(logs, "", ".out");
            Path err = Files.createTempFile(logs, "", ".err");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(directory.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            builder.environment().keySet().removeIf(name -> name.startsWith("HERALD_"));
            // A journal that no other process shares, and that is not the user's.
            builder.environment().put("HERALD_JOURNAL", err.toAbsolutePath() + ".journal");
            builder.environment().putAll(environment);
            return new Program(builder.start(), out, err);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String textOf(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Program awaitMessage(String text) {
        return await(() -> textOf(errFile).contains(text));
    }

    /** Waits for something that has to happen while the process still runs. */
    Program await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        for (boolean alive = true; !condition.getAsBoolean(); LockSupport.parkNanos(2_000_000)) {
            if (!alive || System.nanoTime() > deadline) {
                close();
                fail("waited in vain; the process said: " + textOf(outFile) + textOf(errFile));
            }
            alive = process.isAlive();
        }
        return this;
    }

    Program signal(String name) {
        start(Path.of("."), Map.of(), List.of("sh", "-c", "kill -" + name + " " + process.pid()))
                .finish()
                .answer();
        return this;
    }

    Outcome finish() {
        await(() -> !process.isAlive());
        return new Outcome(process.exitValue(), textOf(outFile), textOf(errFile));
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}
