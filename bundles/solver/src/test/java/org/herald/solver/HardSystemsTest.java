package org.herald.solver;

import static org.herald.solver.Systems.rootAt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.api.solver.Equations;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.PathReport;
import org.herald.api.solver.PolynomialSystem;
import org.herald.api.solver.Solution;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Systems whose roots are known in closed form, each over several seeds. */
class HardSystemsTest {
    private static List<SolveResult> solve(PolynomialSystem system) throws InterruptedException {
        List<SolveResult> results = new ArrayList<>();
        for (int seed = 1; seed <= Systems.SEEDS; seed++) {
            SolveResult result = new HomotopySolver().solve(system, SolveOptions.DEFAULT.withSeed(seed));
            assertTrue(result.isComplete(), "seed " + seed);
            results.add(result);
        }
        return results;
    }

    private static List<SolveResult> solve(String text) throws InterruptedException {
        return solve(Equations.parse(text));
    }

    private static List<SolveResult> solveBothWays(String text) throws InterruptedException {
        return Stream.concat(solve(text).stream(), solve(Systems.bare(Equations.parse(text))).stream())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "x + y^2; y - x^2 + x*y;, 0, 0, 1, 4",
        "(x-1)^3; y - x^2;, 1, 1, 3, 1",
        "29/16*x^3 - 2*x*y; y - x^2;, 0, 0, 3, 1",
        "x^3; y^4;, 0, 0, 12, 1",
        "(x-1)^2 + (y-1)^2; (x-1)^3 - (y-1)^5;, 1, 1, 6, 5",
        "x*(x-1); x*(y-2);, 1, 2, 1, 1",
        "(x^2+y^2-1)*(x-3); (x^2+y^2-1)*(y-2);, 3, 2, 1, 1",
        "(x+y-1)^2*(x-3); (x+y-1)^2*(y-2);, 3, 2, 1, 1",
        "x^2-1; y^2-1; x-y; (x-1)^2;, 1, 1, 1, 1",
        "x + y - 1; x + 1.0001*y - 2;, -9999, 10000, 1, 1",
        "(x-1e8)*(x-1); x*y - 1;, 1e8, 1e-8, 1, 2",
        "x*y - 1; x^2*y - 1e8;, 1e8, 1e-8, 1, 1",
        "(x-1)*(x-1.0001); y - x;, 1.0001, 1.0001, 1, 2"
    })
    void findsTheRootWithItsMultiplicity(String system, double x, double y, int multiplicity, int roots)
            throws InterruptedException {
        for (SolveResult result : solveBothWays(system)) {
            Solution root = rootAt(result, 1e-9, x, y);
            assertEquals(multiplicity, root.multiplicity());
            assertTrue(root.real());
            assertEquals(roots, result.solutions().size());
            int position = result.solutions().indexOf(root);
            assertEquals(
                    Collections.nCopies(multiplicity, multiplicity == 1 ? PathFate.REGULAR : PathFate.SINGULAR),
                    result.paths().stream()
                            .filter(path -> path.solution() == position)
                            .map(PathReport::fate)
                            .toList());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"x*y - 1; x*y - 2;", "x + y - 1; x + y - 2;", "x - 1; 3;"})
    void reportsNoRootWhereThereIsNone(String system) throws InterruptedException {
        for (SolveResult result : solveBothWays(system)) {
            assertEquals(List.of(), result.solutions());
            assertEquals(result.paths().size(), result.count(PathFate.DIVERGED));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a+b+c+d; a*b+b*c+c*d+d*a; a*b*c+b*c*d+c*d*a+d*a*b; a*b*c*d-1;",
                "x*y; x*z; y*z;",
                "y-x^2; z-x^3; x*z-y^2;"
            })
    void pointsOnCurvesAreNeverRoots(String system) throws InterruptedException {
        for (SolveResult result : solveBothWays(system)) {
            assertEquals(List.of(), result.solutions());
            assertTrue(result.count(PathFate.NON_ISOLATED) > 0);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "x^4; x*(y-1);, 0",
        "y*z^2; y*z-y^3;, 0",
        "w - y*z; w^2*y*z + w*z + 5*y*z^3; 3*w^2 - w*y^3 + 3*w;, 5",
        "(1+x)*(3-x); (3-x)^3*(x+y);, 1"
    })
    void aCurveIsMentionedAndNoneOfItsPointsIsARoot(String system, int roots) throws InterruptedException {
        for (SolveResult result : solve(system)) {
            assertEquals(roots, result.solutions().size());
            assertFalse(result.nonIsolated().isEmpty());
        }
    }

    /** With these seeds a slice passes a solution at infinity, or its paths stall beside a multiple line. */
    @ParameterizedTest
    @CsvSource({
        "x*y*z-2*x*y; 2*x^2*y^2-2*y*z^3; 1-x^2*y*z;, 247, false",
        "3*x*y^2*z+2*x^2*z; z-2*x*y^2*z; x*y*z-3*x^2-3*z^2;, 279, true",
        "-3*x^2*y-2*x*y; -2*x*y^2*z-x^3; x^2*y^2+x*y^2*z-y;, 491, true"
    })
    void anUnluckySliceNeitherHidesNorInventsACurve(String system, long seed, boolean hasCurve)
            throws InterruptedException {
        SolveResult result = new HomotopySolver().solve(Equations.parse(system), SolveOptions.DEFAULT.withSeed(seed));
        assertEquals(hasCurve, !result.nonIsolated().isEmpty());
    }

    @Test
    void findsACurveBesideDivergingPathsOfALargerSystem() throws InterruptedException {
        SolveResult result = new HomotopySolver()
                .solve(Equations.parse("(1+x)*(3-x); (3-x)^3*(x+y); z^26 - 2;"), SolveOptions.DEFAULT);
        assertEquals(26, result.solutions().size());
        assertEquals(3, result.nonIsolated().get(0).get(0).re(), 1e-4);
    }

    /** Each has finite roots of about the size 1/gap, or its square root, beside paths that look the same for long. */
    @ParameterizedTest
    @ValueSource(strings = {"1e-7", "1e-10", "1e-13", "1e-16", "1e-19", "1e-25", "1e-60"})
    void aHugeRootIsFoundOrMissedWithAWarning(String gap) throws InterruptedException {
        Map<String, Integer> roots = Map.of(
                "x^2+y^2-1; x^2+(1+G)*y^2+x-2;", 4,
                "x+y-1; x+(1+G)*y-2;", 1,
                "x+y-1; (x+y)^2+x+(1+G)*y-7;", 1,
                "x+y-1; x+y+G*x*y-2;", 2);
        for (Map.Entry<String, Integer> system : roots.entrySet()) {
            SolveResult result = new HomotopySolver()
                    .solve(Equations.parse(system.getKey().replace("G", gap)), SolveOptions.DEFAULT);
            int found =
                    result.solutions().stream().mapToInt(Solution::multiplicity).sum();
            assertTrue(
                    found == system.getValue() || (found < system.getValue() && !result.isComplete()), system.getKey());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2+2*x-x*z; -x^2*z+2*y^2-y*z; x*y*z-2*y-2*y^2;, 2",
        "x^2+1.23456789012345*y^2-1; x^2+1.23456789012345*y^2+x-2.5;, 2",
        "x+sqrt(2)*y-1; sqrt(2)*x+2*y-3;, 0"
    })
    void pathsToInfinityRaiseNoAlarm(String system, int roots) throws InterruptedException {
        for (SolveResult result : solve(system)) {
            assertEquals(roots, result.solutions().size());
        }
    }

    /** The path winds 63 times before it closes, and only a circle of over 6,000 steps shows its pole. */
    @Test
    void exactCoefficientsGetACircleHoweverLongItIs() throws InterruptedException {
        Equations system =
                Equations.parse("x+1.2345678*y-1; x+1.2345678*y-2; z^7; w^9; u+1.2345678*v-x; u+1.2345678*v;");

        SolveResult result = new HomotopySolver().solvePaths(system, List.of(0L), SolveOptions.DEFAULT);

        assertEquals(PathFate.DIVERGED, result.paths().get(0).fate());
    }

    @Test
    void dropsRootsThatSolveOnlyTheSquaredSystem() throws InterruptedException {
        for (SolveResult result : solveBothWays("x^2 + y^2 - 1; x - y; 2*x*y - 1;")) {
            rootAt(result, 1e-13, Math.sqrt(0.5), Math.sqrt(0.5));
            assertEquals(2, result.solutions().size());
            assertEquals(2, result.count(PathFate.EXTRANEOUS));
        }
    }

    @Test
    void coefficientsMaySpanTwentyOrdersOfMagnitude() throws InterruptedException {
        for (SolveResult result : solve("(1e-10*x - 1)*(x - 1e-10); (1e10*y - 3)*(y - x);")) {
            rootAt(result, 1e-15, 1e10, 3e-10);
            rootAt(result, 1e-15, 1e10, 1e10);
            rootAt(result, 1e-15, 1e-10, 3e-10);
            rootAt(result, 1e-15, 1e-10, 1e-10);
        }
        for (SolveResult result : solve("1e-20*x^2 + x - 1;")) {
            rootAt(result, 1e-15, 1);
            rootAt(result, 1e-15, -1e20);
        }
    }

    @Test
    void doubleDoubleResolvesWhatDoubleCannot() throws InterruptedException {
        String wilkinson =
                IntStream.rangeClosed(1, 20).mapToObj(k -> "(x-" + k + ")").collect(Collectors.joining("*", "", ";"));
        for (SolveResult result : solve(wilkinson)) {
            IntStream.rangeClosed(1, 20)
                    .forEach(k -> assertTrue(rootAt(result, 1e-15, k).real()));
        }
        for (SolveResult result : solve("(x-1)*(x-1.0000000001); y - x;")) {
            assertEquals(1, rootAt(result, 1e-15, 1.0000000001, 1.0000000001).multiplicity());
        }
        for (SolveResult result : solve("(x-1)^10; (y-2)^2;")) {
            assertEquals(20, rootAt(result, 1e-10, 1, 2).multiplicity());
        }
    }

    /** With this seed one start root lies where the target is 1e-13 of its usual size, so the path starts at rest. */
    @Test
    void aPathThatHasNotYetMovedIsNotAtItsEnd() throws InterruptedException {
        String wilkinson =
                IntStream.rangeClosed(1, 20).mapToObj(k -> "(" + k + "-x)").collect(Collectors.joining("*", "", ";"));
        assertEquals(
                20,
                new HomotopySolver()
                        .solve(Equations.parse(wilkinson), SolveOptions.DEFAULT.withSeed(17))
                        .count(PathFate.REGULAR));
    }

    @Test
    void aTinyImaginaryPartIsNotReal() throws InterruptedException {
        for (SolveResult result : solve("(x-1)^2 + 1e-20; y - 1;")) {
            assertEquals(2, result.solutions().size());
            for (Solution root : result.solutions()) {
                assertFalse(root.real());
                assertEquals(1e-10, Math.abs(root.x().get(0).im()), 1e-20);
            }
        }
    }

    /** The condition of the root at 1/gap sweeps past every threshold of the endgame. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-4, 5e-5, 3e-5, 1e-5, 1e-6, 1e-7, 1e-8})
    void aHugeIllConditionedRootIsSimple(double gap) throws InterruptedException {
        for (SolveResult result : solveBothWays("x + y - 1; x + y + " + gap + "*y - 2;")) {
            rootAt(result, 1e-6, 1 - 1 / gap, 1 / gap);
            assertEquals(1, result.count(PathFate.REGULAR));
        }
    }

    /** Beside a coordinate of 1e-8, any fixed yardstick makes these equations look hopelessly ill-conditioned. */
    @Test
    void aHugeCoordinateBesideATinyOneIsNotInfinity() throws InterruptedException {
        for (int seed = 1; seed <= Systems.SEEDS; seed++) {
            PolynomialSystem system = Systems.bare(Equations.parse("x^3*y^3 - 1; 1e-8*x^2*y - 1;"));
            SolveResult result = new HomotopySolver().solve(system, SolveOptions.DEFAULT.withSeed(seed));
            assertTrue(rootAt(result, 1e-9, 1e8, 1e-8).condition() < 100);
            assertEquals(3, result.count(PathFate.REGULAR));
        }
    }

    @Test
    void sparseSystemsTakeAsManyPathsAsTheirMixedVolume() throws InterruptedException {
        for (SolveResult result : solve(Systems.cyclic(5))) {
            assertEquals(70, result.paths().size());
            assertEquals(70, result.solutions().size());
            assertEquals(10, result.solutions().stream().filter(Solution::real).count());
        }
    }

    @Test
    void bothStartSystemsFindTheSameRootsOfRandomSparseSystems() throws InterruptedException {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 30; trial++) {
            StringBuilder text = new StringBuilder();
            for (int term = 0; term < 12; term++) {
                String monomial = term % 4 == 3
                        ? ";"
                        : "*x^%d*y^%d*z^%d+".formatted(random.nextInt(3), random.nextInt(3), random.nextInt(3));
                text.append(random.nextInt(100, 999)).append(monomial);
            }
            Equations system = Equations.parse(text.toString());
            SolveResult sparse = new HomotopySolver().solve(system, SolveOptions.DEFAULT);
            SolveResult dense = new HomotopySolver().solve(Systems.bare(system), SolveOptions.DEFAULT);
            assertTrue(sparse.isComplete(), text::toString);
            assertEquals(dense.count(PathFate.REGULAR), sparse.count(PathFate.REGULAR), text::toString);
        }
    }
}
