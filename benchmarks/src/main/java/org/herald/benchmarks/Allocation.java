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
    /** The JIT removes allocations as it goes, so each side is the least of several runs that take turns. */
    private static final int RUNS = 12;

    private record Cost(long bytes, long steps) {
        Cost orLess(Cost other) {
            return other.bytes < bytes ? other : this;
        }
    }

    private Allocation() {}

    static double bytesPerStep() throws InterruptedException {
        Equations system = KnownSystem.KATSURA_8.equations();
        Cost few = cost(system, 2);
        Cost many = cost(system, 4);
        for (int run = 1; run < RUNS; run++) {
            few = few.orLess(cost(system, 2));
            many = many.orLess(cost(system, 4));
        }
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
