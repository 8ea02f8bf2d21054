package org.herald.optimizer;

import static org.herald.optimizer.Fixtures.OPTIMIZER;
import static org.herald.optimizer.Fixtures.assertRelative;
import static org.herald.optimizer.Fixtures.balanced;
import static org.herald.optimizer.Fixtures.optimizerOn;
import static org.herald.optimizer.Fixtures.patterns;
import static org.herald.optimizer.Fixtures.probability;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.herald.api.InvalidInputException;
import org.herald.api.Monitor;
import org.herald.api.Progress;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.PatternReport;
import org.herald.api.design.RunOptions;
import org.herald.api.optics.FockState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckpointTest {
    private static final DesignRequest TWELVE =
            DesignRequest.builder(balanced(12)).name("psi12").build();

    @TempDir
    Path folder;

    private RunOptions saving() {
        return RunOptions.DEFAULT.withCheckpoint(folder.resolve("run.checkpoint"));
    }

    private Path stoppedRun(DesignRequest request, int reports) throws Exception {
        assertTrue(OPTIMIZER
                .design(request, saving().withThreads(1).withMonitor(new StopAfter(reports)))
                .coverage()
                .stoppedEarly());
        return saving().checkpoint();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void aResumedRunRepeatsNoPathAndGivesTheSameResult(int reports) throws Exception {
        TamperingSolver whole = new TamperingSolver(UnaryOperator.identity());
        TamperingSolver rest = new TamperingSolver(UnaryOperator.identity());
        TamperingSolver first = new TamperingSolver(UnaryOperator.identity());
        RunOptions stopping = saving().withThreads(1).withMonitor(new StopAfter(reports));
        assertTrue(optimizerOn(first).design(TWELVE, stopping).coverage().stoppedEarly());
        Path file = saving().checkpoint();
        assertEquals(optimizerOn(whole).design(TWELVE), optimizerOn(rest).design(TWELVE, saving()));
        assertEquals(whole.paths() - first.paths(), rest.paths());
        assertFalse(Files.exists(file));
    }

    @Test
    void aSearchResumesToo() throws Exception {
        DesignRequest request = DesignRequest.builder(balanced(8))
                .minFidelity(0.999)
                .effort(0.2)
                .build();
        stoppedRun(request, 25);
        assertEquals(OPTIMIZER.design(request), OPTIMIZER.design(request, saving()));
    }

    @Test
    void aCheckpointOfFormatOneStillResumes() throws Exception {
        copySample("psi12-format-1.saved", saving().checkpoint());
        TamperingSolver rest = new TamperingSolver(UnaryOperator.identity());
        DesignResult result = optimizerOn(rest).design(TWELVE, saving());
        assertRelative(0.001454479906, probability(result), 1e-8);
        assertEquals(
                3_660,
                result.patterns().stream()
                        .mapToLong(PatternReport::configurations)
                        .sum());
        assertTrue(rest.paths() < 2_400);
    }

    private void copySample(String name, Path to) throws Exception {
        try (InputStream saved = getClass().getResourceAsStream(name)) {
            Files.copy(saved, to);
        }
    }

    @Test
    void soDoesASearchOfFormatOneWhoseNumberOfPhotonsIsNowOpen() throws Exception {
        copySample("floor-format-1.saved", saving().checkpoint());
        DesignRequest request =
                DesignRequest.builder(balanced(6)).minFidelity(0.99).build();

        assertThrows(
                InvalidInputException.class,
                () -> OPTIMIZER.design(request.toBuilder().heraldingModes(3).build(), saving()));
        assertRelative(probability(OPTIMIZER.design(request)), probability(OPTIMIZER.design(request, saving())), 1e-8);
    }

    @Test
    void soDoesALargePatternOfFormatOneWithItsFileOfRoots() throws Exception {
        copySample("psi20-format-1.saved", saving().checkpoint());
        copySample("psi20-format-1.saved.roots", folder.resolve("run.checkpoint.roots"));
        DesignRequest request = DesignRequest.builder(balanced(20))
                .patterns(patterns("6 5 5 4"))
                .exhaustive(true)
                .effort(0.01)
                .build();
        AtomicLong done = new AtomicLong();
        RunOptions oneRange = saving().withThreads(1).withMonitor(new Monitor() {
            @Override
            public void progress(Progress progress) {
                done.set(progress.stage().startsWith("tracking") ? progress.done() : done.get());
            }

            @Override
            public boolean isStopRequested() {
                return done.get() > 0;
            }
        });

        long first = OPTIMIZER.design(request, oneRange).coverage().trackedPaths();
        done.set(0);
        long second = OPTIMIZER.design(request, oneRange).coverage().trackedPaths();

        assertTrue(first > 4_200 && second > first, first + " and then " + second);
    }

    @Test
    void soDoesADisplacedRunOfFormatTwo() throws Exception {
        copySample("displaced-format-2.saved", saving().checkpoint());
        DesignRequest request = DesignRequest.builder(FockState.of(1, 1, 1, 1, 1, 1))
                .maxSqueezingDb(8.0)
                .build();
        TamperingSolver rest = new TamperingSolver(UnaryOperator.identity());

        assertRelative(0.01139514853936173, probability(optimizerOn(rest).design(request, saving())), 1e-8);
        assertTrue(rest.paths() < 12, "the roots of (3,2) were saved");
    }

    @Test
    void aDisplacedRunResumesToo() throws Exception {
        DesignRequest request =
                DesignRequest.builder(FockState.of(1, 1, 1, 1, 1, 1)).build();
        stoppedRun(request, 1);

        assertEquals(OPTIMIZER.design(request), OPTIMIZER.design(request, saving()));
    }

    @Test
    void anotherRequestsCheckpointIsRefusedByNameAndKept() throws Exception {
        Path file = stoppedRun(TWELVE, 2);
        byte[] before = Files.readAllBytes(file);
        String message = assertThrows(
                        InvalidInputException.class,
                        () -> OPTIMIZER.design(
                                TWELVE.toBuilder().maxSqueezingDb(9.0).build(), saving()))
                .getMessage();
        assertTrue(message.contains(file.toString()) && message.contains("\"psi12\""), message);
        assertArrayEquals(before, Files.readAllBytes(file));
    }

    @Test
    void aDamagedOrForeignFileIsRefusedByName() throws Exception {
        Path file = stoppedRun(TWELVE, 2);
        byte[] good = Files.readAllBytes(file);
        byte[] flipped = good.clone();
        flipped[good.length / 2] ^= 1;
        for (byte[] bad : List.of(
                flipped,
                Arrays.copyOf(good, good.length - 9),
                new byte[0],
                "name: psi12\n".getBytes(StandardCharsets.UTF_8))) {
            Files.write(file, bad);
            String message = assertThrows(InvalidInputException.class, () -> OPTIMIZER.design(TWELVE, saving()))
                    .getMessage();
            assertTrue(message.contains(file + " is damaged"), message);
        }
        Files.writeString(file, "herald-checkpoint 3\n");
        assertTrue(assertThrows(InvalidInputException.class, () -> OPTIMIZER.design(TWELVE, saving()))
                .getMessage()
                .contains("newer format"));
    }
}
