package org.herald.optimizer.tracking;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.herald.api.Progress;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.work.WorkExecutor;
import org.herald.optimizer.control.ControlSystem;
import org.herald.optimizer.control.RootOrbit;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.run.Decoder;
import org.herald.optimizer.run.Encoder;
import org.herald.optimizer.run.Run;
import org.herald.optimizer.run.Workers;

/** Cuts patterns into ranges of paths, has them tracked here or elsewhere, and hands each to its pattern in order. */
public final class Tracking {
    /** The first so many paths of a pattern, of whose candidates so many are kept. */
    public record Share(ControlSystem system, long mostPaths, int keep, boolean certify) {}

    private final Problem problem;
    private final Run run;
    private final RangeWorker worker;
    private final Runnable onDesign;
    private final List<PatternTracker> trackers = new ArrayList<>();
    private long done;
    /** Set by the first range that the run's stop cut short; no later one may be added, or a gap would open. */
    private boolean stopping;

    /** @param onDesign is told whenever a range has given a candidate */
    public Tracking(Problem problem, Run run, RangeWorker worker, Runnable onDesign) {
        this.problem = problem;
        this.run = run;
        this.worker = worker;
        this.onDesign = onDesign;
    }

    /** The roots of each pattern that was begun before the run stopped. */
    public Map<DetectionPattern, PatternRoots> track(List<Share> shares) throws InterruptedException {
        try {
            shares.forEach(share -> trackers.add(new PatternTracker(problem, run, worker, share)));
            done = planned()
                    - trackers.stream().mapToLong(PatternTracker::pathsLeft).sum();
            run.inOrder(new Tasks(trackers));
            Map<DetectionPattern, PatternRoots> roots = new LinkedHashMap<>();
            trackers.forEach(tracker -> tracker.roots().ifPresent(found -> roots.put(tracker.pattern(), found)));
            return roots;
        } finally {
            trackers.forEach(PatternTracker::close);
        }
    }

    private long planned() {
        return trackers.stream().mapToLong(PatternTracker::paths).sum();
    }

    /** Makes tasks only as they are asked for: an exhaustive run has millions. */
    private final class Tasks implements Iterator<Workers.Task> {
        private final Deque<PatternTracker> open;

        Tasks(List<PatternTracker> trackers) {
            this.open = new ArrayDeque<>(trackers);
            open.removeIf(PatternTracker::isSettled);
        }

        @Override
        public boolean hasNext() {
            PatternTracker tracker = open.peek();
            return tracker != null && (tracker.pathsLeft() == 0 || tracker.hasRange() || tracker.hasLoop());
        }

        @Override
        public Workers.Task next() {
            PatternTracker tracker = open.element();
            if (tracker.pathsLeft() > 0) {
                return tracker.hasRange()
                        ? trackRange(tracker, tracker.nextRange())
                        : trackLoop(tracker, tracker.nextLoop());
            }
            open.remove();
            return () -> () -> settle(tracker);
        }
    }

    private Workers.Task trackRange(PatternTracker tracker, RangeTask task) {
        return inTurn(
                () -> worker.track(task, run.control().solveOptions(problem.seed(), 1)),
                () -> Encoder.message(task, RangeTask::write),
                RangeOutcome::read,
                outcome -> add(tracker, task, outcome));
    }

    private Workers.Task trackLoop(PatternTracker tracker, LoopTask task) {
        return inTurn(
                () -> worker.loop(task, run.control()),
                () -> LoopTask.MARK.message(task, LoopTask::write),
                in -> in.readList(RootOrbit::read),
                orbits -> {
                    if (!stopping) {
                        tracker.addStartRoots(orbits);
                    }
                });
    }

    /** Work that is done here, or elsewhere from its message, and whose answer is taken in on the calling thread. */
    private <T> Workers.Task inTurn(
            RootCache.Source<T> here, Supplier<byte[]> message, Decoder.Reader<T> reader, Consumer<T> completion) {
        return () -> {
            Optional<T> answer = run.control().shouldStop() ? Optional.empty() : perform(here, message, reader);
            boolean whole = !run.control().wasStopped();
            return () -> {
                stopping |= !whole;
                answer.ifPresent(completion);
            };
        };
    }

    private <T> Optional<T> perform(RootCache.Source<T> here, Supplier<byte[]> message, Decoder.Reader<T> reader)
            throws InterruptedException {
        WorkExecutor executor = run.executor();
        if (executor == null) {
            return Optional.of(here.find());
        }
        return run.workers()
                .delegate(executor, RangeWorker.KIND, message.get(), run.control())
                .map(answer -> Decoder.ofMessage(answer).decode(reader));
    }

    private void add(PatternTracker tracker, RangeTask task, RangeOutcome outcome) {
        if (!outcome.best().isEmpty()) {
            onDesign.run();
        }
        if (stopping) {
            tracker.keep(outcome.best());
            return;
        }
        tracker.add(task, outcome);
        done += task.paths().size();
        run.control().progress(new Progress("tracking paths", done, planned()));
    }

    private void settle(PatternTracker tracker) throws InterruptedException {
        if (!stopping) {
            tracker.settle();
        }
    }
}
