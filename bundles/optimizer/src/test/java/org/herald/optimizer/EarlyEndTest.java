package org.herald.optimizer;

import static org.herald.optimizer.Fixtures.OPTIMIZER;
import static org.herald.optimizer.Fixtures.SOLVER;
import static org.herald.optimizer.Fixtures.balanced;
import static org.herald.optimizer.Fixtures.design;
import static org.herald.optimizer.Fixtures.optimizerOn;
import static org.herald.optimizer.Fixtures.patterns;
import static org.herald.optimizer.Fixtures.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.herald.api.Monitor;
import org.herald.api.Progress;
import org.herald.api.ServiceStoppedException;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Optimality;
import org.herald.api.design.PatternStatus;
import org.herald.api.design.RunOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EarlyEndTest {
    private static final DesignRequest TWELVE =
            DesignRequest.builder(balanced(12)).build();

    private static Monitor onProgress(Runnable action) {
        return new Monitor() {
            @Override
            public void progress(Progress progress) {
                action.run();
            }
        };
    }

    private static void assertNoThreadLeft() {
        assertTrue(Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().startsWith("herald-optimizer")));
    }

    @Test
    void aStoppedRunReturnsTheBestSoFarMarkedAsSuch() throws Exception {
        DesignResult result =
                OPTIMIZER.design(TWELVE, RunOptions.DEFAULT.withThreads(1).withMonitor(new StopAfter(3)));
        assertTrue(result.coverage().stoppedEarly() && result.coverage().share() < 0.5);
        assertEquals(Optimality.BEST_FOUND, result.best().optimality());
        assertEquals(PatternStatus.NOT_SEARCHED, row(result, 4, 4, 4).status());
    }

    @Test
    void aTimeLimitEndsASearchThatWouldTakeHours() throws Exception {
        DesignResult result =
                design(DesignRequest.builder(balanced(14)).effort(1_000).timeLimitSeconds(0.2));
        assertTrue(result.coverage().stoppedEarly());
        assertNoThreadLeft();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void anInterruptAbandonsTheCall(int threads) {
        RunOptions options =
                RunOptions.DEFAULT.withThreads(threads).withMonitor(onProgress(Thread.currentThread()::interrupt));
        assertThrows(InterruptedException.class, () -> OPTIMIZER.design(TWELVE, options));
        assertNoThreadLeft();
    }

    @Test
    void withdrawingTheServiceEndsItsCalls() {
        DefaultHeraldingOptimizer optimizer = optimizerOn(SOLVER);
        assertThrows(
                ServiceStoppedException.class,
                () -> optimizer.design(
                        TWELVE, RunOptions.DEFAULT.withThreads(2).withMonitor(onProgress(optimizer::close))));
        assertNoThreadLeft();
    }

    @Test
    void aLargeJobStatesItsCostAndTheShareThatItCovered() throws Exception {
        StopAfter monitor = new StopAfter(Integer.MAX_VALUE);
        DesignRequest request = DesignRequest.builder(balanced(20))
                .patterns(patterns("6 5 5 4"))
                .effort(0.01)
                .build();
        DesignResult result = OPTIMIZER.design(request, RunOptions.DEFAULT.withMonitor(monitor));
        assertTrue(
                monitor.notices().get(0).contains("1,814,400 paths"),
                monitor.notices().toString());
        assertEquals(3_628_800, result.coverage().paths());
        assertTrue(result.coverage().share() > 0 && result.coverage().share() < 1e-3);
        assertEquals(Optimality.BEST_FOUND, result.best().optimality());
    }
}
