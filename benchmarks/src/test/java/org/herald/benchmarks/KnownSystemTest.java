package org.herald.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.herald.api.solver.Equations;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.Polynomial;
import org.herald.api.solver.PolynomialSolver;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.herald.solver.HomotopySolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KnownSystemTest {
    private final PolynomialSolver solver = new HomotopySolver();

    @ParameterizedTest
    @EnumSource
    void everyRootIsFoundForTwentySeeds(KnownSystem system) throws InterruptedException {
        Equations equations = system.equations();
        for (int seed = 1; seed <= 20; seed++) {
            SolveResult result = solver.solve(equations, SolveOptions.DEFAULT.withSeed(seed));
            assertEquals(system.roots(), result.solutions().size(), "seed " + seed);
            assertEquals(system.roots(), result.count(PathFate.REGULAR), "seed " + seed);
            assertTrue(result.isComplete(), "seed " + seed);
            assertTrue(result.solutions().stream().allMatch(root -> root.residual() < 1e-15), "seed " + seed);
        }
    }

    @Test
    void theSystemThatPhcpackGetsHasThePatternsRoots() throws InterruptedException {
        Equations written =
                Equations.parse(TwelvePhotons.equations(List.of(7, 3, 2)).toText());
        assertEquals(
                Polynomial.parse("21*c00 + 3*c11 + c22 + 21*c01 + 14*c02 + 6*c12")
                        .minus(Math.sqrt(132)),
                written.polynomials().get(0));
        assertEquals(
                300, solver.solve(written, SolveOptions.DEFAULT).solutions().size());
    }
}
