package org.herald.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.api.solver.PathFate;
import org.herald.solver.Clusters.Ball;
import org.herald.solver.algebra.Points;
import org.herald.solver.algebra.Precision;
import org.herald.solver.path.BatchFollower;
import org.herald.solver.path.Homotopy;
import org.herald.solver.path.PathEnd;
import org.herald.solver.path.PathFollower;
import org.herald.solver.path.PathQueue;
import org.herald.solver.path.PathStart;

/** Tracks a set of paths, and repeats with smaller steps those that failed or ran into each other. */
final class PathRun {
    private static final int FIRST_PRECISE_ROUND = 2;
    private static final double WAYPOINT_RADIUS = 1e-11;
    /** A path that keeps failing at such a condition lacks precision, which ever smaller steps do not give it. */
    private static final double HOPELESS_CONDITION = 1e8;

    /** Fewer paths than this are quicker one at a time. */
    private static final int SMALLEST_BATCH = 20;

    /** Follows a queue's paths on the calling thread. */
    @FunctionalInterface
    interface Follower {
        /** @param count the paths in the queue, which other threads may share */
        void follow(PathQueue queue, int count, int caution);
    }

    private final SolverCall call;
    private final IntFunction<PathStart> starts;
    private final Follower follower;
    private final PathEnd[] ends;

    private PathRun(SolverCall call, int count, IntFunction<PathStart> starts, Follower follower) {
        this.call = call;
        this.starts = starts;
        this.follower = follower;
        ends = new PathEnd[count];
        Arrays.fill(ends, PathEnd.rootless(PathFate.STOPPED, new double[0]));
    }

    /** The paths' ends. No two of them share a simple root: all but one of those that still do are marked as failed. */
    static List<PathEnd> track(
            SolverCall call, String stage, int count, IntFunction<PathStart> starts, Follower follower) {
        PathRun run = new PathRun(call, count, starts, follower);
        int caution = call.options().caution();
        run.follow(stage, IntStream.range(0, count).toArray(), caution);
        List<List<Integer>> collisions = run.collisions();
        for (int round = 1; round <= call.options().repairs(); round++) {
            int[] suspects = run.suspects(collisions, round);
            if (suspects.length == 0) {
                break;
            }
            run.follow("repeating doubtful paths", suspects, caution + round);
            collisions = run.collisions();
        }
        collisions.forEach(run::keepOne);
        return Arrays.asList(run.ends);
    }

    /**
     * Follows paths in batches where that pays. The choice does not depend on the threads, and so neither does a result.
     *
     * @param homotopies gives a thread its homotopy for a level of caution
     */
    static Follower along(SolverCall call, IntFunction<Homotopy> homotopies) {
        return (queue, count, caution) -> {
            Homotopy homotopy = homotopies.apply(caution);
            if (count >= SMALLEST_BATCH && BatchFollower.suits(homotopy)) {
                int share = (count - 1) / call.threadsFor(count) + 1;
                new BatchFollower(homotopy, Math.min(BatchFollower.WIDTH, share), call::check).follow(queue, caution);
            } else {
                new PathFollower(homotopy, call::check).follow(queue, caution);
            }
        };
    }

    /** Double-double costs a caller's program some twenty times a batch's time, so it is the last resort there. */
    static Precision highestPrecision(SolverCall call, int caution) {
        return caution - call.options().caution() >= FIRST_PRECISE_ROUND ? Precision.DOUBLE_DOUBLE : Precision.DOUBLE;
    }

    /** The paths that end at each root. */
    static List<List<Integer>> byRoot(List<PathEnd> ends) {
        List<Ball> balls = new ArrayList<>();
        for (int path = 0; path < ends.size(); path++) {
            if (ends.get(path).isRoot()) {
                balls.add(new Ball(path, ends.get(path).x(), ends.get(path).clusterRadius()));
            }
        }
        return Clusters.of(balls);
    }

    /**
     * The first ends, with failed ones replaced by the simple roots that only a second route to the same target reached.
     * Each failed path hides one root at most, so nothing is missing once none is left.
     */
    static List<PathEnd> completedBy(List<PathEnd> first, List<PathEnd> second) {
        List<PathEnd> both = Stream.concat(first.stream(), second.stream()).toList();
        List<PathEnd> further = byRoot(both).stream()
                .filter(group -> group.size() == 1 && group.get(0) >= first.size())
                .map(group -> both.get(group.get(0)))
                .filter(end -> end.fate() == PathFate.REGULAR)
                .toList();
        int[] failed = IntStream.range(0, first.size())
                .filter(path -> first.get(path).fate() == PathFate.FAILED)
                .toArray();
        List<PathEnd> ends = new ArrayList<>(first);
        // More roots than failed paths would mean that one of the two is wrong, so the failures then stay.
        for (int k = 0; k < further.size() && further.size() <= failed.length; k++) {
            ends.set(failed[k], further.get(k));
        }
        return ends;
    }

    private void follow(String stage, int[] paths, int caution) {
        call.share(stage, paths.length, tasks -> follower.follow(queue(tasks, paths), paths.length, caution));
    }

    private PathQueue queue(SolverCall.Tasks tasks, int[] paths) {
        return new PathQueue() {
            @Override
            public int take() {
                return tasks.take();
            }

            @Override
            public PathStart start(int task) {
                return starts.apply(paths[task]);
            }

            @Override
            public void finish(int task, PathEnd end) {
                int path = paths[task];
                ends[path] = end.withWaypointAndSteps(end.waypoint(), end.steps() + ends[path].steps());
                tasks.finishOne();
            }
        };
    }

    /** Groups of paths that share a simple root, or that were already together at the waypoint. */
    private List<List<Integer>> collisions() {
        List<List<Integer>> collisions = new ArrayList<>();
        for (List<Integer> group : byRoot(Arrays.asList(ends))) {
            if (group.size() > 1 && group.stream().anyMatch(path -> ends[path].fate() == PathFate.REGULAR)) {
                collisions.add(group);
            }
        }
        List<Ball> waypoints = new ArrayList<>();
        for (int path = 0; path < ends.length; path++) {
            double[] waypoint = ends[path].waypoint();
            if (waypoint.length > 0) {
                double[] clusterRadius = new double[waypoint.length / 2];
                double least = Math.min(1, Points.size(waypoint));
                Arrays.setAll(clusterRadius, j -> WAYPOINT_RADIUS * Math.max(least, Points.size(waypoint, j)));
                waypoints.add(new Ball(path, waypoint, clusterRadius));
            }
        }
        Clusters.of(waypoints).stream().filter(group -> group.size() > 1).forEach(collisions::add);
        return collisions;
    }

    private int[] suspects(List<List<Integer>> collisions, int round) {
        BitSet suspects = new BitSet();
        collisions.forEach(group -> group.forEach(suspects::set));
        for (int path = 0; path < ends.length; path++) {
            boolean beyondPrecision = round > FIRST_PRECISE_ROUND && ends[path].condition() > HOPELESS_CONDITION;
            if (ends[path].fate() == PathFate.FAILED && !beyondPrecision) {
                suspects.set(path);
            }
        }
        return suspects.stream().toArray();
    }

    private void keepOne(List<Integer> group) {
        int kept = Collections.min(group, Comparator.comparing(path -> ends[path].fate()));
        for (int path : group) {
            if (path != kept) {
                ends[path] = ends[path].withFate(PathFate.FAILED);
            }
        }
    }
}
