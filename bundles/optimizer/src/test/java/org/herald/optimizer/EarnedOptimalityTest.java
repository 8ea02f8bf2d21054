package org.herald.optimizer;

import static org.herald.optimizer.Fixtures.EXPORTER;
import static org.herald.optimizer.Fixtures.SIMULATOR;
import static org.herald.optimizer.Fixtures.SOLVER;
import static org.herald.optimizer.Fixtures.balanced;
import static org.herald.optimizer.Fixtures.optimizerOn;
import static org.herald.optimizer.Fixtures.patterns;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.HeraldingOptimizer;
import org.herald.api.design.Optimality;
import org.herald.api.design.RunOptions;
import org.herald.api.hardware.HardwareExporter;
import org.herald.api.optics.Setup;
import org.herald.api.optics.Squeezer;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.PathReport;
import org.herald.api.solver.Solution;
import org.herald.api.solver.SolveResult;
import org.junit.jupiter.api.Test;

/** What happens to the claim "global" when the solver or the simulator lets the optimizer down. */
class EarnedOptimalityTest {
    private static final DesignRequest REQUEST = DesignRequest.builder(balanced(12))
            .patterns(patterns("5 4 3"))
            .effort(0.01)
            .build();
    private static final RunOptions ONE_THREAD = RunOptions.DEFAULT.withThreads(1);

    /** The solver notices a jump within one call itself, so this one is planted behind its back. */
    @Test
    void aJumpThatTheSolverCannotSeeIsNoticedAndRepaired() throws Exception {
        TamperingSolver jumping = new TamperingSolver(result -> {
            List<Solution> solutions = new ArrayList<>(result.solutions());
            if (solutions.size() == 720) {
                solutions.set(500, solutions.get(0));
            }
            return new SolveResult(solutions, result.paths());
        });
        DesignResult result = optimizerOn(jumping).design(REQUEST, ONE_THREAD.withTop(RunOptions.ALL));
        assertEquals(722, jumping.paths(), "both paths that met are tracked again");
        assertEquals(720, result.candidates().size());
        assertEquals(Optimality.GLOBAL, result.best().optimality());
    }

    @Test
    void aPathThatKeepsFailingForfeitsTheClaim() throws Exception {
        TamperingSolver failing = new TamperingSolver(result -> {
            List<PathReport> paths = new ArrayList<>(result.paths());
            paths.set(
                    0,
                    new PathReport(
                            paths.get(0).index(),
                            PathFate.FAILED,
                            -1,
                            1,
                            paths.get(0).end()));
            return new SolveResult(result.solutions(), paths);
        });
        DesignResult result = optimizerOn(failing).design(REQUEST, ONE_THREAD);
        assertEquals(Optimality.BEST_FOUND, result.best().optimality());
        assertEquals(1, result.coverage().failedPaths());
        assertTrue(result.patterns().get(0).note().contains("failed"));
    }

    @Test
    void aSetupThatDoesNotReplayIsAnErrorAndNoResult() {
        HardwareExporter skewed = (HardwareExporter) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {HardwareExporter.class}, (proxy, method, arguments) -> {
                    Setup right = (Setup) method.invoke(EXPORTER, arguments);
                    return new Setup(
                            right.squeezers().stream()
                                    .map(squeezer -> new Squeezer(squeezer.r() * 1.0001))
                                    .toList(),
                            right.unitary(),
                            right.mesh());
                });
        HeraldingOptimizer optimizer = new DefaultHeraldingOptimizer(SOLVER, skewed, SIMULATOR);
        assertTrue(assertThrows(
                        IllegalStateException.class,
                        () -> optimizer.design(
                                DesignRequest.builder(balanced(6)).build()))
                .getMessage()
                .contains("does not confirm"));
    }
}
