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
}
