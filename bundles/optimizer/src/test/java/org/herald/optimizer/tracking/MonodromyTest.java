package org.herald.optimizer.tracking;

import static org.herald.optimizer.Fixtures.OPTIMIZER;
import static org.herald.optimizer.Fixtures.SOLVER;
import static org.herald.optimizer.Fixtures.balanced;
import static org.herald.optimizer.Fixtures.patterns;
import static org.herald.optimizer.Fixtures.randomComplex;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.Monitor;
import org.herald.api.Progress;
import org.herald.api.design.DesignRequest;
import org.herald.api.optics.FockState;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.Solution;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.herald.api.solver.SolvedInstance;
import org.herald.api.work.WorkExecutor;
import org.herald.optimizer.FixedIdentity;
import org.herald.optimizer.control.ControlSystem;
import org.herald.optimizer.control.ControlSystems;
import org.herald.optimizer.control.Doubt;
import org.herald.optimizer.control.Moments;
import org.herald.optimizer.control.RootOrbit;
import org.herald.optimizer.problem.Evidence;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.run.Checkpoint;
import org.herald.optimizer.run.Decoder;
import org.herald.optimizer.run.Encoder;
import org.herald.optimizer.run.Run;
import org.herald.optimizer.run.RunControl;
import org.herald.optimizer.run.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MonodromyTest {
    private static final ControlSystems SYSTEMS = ControlSystems.startingFrom(ControlSystem.Start.MONODROMY);
    private static final RangeWorker WORKER = new RangeWorker(SOLVER, SYSTEMS, RootCache.NONE);
    private static final long SAMPLE = 1_500;

    @TempDir
    Path folder;

    private static ControlSystem system(String counts) {
        return SYSTEMS.of(patterns(counts).get(0), false);
    }

    private static RunControl control(Monitor monitor) {
        return new RunControl(monitor, Double.POSITIVE_INFINITY, () -> false);
    }

    private static StartOrbits collected(ControlSystem system) throws InterruptedException {
        MonodromyRounds rounds = new MonodromyRounds(system, new StartOrbits(system, Checkpoint.none(), "roots"));
        while (rounds.hasTask()) {
            rounds.add(WORKER.loop(rounds.nextTask(), control(Monitor.NONE)));
        }
        assertTrue(rounds.isFinished());
        return rounds.orbits();
    }

    private static List<Long> first(long count) {
        return LongStream.range(0, count).boxed().toList();
    }

    /** The counts are exact, from Gröbner bases. The loops may end a few orbits short of them, but never go beyond. */
    @ParameterizedTest
    @CsvSource({"7 3 2, 300", "8 3 2, 300", "6 4 2, 600", "5 5 2, 600", "6 3 3, 720", "5 4 3, 720"})
    void theStartRootsAreProvenDistinctAndNearlyAll(String counts, int roots) throws InterruptedException {
        ControlSystem system = system(counts);
        StartOrbits orbits = collected(system);
        List<List<Complex>> starts = orbits.startsOf(first(orbits.roots()));

        int proven = SOLVER.certify(
                        system.family(),
                        system.monodromyBase().instance(starts),
                        Collections.nCopies(6, 0.0),
                        SolveOptions.DEFAULT)
                .size();
        long withImages = orbits.roots() * system.mirrorings().size();

        assertEquals(starts.size(), proven);
        assertTrue(withImages <= roots && withImages > 0.95 * roots, withImages + " roots");
    }

    /** The base is special, so it could have fewer roots than a generic target. Then paths from one would not end well there. */
    @ParameterizedTest
    @ValueSource(strings = {"7 6 4 3", "8 6 4 2", "7 7 3 3"})
    void theRootsOfATotalDegreeHomotopyAllLeadToRootsAtTheBase(String counts) throws InterruptedException {
        ControlSystem system = system(counts);
        Moments moments = Moments.of(problem(system));
        List<List<Complex>> roots = system
                .inFormatOne()
                .track(SOLVER, moments, first(64), SolveOptions.DEFAULT.withRepairs(0))
                .solutions()
                .stream()
                .map(Solution::x)
                .toList();

        SolveResult atBase = SOLVER.track(
                system.family(),
                new SolvedInstance(moments.parameters(system.family().degrees()), roots),
                system.monodromyBase().instance(List.of()).parameters(),
                SolveOptions.DEFAULT);

        assertTrue(roots.size() > 32);
        assertEquals(roots.size(), atBase.count(PathFate.REGULAR));
    }

    private static Problem problem(ControlSystem system) {
        FockState target = balanced(system.pattern().photons());
        return Problem.of(DesignRequest.builder(target).build(), target, 0, false);
    }

    private static PatternRoots track(ControlSystem system, long paths, Run run) throws InterruptedException {
        try (Workers workers = run.workers()) {
            return new Tracking(problem(system), run, WORKER, () -> {})
                    .track(List.of(new Tracking.Share(system, paths, 3, false)))
                    .get(system.pattern());
        } finally {
            run.checkpoint().save();
        }
    }

    private static Run plainRun(int threads) {
        return new Run(control(Monitor.NONE), new Workers(threads), Checkpoint.none(), null);
    }

    /** A run that stops once so many paths are tracked. */
    private Run savingRun(long paths) {
        AtomicLong done = new AtomicLong();
        Monitor monitor = new Monitor() {
            @Override
            public void progress(Progress progress) {
                done.set(progress.stage().equals("tracking paths") ? progress.done() : done.get());
            }

            @Override
            public boolean isStopRequested() {
                return done.get() >= paths;
            }
        };
        Checkpoint checkpoint = Checkpoint.open(folder.resolve("run"), "run", new FixedIdentity(Map.of()), monitor);
        return new Run(control(monitor), new Workers(2), checkpoint, null);
    }

    @Test
    void fourDetectorsWasteNoPathAndGiveOneAnswerOnAnyThreadsOrMachinesOrAfterAStop() throws InterruptedException {
        ControlSystem system = system("9 7 2 2");
        WorkExecutor member = new WorkExecutor() {
            @Override
            public int parallelism() {
                return 3;
            }

            @Override
            public byte[] execute(String kind, byte[] task) throws InterruptedException {
                return OPTIMIZER.perform(task);
            }
        };

        PatternRoots alone = track(system, SAMPLE, plainRun(1));
        PatternRoots stopped = track(system, SAMPLE, savingRun(1));

        // Each path stands for two mirror images. A few roots lie too far out for doubles.
        assertEquals(2 * SAMPLE, alone.trackedPaths());
        assertEquals(2 * SAMPLE, alone.reaching() + alone.failedPaths());
        assertTrue(alone.failedPaths() < SAMPLE / 20);
        assertEquals(Doubt.UNTRACKED, alone.doubt());
        assertTrue(stopped.trackedPaths() < alone.trackedPaths());
        assertEquals(alone, track(system, SAMPLE, savingRun(Long.MAX_VALUE)));
        assertEquals(
                alone,
                track(system, SAMPLE, new Run(control(Monitor.NONE), new Workers(3), Checkpoint.none(), member)));
    }

    @Test
    void aPatternThatIsThroughHasAsManyPathsAsStartRoots() throws InterruptedException {
        ControlSystem system = system("7 3 2");

        PatternRoots roots = track(system, Long.MAX_VALUE, plainRun(2));

        assertEquals(
                List.of(300L, 300L, 300L), List.of(roots.reaching(), roots.trackedPaths(), roots.allPaths(system)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void withoutAKnownCountAllStartRootsProveNothing(boolean oneFails) {
        ControlSystem system = system("8 6 4 2");
        try (PathTally tally =
                new PathTally(system, () -> oneFails ? 2 : 1, 1, new RootIndex(Checkpoint.none(), "roots"))) {
            List<RootEntry> only = List.of(new RootEntry(0, Complex.ZERO, true, false));
            List<Long> lost = oneFails ? List.of(1L) : List.of();
            tally.add(1 + lost.size(), new RangeOutcome(only, lost, List.of(), DampingBounds.NONE, List.of()));

            Evidence evidence =
                    tally.roots(tally.firstCount(), OptionalLong.empty()).evidence(system);

            assertFalse(evidence.isProven());
            assertTrue(evidence.toString().contains("cannot show that none is missing"), evidence::toString);
        }
    }

    @Test
    void startRootsPastTheHeapsShareComeBackFromTheirFile() throws IOException {
        ControlSystem system = system("7 3 2");
        SplittableRandom random = new SplittableRandom(1);
        List<RootOrbit> made = Stream.generate(() -> new RootOrbit(
                        Stream.generate(() -> randomComplex(random)).limit(6).toList(), randomComplex(random), 12))
                .limit(5_000)
                .toList();
        Checkpoint checkpoint = savingRun(0).checkpoint();
        try (StartOrbits saved = new StartOrbits(system, checkpoint, "start.roots");
                StartOrbits resumed = new StartOrbits(system, checkpoint, "start.roots")) {
            saved.add(made.subList(0, 4_500));
            saved.add(made.subList(4_400, 5_000));
            resumed.restore(new Decoder(Encoder.encode(saved, (out, orbits) -> orbits.write(out)), Encoder.VERSION));
            resumed.add(made);

            assertTrue(Files.exists(folder.resolve("run.start.roots")));
            assertEquals(60_000, resumed.roots());
            assertEquals(
                    List.of(
                            made.get(4_999).root(),
                            made.get(0).root(),
                            made.get(4_499).root()),
                    resumed.startsOf(List.of(12L * 4_999, 0L, 12L * 4_499)));
        }
    }
}
