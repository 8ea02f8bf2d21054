package org.herald.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.function.IntFunction;
import org.herald.api.cluster.ClusterOptions;
import org.herald.api.design.RunOptions;
import org.herald.api.solver.SolveOptions;
import org.junit.jupiter.api.Test;

class ThreadLimitTest {
    @Test
    void everyOptionRefusesAnAbsurdNumberOfThreads() {
        List<IntFunction<Object>> options = List.of(
                RunOptions.DEFAULT::withThreads,
                SolveOptions.DEFAULT::withThreads,
                threads -> new ClusterOptions(null, null, List.of(), threads));
        for (IntFunction<Object> option : options) {
            option.apply(Limits.THREADS);
            assertEquals(
                    "threads is 134217728, above the limit of 4096",
                    assertThrows(InvalidInputException.class, () -> option.apply(134_217_728))
                            .getMessage());
        }
    }
}
