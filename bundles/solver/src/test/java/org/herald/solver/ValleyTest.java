package org.herald.solver;

import static org.herald.solver.Systems.rootAt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.herald.api.solver.Equations;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.Solution;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Isolated multiple roots from which a valley leads away, along which the equations vanish to double precision. */
class ValleyTest {
    private static final int SEEDS = 3;

    private static SolveResult solve(String system, int seed) throws InterruptedException {
        return new HomotopySolver().solve(Equations.parse(system), SolveOptions.DEFAULT.withSeed(seed));
    }

    private static List<Integer> multiplicities(SolveResult result) {
        return result.solutions().stream().map(Solution::multiplicity).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "(x-y)^4; x-2049/2048*y;, 1, 4",
        "(x-y)^12; x-9/8*y;, 1, 12",
        "(x-y)^4*x; (x-2049/2048*y)*y^4;, 1, 25",
        "(x-y)^4*x; (x-2049/2048*y)*y^4; (z-1)*z^2;, 2, 75",
        "(x-y)^4*x; (x-2049/2048*y)*y^4; sqrt(2)*z^3;, 1, 75",
        "(x-y)^4*(x-1); (x-1-2049/2048*(y-1))*(y-1)^2;, 1, 15",
        "(x^2-2-y)^4; x^2-2-2049/2048*y;, 2, 8"
    })
    void aValleyIsNoCurve(String system, int roots, int withMultiplicity) throws InterruptedException {
        for (int seed = 1; seed <= SEEDS; seed++) {
            SolveResult result = solve(system, seed);

            assertEquals(List.of(), result.nonIsolated());
            assertTrue(result.isComplete());
            assertEquals(roots, result.solutions().size());
            assertEquals(
                    withMultiplicity,
                    multiplicities(result).stream().mapToInt(each -> each).sum());
        }
    }

    @Test
    void aValleyIsToldFromALineBesideIt() throws InterruptedException {
        for (int seed = 1; seed <= SEEDS; seed++) {
            SolveResult result = solve("(x-y)^4*(x+y-3); (x-2049/2048*y)*(x+y-3);", seed);

            assertTrue(result.isComplete());
            assertEquals(4, rootAt(result, 1e-9, 0, 0).multiplicity());
            assertEquals(6, result.count(PathFate.NON_ISOLATED));
        }
    }

    /** The one isolated root has multiplicity 12, and its valley is too low for double-double as well. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "(x-y)^12; x-2049/2048*y;",
                "(x-y)^12*(x+y-3); (x-2049/2048*y)*(x+y-3);",
                "(x-y)^12; x-2049/2048*y; sqrt(2)*z-1;"
            })
    void aRootInADeepValleyIsFoundOrMissedWithAWarning(String system) throws InterruptedException {
        for (int seed = 1; seed <= SEEDS; seed++) {
            SolveResult result = solve(system, seed);

            assertTrue(!result.isComplete() || multiplicities(result).equals(List.of(12)), "seed " + seed);
        }
    }

    @Test
    void aValleyIsNoCurveInTooManyVariablesForACensus() throws InterruptedException {
        String others = IntStream.range(0, 30).mapToObj(j -> "z" + j + "-1;").collect(Collectors.joining());

        SolveResult result = solve("(x-y)^4; x-2049/2048*y;" + others, 1);

        assertEquals(List.of(), result.nonIsolated());
        assertTrue(!result.isComplete() || multiplicities(result).equals(List.of(4)));
    }

    @Test
    void aCurveThatSquareRootsMakeStaysOne() throws InterruptedException {
        SolveResult result = solve("(x+sqrt(2)*y-1)*x; (sqrt(2)*x+2*y-sqrt(2))*(y-3);", 1);

        assertTrue(result.isComplete());
        assertEquals(List.of(1), multiplicities(result));
        assertFalse(result.nonIsolated().isEmpty());
    }

    /** Towards these double lines, rounding makes what is left of the values repeat from one step to the next. */
    @Test
    void aMultipleCurveIsNoValley() throws InterruptedException {
        SolveResult result = solve("(2*x+y+5)^2*(x+z+1)^2; (z-2*x+2)*(x+z+1); (2*x+y+5)^2*(4*y-x)^2;", 1);

        assertEquals(32, result.count(PathFate.NON_ISOLATED));
    }
}
