package org.herald.optimizer.tracking;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import org.herald.api.solver.SolveOptions;
import org.herald.optimizer.control.ControlSystem;
import org.herald.optimizer.control.Doubt;

/**
 * Tracks a pattern's suspect paths again once all its ranges are in, until its roots reach the generic count.
 *
 * @param tasks makes the task for some paths at a level of caution
 */
record PathRepeats(
        ControlSystem system,
        PathTally tally,
        RangeWorker worker,
        BiFunction<List<Long>, Integer, RangeTask> tasks,
        SolveOptions options) {
    private static final int MOST_REPEATS = 2;

    /** A path that passes close to a singular system fails by the luck of its route, which another seed changes. */
    private static final int MOST_REROUTES = 3;

    private static final int MOST_OPEN_PATHS_TO_REROUTE = 2;

    PatternRoots roots() throws InterruptedException {
        PathTally.Recount count = tally.firstCount();
        OptionalLong expected = expectedRoots(count);
        PatternRoots found = tally.roots(count, expected);
        for (int caution = 1;
                caution <= MOST_REPEATS && !found.hasAllRoots() && !count.open().isEmpty() && tally.isWorthRepeating();
                caution++) {
            List<Long> repeated = count.toRepeat();
            count = tally.recount(repeated, worker.track(tasks.apply(repeated, caution), options));
            expected = expectedRoots(count);
            found = tally.roots(count, expected);
        }
        if (found.doubt() == Doubt.FAILED_PATHS
                && expected.isPresent()
                && system.start() == ControlSystem.Start.SHIPPED
                && count.open().size() <= MOST_OPEN_PATHS_TO_REROUTE) {
            // A route that falls short may still have added a better design to the tally.
            return rerouted(expected).orElse(tally.roots(count, expected));
        }
        return found;
    }

    /** Another route pairs start roots and roots differently, so it replaces every path's end, and only if it finds all. */
    private Optional<PatternRoots> rerouted(OptionalLong expected) throws InterruptedException {
        List<Long> all = LongStream.range(0, system.pathCount()).boxed().toList();
        for (int route = 1; route <= MOST_REROUTES && !options.monitor().isStopRequested(); route++) {
            RangeTask task = tasks.apply(all, 0).onRoute(route);
            PatternRoots found = tally.roots(tally.recount(all, worker.track(task, options)), expected);
            if (found.hasAllRoots()) {
                return Optional.of(found);
            }
        }
        return Optional.empty();
    }

    /** No target has more roots than there are paths, so a full count needs no comparison. */
    private OptionalLong expectedRoots(PathTally.Recount count) throws InterruptedException {
        if (!tally.hasAllPaths() || tally.simpleRoots(count) == system.rootBound()) {
            return OptionalLong.of(system.rootBound());
        }
        return worker.genericRootCount(system, options);
    }
}
