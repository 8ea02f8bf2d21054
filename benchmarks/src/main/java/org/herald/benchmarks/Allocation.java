package org.herald.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.herald.api.solver.Equations;
import org.herald.api.solver.PathReport;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.herald.solver.HomotopySolver;

/** What the solver's inner loop allocates: the same paths are tracked with few steps and with many. */
final class Allocation {
    private static final int WARM_UP_RUNS = 5;

    private record Cost(long bytes, long steps) {}

    private Allocation() {}

    static double bytesPerStep() throws InterruptedException {
        Equations system = KnownSystem.KATSURA_8.equations();
        for (int run = 0; run < WARM_UP_RUNS; run++) {
            cost(system, 0);
        }
        Cost few = cost(system, 2);
        Cost many = cost(system, 5);
        return (double) (many.bytes() - few.bytes()) / (many.steps() - few.steps());
    }

    private static Cost cost(Equations system, int caution) throws InterruptedException {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        SolveResult result = new HomotopySolver()
                .solve(system, SolveOptions.DEFAULT.withThreads(1).withCaution(caution));
        long bytes = threads.getCurrentThreadAllocatedBytes() - before;
        return new Cost(
                bytes, result.paths().stream().mapToLong(PathReport::steps).sum());
    }
}
