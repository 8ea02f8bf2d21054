package org.herald.optimizer.tracking;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.herald.api.Progress;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.solver.SolveOptions;
import org.herald.api.work.WorkExecutor;
import org.herald.optimizer.control.ControlSystem;
import org.herald.optimizer.control.DegenerateRoots;
import org.herald.optimizer.control.Moments;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.problem.Shortlist;
import org.herald.optimizer.problem.Wire;
import org.herald.optimizer.run.Run;
import org.herald.optimizer.run.Workers;
import org.jspecify.annotations.Nullable;

/** The tracking stage of a run: cuts patterns into ranges, has them tracked here or elsewhere, and keeps the books. */
public final class Tracking {
    /** Patterns with no more paths than this are always tracked in full, and can be solved in one piece. */
    public static final long FEW_PATHS = 720;

    private static final int RANGE_SIZE = 60;

    /** The first so many paths of a pattern, of whose candidates so many are kept. */
    public record Share(ControlSystem system, long paths, int keep) {}

    private final Problem problem;
    private final Run run;
    private final RangeWorker worker;
    private final @Nullable WorkExecutor executor;
    private long planned;
    private long done;
    /** Set by the first range that the run's stop cut short; no later one may be entered, or a gap would open. */
    private boolean stopping;

    public Tracking(Problem problem, Run run, RangeWorker worker, @Nullable WorkExecutor executor) {
        this.problem = problem;

        this.run = run;
        this.worker = worker;
        this.executor = executor;
    }

    /** The roots of each pattern that was begun before the run stopped. */
    public Map<DetectionPattern, PatternRoots> track(List<Share> shares) throws InterruptedException {
        planned = shares.stream().mapToLong(Share::paths).sum();
        done = 0;
        List<Job> jobs = new ArrayList<>();
        try {
            for (Share share : shares) {
                jobs.add(new Job(share));
            }
            run.inOrder(new Ranges(jobs));
            Map<DetectionPattern, PatternRoots> roots = new LinkedHashMap<>();
            jobs.forEach(job -> job.result().ifPresent(result -> roots.put(job.system.pattern(), result)));
            return roots;
        } finally {
            jobs.forEach(Job::close);
        }
    }

    /** Makes tasks only as they are asked for: an exhaustive run has millions. */
    private static final class Ranges implements Iterator<Workers.Task> {
        private final Deque<Job> jobs;

        Ranges(List<Job> jobs) {
            this.jobs = new ArrayDeque<>(jobs);
        }

        @Override
        public boolean hasNext() {
            while (!jobs.isEmpty() && !jobs.element().hasTask()) {
                jobs.remove();
            }
            return !jobs.isEmpty();
        }

        @Override
        public Workers.Task next() {
            return jobs.element().nextTask();
        }
    }

    private final class Job {
        private final ControlSystem system;
        private final long paths;
        private final int keep;
        private final PathAccount account;
        private final boolean few;
        private @Nullable PatternRoots settled;
        private @Nullable PatternRoots cutShort;
        private long issued;
        private boolean allIssued;

        Job(Share share) {
            this.system = share.system();
            this.keep = share.keep();
            this.few = system.pathCount() <= FEW_PATHS;
            boolean skipRanges =
                    few && DegenerateRoots.isHomogeneous(system, Moments.of(problem.target(), problem.seed()));
            this.paths = skipRanges ? 0 : share.paths();
            this.account =
                    new PathAccount(system, keep, run.checkpoint().rootsFile().orElse(null));
            this.settled = run.checkpoint()
                    .get("roots " + system.pattern(), PatternRoots::read)
                    .orElse(null);
            if (settled == null) {
                issued = run.checkpoint()
                        .get("paths " + system.pattern(), account::restore)
                        .map(PathAccount::tracked)
                        .orElse(0L);
            }
            done += settled == null ? issued + share.paths() - paths : share.paths();
        }

        boolean hasTask() {
            return settled == null && !allIssued;
        }

        Workers.Task nextTask() {
            if (issued >= paths) {
                allIssued = true;
                return () -> this::settle;
            }
            long from = issued;
            issued = Math.min(paths, from + RANGE_SIZE);
            RangeTask task = task(LongStream.range(from, issued).boxed().toList(), 0);
            return () -> {
                if (run.control().shouldStop()) {
                    return () -> stopping = true;
                }
                RangeOutcome outcome = executor == null
                        ? worker.track(task, run.control().solveOptions(problem.seed(), 1))
                        : Wire.decode(
                                executor.execute(RangeWorker.KIND, Wire.encode(task, RangeTask::write)),
                                RangeOutcome::read);
                boolean whole = !run.control().wasStopped();
                return () -> enter(task, outcome, whole);
            };
        }

        private RangeTask task(List<Long> range, int caution) {
            return new RangeTask(problem, system.pattern(), range, caution, keep);
        }

        private void enter(RangeTask task, RangeOutcome outcome, boolean whole) {
            if (!outcome.best().isEmpty()) {
                run.control().foundDesign();
            }
            stopping |= !whole;
            if (stopping) {
                account.keep(outcome.best());
                return;
            }
            account.enter(task.paths().size(), outcome);
            if (run.checkpoint().isDue()) {
                saveProgress();
            }
            done += task.paths().size();
            run.control().progress(new Progress("tracking paths", done, planned));
        }

        private void saveProgress() {
            run.checkpoint().put("paths " + system.pattern(), account, PathAccount::write);
        }

        private void settle() throws InterruptedException {
            if (stopping) {
                return;
            }
            SolveOptions options =
                    run.control().solveOptions(problem.seed(), run.workers().localThreads());
            // A sample proves nothing, so its lost paths are counted and not worth repeating.
            PatternRoots roots =
                    paths < system.pathCount() || account.isBeyondRepair() || (few && account.isDegenerate())
                            ? account.interim()
                            : account.settle((suspects, caution) -> worker.track(task(suspects, caution), options));
            if (few && !roots.accounted()) {
                roots = fuller(roots, worker.solveWhole(problem, system, keep, options));
            }
            if (run.control().wasStopped() && !(roots.accounted() && roots.dampingProven())) {
                cutShort = roots;
                return;
            }
            settled = roots;
            run.checkpoint().put("roots " + system.pattern(), roots, PatternRoots::write);
            if (account.usesRootsFile()) {
                // The next pattern writes over the file, so no checkpoint may still depend on it.
                run.checkpoint().save();
                account.close();
            }
        }

        private PatternRoots fuller(PatternRoots byRanges, PatternRoots whole) {
            if (whole.accounted()) {
                return whole;
            }
            return new PatternRoots(
                    Shortlist.merge(byRanges.best(), whole.best(), keep),
                    Math.max(byRanges.reaching(), whole.reaching()),
                    whole.trackedPaths(),
                    whole.failedPaths(),
                    false,
                    false);
        }

        Optional<PatternRoots> result() {
            if (settled != null || cutShort != null) {
                return Optional.ofNullable(settled == null ? cutShort : settled);
            }
            return Optional.of(account.interim())
                    .filter(roots -> roots.trackedPaths() > 0 || !roots.best().isEmpty());
        }

        void close() {
            if (settled == null && account.tracked() > 0) {
                saveProgress();
            }
            account.close();
        }
    }
}
