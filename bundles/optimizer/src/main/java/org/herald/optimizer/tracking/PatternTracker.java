package org.herald.optimizer.tracking;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.herald.api.Complex;
import org.herald.api.Progress;
import org.herald.api.design.Candidate;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.solver.SolveOptions;
import org.herald.optimizer.control.ControlSystem;
import org.herald.optimizer.control.Doubt;
import org.herald.optimizer.control.Moments;
import org.herald.optimizer.control.RootOrbit;
import org.herald.optimizer.control.WholeSolution;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.run.Decoder;
import org.herald.optimizer.run.Run;
import org.jspecify.annotations.Nullable;

/** Takes one pattern's paths from their ranges to its roots, and keeps its place in the checkpoint. */
final class PatternTracker implements AutoCloseable {
    /** Enough to keep the solver's batches full for most of a range, which takes under a second. A path in two legs is quicker, and its range twice as long. */
    private static final int RANGE_SIZE = 720;

    private static final int MOST_REPEATS = 2;
    /** A path that passes close to a singular system fails by the luck of its route, which another seed changes. */
    private static final int MOST_REROUTES = 3;

    private static final int MOST_OPEN_PATHS_TO_REROUTE = 2;
    private static final String PLAIN_PATHS = "paths";

    private final Problem problem;
    private final Run run;
    private final RangeWorker worker;
    private final ControlSystem system;
    private final long mostPaths;
    private final Tracking.Share share;
    private final int keep;
    private final PathTally tally;
    /** Null unless the start roots come from monodromy. */
    private final @Nullable MonodromyRounds monodromy;

    private @Nullable PatternRoots roots;
    private boolean settled;
    private long issued;

    PatternTracker(Problem problem, Run run, RangeWorker worker, Tracking.Share share) {
        Moments moments = Moments.of(problem);
        this.problem = problem;
        this.run = run;
        this.worker = worker;
        this.share = share;
        // A checkpoint of format 1 has numbered the paths of the plain start, and is carried on with those.
        boolean begunPlainly = run.checkpoint()
                .has(PLAIN_PATHS + " " + problem.keyOf(share.system().pattern()));
        this.system = begunPlainly ? share.system().inFormatOne() : share.system();
        this.keep = share.keep();
        this.mostPaths = system.hasFewPaths() && WholeSolution.isHomogeneous(system, moments) ? 0 : share.mostPaths();
        this.monodromy = system.start() == ControlSystem.Start.MONODROMY
                ? new MonodromyRounds(system, new StartOrbits(system, run.checkpoint(), fileName("-start")))
                : null;
        this.tally = new PathTally(system, this::pathCount, keep, new RootIndex(run.checkpoint(), fileName("")));
        Optional<Optional<PatternRoots>> saved =
                run.checkpoint().get(key("roots"), in -> PatternRoots.read(in, system, moments));
        this.roots = saved.flatMap(usable -> usable).orElse(null);
        this.settled = roots != null;
        if (saved.isEmpty()) {
            issued = run.checkpoint()
                    .get(pathsKey(), in -> restoreProgress(in, moments))
                    .map(PathTally::tracked)
                    .orElse(0L);
        }
    }

    /** Each pattern has a file of its own, so that no other can write over what a checkpoint still needs. */
    private String fileName(String suffix) {
        return problem.keyOf(system.pattern()).replaceAll("[()]", "").replaceAll("[, ]", "-") + suffix + ".roots";
    }

    private String key(String kind) {
        return kind + " " + problem.keyOf(system.pattern());
    }

    private String pathsKey() {
        return key(
                switch (system.start()) {
                    case SHIPPED, TOTAL_DEGREE -> PLAIN_PATHS;
                    case POWER_SUMS -> "cyclic paths";
                    case MONODROMY -> "monodromy paths";
                });
    }

    private long pathCount() {
        return monodromy != null && monodromy.isFinished() ? monodromy.orbits().roots() : system.pathCount();
    }

    /** The paths that this run is to have tracked in the end, or a bound while monodromy is looking for more. */
    long paths() {
        return Math.min(mostPaths, pathCount());
    }

    DetectionPattern pattern() {
        return system.pattern();
    }

    boolean isSettled() {
        return settled;
    }

    /** The paths that are yet to be handed out. */
    long pathsLeft() {
        return settled ? 0 : Math.max(0, paths() - issued);
    }

    /** Whether the next range has all its start roots. */
    boolean hasRange() {
        return pathsLeft() > 0 && (monodromy == null || monodromy.orbits().roots() >= rangeEnd());
    }

    private long rangeEnd() {
        return Math.min(paths(), issued + RANGE_SIZE * (system.start() == ControlSystem.Start.POWER_SUMS ? 2 : 1));
    }

    /** False also while a round of loops waits for its answers. */
    boolean hasLoop() {
        return monodromy != null && monodromy.hasTask();
    }

    LoopTask nextLoop() {
        return Objects.requireNonNull(monodromy).nextTask();
    }

