package org.herald.optimizer.control;

import static org.herald.optimizer.Fixtures.SOLVER;
import static org.herald.optimizer.Fixtures.patterns;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.solver.PolynomialSystem;
import org.herald.api.solver.Solution;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.herald.api.solver.SolvedInstance;
import org.herald.linalg.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class StartRootsTest {
    /** Counts for a generic target, from Gröbner bases modulo a prime. */
    @ParameterizedTest
    @CsvSource({
        "4 4 4; 5 4 3; 6 3 3; 5 4 4; 5 5 3; 6 4 3; 7 3 3, 720",
        "5 5 2; 6 4 2; 6 5 2; 7 4 2, 600",
        "7 3 2; 8 3 2, 300"
    })
    void theSquarePatternsHaveTheirExactRootCounts(String list, long count) {
        patterns(list)
                .forEach(pattern -> assertEquals(
                        count,
                        ControlSystems.withStartRoots().of(pattern, false).rootBound(),
                        pattern.toString()));
    }

    static Stream<DetectionPattern> displaced() {
        return Stream.concat(
                StartRootsGenerator.shippedSystems(true).stream().map(ControlSystem::pattern),
                patterns("2 3; 3 2 4").stream());
    }

    @ParameterizedTest
    @MethodSource("displaced")
    void aDisplacedPatternShipsAsManyDistinctRootsAsItHas(DetectionPattern pattern) {
        ControlSystem system = ControlSystems.withStartRoots().of(pattern, true);
        SolvedInstance start = system.fullStart().orElseThrow();
        PolynomialSystem.Evaluator equations =
                system.family().at(start.parameters()).newEvaluator();
        double[] values = new double[2 * system.shape().rank()];
        double[] jacobian = new double[values.length * system.shape().rank()];
        Set<Long> distinct = new HashSet<>();
        for (List<Complex> root : start.roots()) {
            double[] x = Complex.interleave(root);
            equations.evaluate(x, values, jacobian);
            assertTrue(
                    Vectors.norm(values) < 1e-12 * (1 + Vectors.norm(x)) * Vectors.norm(jacobian), pattern.toString());
            distinct.add(Math.round(1e8
                    * IntStream.range(0, x.length)
                            .mapToDouble(at -> Math.sqrt(at + 2) * x[at])
                            .sum()));
        }
        assertEquals(DisplacedRootCounts.of(pattern), distinct.size());
    }

    static List<DetectionPattern> shipped() {
        return StartRootsGenerator.shippedSystems(false).stream()
                .map(ControlSystem::pattern)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void theShippedPointsAreDistinctRootsAndATotalDegreeHomotopyFindsNoOther(DetectionPattern pattern)
            throws Exception {
        ControlSystem system = ControlSystems.withStartRoots().of(pattern, false);
        SolvedInstance start = system.fullStart().orElseThrow();
        SolveResult fresh = SOLVER.solve(system.family().at(start.parameters()), SolveOptions.DEFAULT.withSeed(77));
        assertEquals(start.roots().size(), fresh.solutions().size());
        for (Solution solution : fresh.solutions()) {
            assertEquals(
                    1,
                    start.roots().stream()
                            .filter(root -> IntStream.range(0, root.size())
                                    .allMatch(at -> root.get(at)
                                                    .minus(solution.x().get(at))
                                                    .abs()
                                            < 1e-7 * (1 + root.get(at).abs())))
                            .count());
        }
    }
}
