package org.herald.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.api.InvalidInputException;
import org.herald.api.Monitor;
import org.herald.api.ServiceStoppedException;
import org.herald.api.exact.ExactOptions;
import org.herald.api.exact.ExactResult;
import org.herald.api.exact.UnfinishedException;
import org.herald.api.solver.Equations;
import org.herald.api.solver.Polynomial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GroebnerSolverTest {
    /** Cyclic-8, which takes far longer than any test waits. */
    private static final Equations HOPELESS = Equations.parse(IntStream.rangeClosed(1, 8)
            .mapToObj(length -> IntStream.range(0, length == 8 ? 1 : 8)
                    .mapToObj(first -> IntStream.range(first, first + length)
                            .mapToObj(j -> "x" + j % 8)
                            .collect(Collectors.joining("*")))
                    .collect(Collectors.joining("+", "", length == 8 ? "-1;" : ";")))
            .collect(Collectors.joining()));

    private final GroebnerSolver solver = new GroebnerSolver();

    /** The equations and eliminants are those of Fiurášek's Section IV, with a, b, c for the three wanted d_k. */
    static Stream<Arguments> patterns() {
        return Stream.of(
                Arguments.of(
                        "9*s*t*v + 6*v^3 - a; 9*(s*t + (s+t)*v + 2*v^2) - b; 3*(s + t + 3*v) - c;",
                        "15*v^3 - 3*c*v^2 + b*v - a"),
                Arguments.of(
                        "3*s*(s*t + 4*v^2) - a; 3*(s^2 + 4*v^2 + 2*s*(t + 4*v)) - b; 6*s + t + 8*v - c;",
                        "-1331*a^2 - 12*b^3 + 154*a*b*c + b^2*c^2 - 12*a*c^3 + (352*a*b + 32*b^2*c - 384*a*c^2)*v"
                                + " + (4704*a*c - 416*b^2)*v^2 + (96*b*c - 23520*a)*v^3 + (5520*b - 144*c^2)*v^4"
                                + " - 5760*c*v^5 + 14400*v^6"),
                Arguments.of(
                        "9*s^2*t + 24*v^3 + 36*s*v*(t + v) - a; 3*(s^2 + 6*s*(t + 2*v) + 4*v*(t + 3*v)) - b;"
                                + " 3*(2*s + t + 4*v) - c;",
                        "-1331*a^2 - 12*b^3 + 154*a*b*c + b^2*c^2 - 12*a*c^3"
                                + " + (4752*a*b - 144*b^2*c - 784*a*c^2 + 16*b*c^3)*v"
                                + " + (2112*b*c^2 - 5616*b^2 - 7296*a*c - 80*c^4)*v^2"
                                + " + (51072*a + 15168*b*c - 4800*c^3)*v^3 + (37680*c^2 - 117936*b)*v^4"
                                + " - 80640*c*v^5 + 282240*v^6"));
    }

    @ParameterizedTest
    @MethodSource("patterns")
    void givesThePapersEliminants(String system, String eliminant) throws InterruptedException {
        ExactResult result =
                solver.solve(Equations.parse(atRationalTarget(system)), ExactOptions.DEFAULT.withVariable("v"));
        assertEquals(0, result.dimension());
        assertEquals(OptionalLong.of(6), result.rootCount());
        assertEquals(
                monic(Polynomial.parse(atRationalTarget(eliminant))),
                monic(result.eliminant().orElseThrow()));
    }

    private static String atRationalTarget(String text) {
        return text.replace("a", "(27/5)").replace("b", "(-19/3)").replace("c", "(11/2)");
    }

    private static Polynomial monic(Polynomial polynomial) {
        return polynomial.times(
                polynomial.coefficient(polynomial.terms().firstKey()).reciprocal());
    }

    @Test
    void figure6bHasACurveUntilWLeaves33Roots() throws InterruptedException {
        Polynomial e = determinant("-");
        Polynomial f = determinant("+");
        Polynomial p = e.times(f);
        List<String> names = List.of("x", "y", "z");
        List<Polynomial> equations = new ArrayList<>();
        names.forEach(name -> equations.add(p.times(6).plus(euler(p, name))));
        assertEquals(
                1,
                solver.solve(Equations.of(names, equations), ExactOptions.DEFAULT)
                        .dimension());

        equations.add(difference(f, "y")
                .times(difference(e, "z"))
                .minus(difference(e, "y").times(difference(f, "z"))));
        ExactResult result = solver.solve(Equations.of(names, equations), ExactOptions.DEFAULT.withVariable("x"));
        assertEquals(0, result.dimension());
        assertEquals(OptionalLong.of(33), result.rootCount());
        assertEquals(33, result.eliminant().orElseThrow().degree());
    }

    /** det(I ± BK) for Fig. 6(b). */
    private static Polynomial determinant(String sign) {
        String[][] b = {
            {"0", "1", "1", "1"}, {"1", "1", "6/7", "-5/11"}, {"1", "6/7", "1", "2/3"}, {"1", "-5/11", "2/3", "1"}
        };
        String[] k = {"1", "x", "y", "z"};
        return minor(
                (row, column) ->
                        Polynomial.parse((row.equals(column) ? "1" : "0") + sign + b[row][column] + "*" + k[column]),
                List.of(0, 1, 2, 3));
    }

    private static Polynomial minor(BiFunction<Integer, Integer, Polynomial> entries, List<Integer> columns) {
        Polynomial sum = columns.isEmpty() ? Polynomial.ONE : Polynomial.ZERO;
        for (int at = 0; at < columns.size(); at++) {
            List<Integer> rest = new ArrayList<>(columns);
            Polynomial term = entries.apply(4 - columns.size(), rest.remove(at)).times(minor(entries, rest));
            sum = at % 2 == 0 ? sum.plus(term) : sum.minus(term);
        }
        return sum;
    }

    private static Polynomial euler(Polynomial polynomial, String variable) {
        return polynomial.derivative(variable).times(Polynomial.variable(variable));
    }

    private static Polynomial difference(Polynomial polynomial, String variable) {
        return euler(polynomial, variable).minus(euler(polynomial, "x"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x*y-1; x*y-2;        | -1 | 0  | 1",
                "(x-1/2)^3;           | 0  | 3  | 8*x^3 - 12*x^2 + 6*x - 1",
                "x^2-1; x^3-1;        | 0  | 1  | x - 1",
                "x^2-y; 0.25-y^2; 0;  | 0  | 4  | 4*y^2 - 1",
                "x^2+y^2-1;           | 1  | -1 | 0",
                "x-z; y^2-x+z-2;      | 1  | -1 | y^2 - 2",
                "x-y^2;               | 1  | -1 | 0",
                "x+y-y-x;             | 2  | -1 | 0"
            })
    void describesEveryKindOfSolutionSet(String system, int dimension, long roots, String eliminant)
            throws InterruptedException {
        ExactResult result = solver.solve(Equations.parse(system), ExactOptions.DEFAULT);
        assertEquals(dimension, result.dimension());
        assertEquals(roots, result.rootCount().orElse(-1));
        assertEquals(eliminant, result.eliminant().orElse(Polynomial.ZERO).toString());
    }

    @ParameterizedTest
    @CsvSource({"x - i;, x, complex", "x - sqrt(2);, x, rational", "x - 1;, y, no variable 'y'"})
    void refusesWhatItCannotAnswerExactly(String system, String variable, String cause) {
        ExactOptions options = ExactOptions.DEFAULT.withVariable(variable);
        assertTrue(assertThrows(InvalidInputException.class, () -> solver.solve(Equations.parse(system), options))
                .getMessage()
                .contains(cause));
    }

    @Test
    void endsAtItsTimeLimit() {
        ExactOptions options = ExactOptions.DEFAULT.withTimeLimit(Duration.ofMillis(200));
        assertTrue(assertThrows(UnfinishedException.class, () -> solver.solve(HOPELESS, options))
                .getMessage()
                .contains("0.2 s"));
    }

    @Test
    void endsMidwayWhenInterruptedOrStopped() {
        assertThrows(
                InterruptedException.class, () -> solver.solve(HOPELESS, midway(Thread.currentThread()::interrupt)));
        assertFalse(Thread.interrupted());
        assertThrows(ServiceStoppedException.class, () -> solver.solve(HOPELESS, midway(solver::deactivate)));
    }

    private static ExactOptions midway(Runnable action) {
        AtomicInteger checks = new AtomicInteger();
        return ExactOptions.DEFAULT.withMonitor(new Monitor() {
            @Override
            public boolean isStopRequested() {
                if (checks.incrementAndGet() == 1000) {
                    action.run();
                }
                return false;
            }
        });
    }
}
