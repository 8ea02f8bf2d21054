package org.herald.optimizer.tracking;

import static org.herald.optimizer.Fixtures.SOLVER;
import static org.herald.optimizer.Fixtures.balanced;
import static org.herald.optimizer.Fixtures.patterns;
import static org.herald.optimizer.Fixtures.randomComplex;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.herald.api.Monitor;
import org.herald.api.design.DesignRequest;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.FixedIdentity;
import org.herald.optimizer.control.ControlSystem;
import org.herald.optimizer.control.ControlSystems;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.run.Checkpoint;
import org.herald.optimizer.run.Run;
import org.herald.optimizer.run.RunControl;
import org.herald.optimizer.run.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PatternTrackerTest {
    private static final Problem PROBLEM =
            Problem.of(DesignRequest.builder(balanced(20)).build(), balanced(20), 0, false);
    private static final ControlSystems SYSTEMS = ControlSystems.fromScratch();
    private static final int PATHS = 4_200;

    @TempDir
    Path folder;

    private PatternTracker tracker(Run run, DetectionPattern pattern) {
        ControlSystem system = SYSTEMS.of(pattern, false);
        return new PatternTracker(
                PROBLEM,
                run,
                new RangeWorker(SOLVER, SYSTEMS, RootCache.NONE),
                new Tracking.Share(system, system.pathCount(), 1, false));
    }

    private Run run(Workers workers) {
        return new Run(
                new RunControl(Monitor.NONE, Double.POSITIVE_INFINITY, () -> false),
                workers,
                Checkpoint.open(folder.resolve("run"), "run", new FixedIdentity(Map.of()), Monitor.NONE),
                null);
    }

    /** With many threads, the next pattern's ranges are in before the last one is settled. */
    @Test
    void twoLargePatternsThatAreBothUnderWayBothResume() {
        List<DetectionPattern> large = patterns("6 5 5 4; 7 5 4 4");
        SplittableRandom random = new SplittableRandom(1);
        try (Workers workers = new Workers(1)) {
            Run stopped = run(workers);
            for (DetectionPattern pattern : large) {
                try (PatternTracker tracker = tracker(stopped, pattern)) {
                    for (long added = 0; added < PATHS; ) {
                        RangeTask task = tracker.nextRange();
                        List<RootEntry> roots = task.paths().stream()
                                .map(path -> new RootEntry(path, randomComplex(random), true, false))
                                .toList();
                        tracker.add(task, new RangeOutcome(roots, List.of(), List.of(), DampingBounds.NONE, List.of()));
                        added += roots.size();
                    }
                }
            }
            stopped.checkpoint().save();

            Run resumed = run(workers);

            for (DetectionPattern pattern : large) {
                assertTrue(tracker(resumed, pattern).roots().orElseThrow().trackedPaths() >= PATHS);
            }
        }
    }
}
