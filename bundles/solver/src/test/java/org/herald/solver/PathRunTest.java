package org.herald.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.SolveOptions;
import org.herald.solver.path.PathEnd;
import org.herald.solver.path.PathQueue;
import org.herald.solver.path.PathStart;
import org.junit.jupiter.api.Test;

class PathRunTest {
    private static final IntFunction<PathStart> ANYWHERE = path -> PathStart.at(new double[] {path, 0});

    private static PathRun.Follower answering(BiFunction<Integer, Integer, PathEnd> ends) {
        return (queue, count, caution) -> {
            for (int task = queue.take(); task != PathQueue.NONE; task = queue.take()) {
                queue.finish(task, ends.apply((int) queue.start(task).point()[0], caution));
            }
        };
    }

    @Test
    void aJumpIsRepairedByRepeatingBothPathsWithCaution() {
        SolverCall call = new SolverCall(new ServiceLifetime(), SolveOptions.DEFAULT, 1, 10, 0);
        List<String> calls = new ArrayList<>();
        List<PathEnd> ends = PathRun.track(call, "test", 3, ANYWHERE, answering((path, caution) -> {
            calls.add(path + "@" + caution);
            double[] x = {path == 2 && caution < 2 ? 0 : path, 0};
            return new PathEnd(PathFate.REGULAR, x, new double[1], new double[] {1e-9}, 0, 1, new double[0], 1);
        }));
        assertEquals(List.of("0@0", "1@0", "2@0", "0@1", "2@1", "0@2", "2@2"), calls);
        assertEquals(
                List.of(0.0, 1.0, 2.0), ends.stream().map(end -> end.x()[0]).toList());
    }

    @Test
    void aJumpOntoADivergingPathIsNoticed() {
        SolverCall call = new SolverCall(new ServiceLifetime(), SolveOptions.DEFAULT, 1, 10, 0);
        PathEnd diverged = PathEnd.rootless(PathFate.DIVERGED, new double[] {1e12, 0})
                .withWaypointAndSteps(new double[] {3, 1}, 1);
        List<PathEnd> ends = PathRun.track(call, "test", 2, ANYWHERE, answering((path, caution) -> diverged));
        assertEquals(
                List.of(PathFate.DIVERGED, PathFate.FAILED),
                ends.stream().map(PathEnd::fate).toList());
    }

    @Test
    void aSecondRouteFillsInFailedPathsWithNewRootsOnly() {
        PathEnd failed = PathEnd.rootless(PathFate.FAILED, new double[0]);
        List<PathEnd> first = List.of(root(1), failed, failed, root(2));
        List<PathEnd> second = List.of(root(2), root(3), root(1), failed);

        assertEquals(List.of(first.get(0), second.get(1), failed, first.get(3)), PathRun.completedBy(first, second));
        assertEquals(first, PathRun.completedBy(first, List.of(root(3), root(4), root(5), root(1))));
    }

    private static PathEnd root(double x) {
        return new PathEnd(
                PathFate.REGULAR, new double[] {x, 0}, new double[1], new double[] {1e-9}, 0, 1, new double[0], 1);
    }
}
