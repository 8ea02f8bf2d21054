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
    /** Enough to keep the solver's batches full for most of a range, which takes under a second. */
    private static final int RANGE_SIZE = 720;

    /** Ten paths share a first leg, so it takes more of them to fill a batch with those. */
    private static final int TWO_LEG_RANGE_SIZE = 1_440;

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
        return Math.min(
                paths(), issued + (system.start() == ControlSystem.Start.POWER_SUMS ? TWO_LEG_RANGE_SIZE : RANGE_SIZE));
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
        PatternRoots found = new PathRepeats(system, tally, worker, this::task, options).roots();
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
