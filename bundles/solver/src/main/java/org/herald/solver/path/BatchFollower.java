package org.herald.solver.path;

import java.util.Arrays;
import java.util.Optional;
import org.herald.api.solver.PathFate;
import org.herald.solver.program.BatchEvaluator;

/**
 * Follows many paths side by side. Each keeps its own time and step size; they share only the corrector's arithmetic, in
 * which no lane affects another. A path that ends hands its lane to the next. For one thread's use.
 */
public final class BatchFollower {
    /** Fewer lanes spend their time entering and leaving loops, and more overflow the processor's cache. */
    public static final int WIDTH = 128;

    private static final long MOST_BYTES = 16 << 20;
    /** A path with more steps than this would keep a nearly empty batch running, so it carries on alone. */
    private static final int MOST_STEPS = 4_000;

    private static final class Lane {
        private final PathFollower follower;
        private PathStart start = PathStart.at(new double[0]);
        private int task = PathQueue.NONE;

        Lane(PathFollower follower) {
            this.follower = follower;
        }
    }

    private final Homotopy homotopy;
    private final BatchNewton newton;
    private final Lane[] lanes;

    /** @param cancellationCheck throws to abandon the paths */
    public BatchFollower(Homotopy homotopy, int width, Runnable cancellationCheck) {
        this.homotopy = homotopy;
        newton = new BatchNewton(homotopy, width);
        PathFollower first = new PathFollower(homotopy, cancellationCheck);
        lanes = new Lane[width];
        Arrays.setAll(lanes, lane -> new Lane(first.sibling()));
    }

    /** Whether the homotopy has a program, and a batch of it takes a bearable amount of memory. */
    public static boolean suits(Homotopy homotopy) {
        return homotopy.program()
                .filter(program -> 2L * Double.BYTES * WIDTH * BatchEvaluator.storagePerLane(program) <= MOST_BYTES)
                .isPresent();
    }

    public void follow(PathQueue queue, int caution) {
        int active = 0;
        while (active < lanes.length && loadNextStep(active, queue, caution)) {
            active++;
        }
        while (active > 0) {
            newton.step(active);
            // Downwards, so that the lane that fills a gap has had its turn.
            for (int lane = active - 1; lane >= 0; lane--) {
                if (endsStep(lane) && !loadNextStep(lane, queue, caution)) {
                    active--;
                    newton.copyLane(active, lane);
                    Lane idle = lanes[lane];
                    lanes[lane] = lanes[active];
                    lanes[active] = idle;
                }
            }
        }
    }

    private boolean endsStep(int lane) {
        Tracker tracker = lanes[lane].follower.tracker();
        Tracker.Correction outcome = tracker.afterNewtonStep(newton.stepSize(lane));
        if (outcome == Tracker.Correction.CONVERGED) {
            newton.unload(lane, tracker.candidate(), tracker.candidateTangent());
            tracker.accept();
        } else if (outcome == Tracker.Correction.REFUSED) {
            homotopy.select(lanes[lane].start);
            tracker.refuse();
        }
        return outcome != Tracker.Correction.UNFINISHED;
    }

    /** Does the work that a lane does alone, up to its next prediction. False once no path is left for it. */
    private boolean loadNextStep(int position, PathQueue queue, int caution) {
        Lane lane = lanes[position];
        Tracker tracker = lane.follower.tracker();
        while (lane.task != PathQueue.NONE || beginNextPath(lane, queue, caution)) {
            homotopy.select(lane.start);
            if (tracker.isPrecise() || tracker.steps() > MOST_STEPS) {
                tracker.finishSegment();
            } else if (tracker.predict()) {
                newton.load(position, tracker.candidate(), tracker.candidateTime(), lane.start, tracker.weights());
                return true;
            }
            Optional<PathEnd> end = lane.follower.afterSegment();
            if (end.isPresent()) {
                queue.finish(lane.task, end.get());
                lane.task = PathQueue.NONE;
            }
        }
        return false;
    }

    private boolean beginNextPath(Lane lane, PathQueue queue, int caution) {
        for (lane.task = queue.take(); lane.task != PathQueue.NONE; lane.task = queue.take()) {
            lane.start = queue.start(lane.task);
            if (lane.start.point().length > 0) {
                lane.follower.begin(lane.start, caution);
                return true;
            }
            queue.finish(lane.task, PathEnd.rootless(PathFate.FAILED, lane.start.point()));
        }
        return false;
    }
}