    /** Takes the next loop's answer in order. */
    void addStartRoots(List<RootOrbit> found) {
        StartOrbits orbits = Objects.requireNonNull(monodromy).orbits();
        long before = orbits.roots();
        monodromy.add(found);
        saveIfDue();
        // Towards the end, minutes can pass without a range of paths to report.
        if (orbits.roots() == before) {
            run.control().progress(new Progress("looking for more start roots", before, 0));
        }
    }

    RangeTask nextRange() {
        long from = issued;
        issued = rangeEnd();
        return task(LongStream.range(from, issued).boxed().toList(), 0);
    }

    private RangeTask task(List<Long> range, int caution) {
        List<List<Complex>> starts =
                monodromy == null ? List.of() : monodromy.orbits().startsOf(range);
        boolean formatOne = system.start() != share.system().start();
        return new RangeTask(problem, system.pattern(), formatOne, range, starts, caution, keep, share.certify());
    }

    /** Takes the next range in order. */
    void add(RangeTask task, RangeOutcome outcome) {
        tally.add(task.paths().size(), outcome);
        saveIfDue();
    }

    private void saveIfDue() {
        if (run.checkpoint().isDue()) {
            saveProgress();
        }
    }

    /** Keeps the designs of a range that cannot be added, because the run is stopping. */
    void keep(List<Candidate> candidates) {
        tally.keep(candidates);
    }

    private void saveProgress() {
        run.checkpoint().put(pathsKey(), tally, (out, same) -> {
            PathTally.write(out, same);
            if (monodromy != null) {
                monodromy.write(out);
            }
        });
    }

    private PathTally restoreProgress(Decoder in, Moments moments) throws IOException {
        tally.restore(in, moments);
        if (monodromy != null) {
            monodromy.restore(in);
        }
        return tally;
    }

    /** Once all ranges are in: repeats the suspect paths, and failing that solves the pattern in one piece. */
    void settle() throws InterruptedException {
        SolveOptions options =
                run.control().solveOptions(problem.seed(), run.workers().localThreads());
        PathTally.Recount count = tally.firstCount();
        OptionalLong expected = expectedRoots(count, options);
        PatternRoots found = tally.roots(count, expected);
        for (int caution = 1;
                caution <= MOST_REPEATS && !found.hasAllRoots() && !count.open().isEmpty() && tally.isWorthRepeating();
                caution++) {
            List<Long> repeated = count.toRepeat();
            count = tally.recount(repeated, worker.track(task(repeated, caution), options));
            expected = expectedRoots(count, options);
            found = tally.roots(count, expected);
        }
        if (found.doubt() == Doubt.FAILED_PATHS
                && expected.isPresent()
                && system.start() == ControlSystem.Start.SHIPPED
                && count.open().size() <= MOST_OPEN_PATHS_TO_REROUTE) {
            // A route that falls short may still have added a better design to the tally.
            found = rerouted(expected, options).orElse(tally.roots(count, expected));
        }
        if (!found.hasAllRoots() && system.hasFewPaths()) {
            boolean provable = !system.hasSpareParameters() || found.best().isEmpty();
            found = worker.solveWhole(problem, share, provable, options).after(found, keep);
        }
        roots = found;
        settled = found.doubt() == Doubt.NONE || !run.control().wasStopped();
        if (settled) {
            run.checkpoint().remove(pathsKey());
            run.checkpoint().put(key("roots"), found, PatternRoots::write);
            tally.discard();
            if (monodromy != null) {
                monodromy.orbits().discard();
            }
        }
    }

    /** Another route pairs start roots and roots differently, so it replaces every path's end, and only if it finds all. */
    private Optional<PatternRoots> rerouted(OptionalLong expected, SolveOptions options) throws InterruptedException {
        List<Long> all = LongStream.range(0, system.pathCount()).boxed().toList();
        for (int route = 1; route <= MOST_REROUTES && !run.control().wasStopped(); route++) {
            RangeTask task = task(all, 0).withProblem(problem.withSeed(problem.seed() + route));
            PatternRoots found = tally.roots(tally.recount(all, worker.track(task, options)), expected);
            if (found.hasAllRoots()) {
                return Optional.of(found);
            }
        }
        return Optional.empty();
    }

    /** No target has more roots than there are paths, so a full count needs no comparison. */
    private OptionalLong expectedRoots(PathTally.Recount count, SolveOptions options) throws InterruptedException {
        if (tally.tracked() < pathCount() || tally.simpleRoots(count) == system.rootBound()) {
            return OptionalLong.of(system.rootBound());
        }
        return worker.genericRootCount(system, options);
    }

    /** Empty if the run stopped before anything was found. */
    Optional<PatternRoots> roots() {
        return Optional.ofNullable(roots)
                .or(() -> Optional.of(tally.roots(tally.firstCount(), OptionalLong.empty()))
                        .filter(partial ->
                                partial.trackedPaths() > 0 || !partial.best().isEmpty()));
    }

    @Override
    public void close() {
        if (!settled && tally.tracked() > 0) {
            saveProgress();
        }
        tally.close();
        if (monodromy != null) {
            monodromy.orbits().close();
        }
    }
}
