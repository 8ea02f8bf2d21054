package org.herald.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.herald.api.solver.Coefficient;
import org.herald.api.solver.Equations;
import org.herald.api.solver.Polynomial;
import org.herald.api.solver.Solution;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.herald.solver.algebra.LinearFamily;
import org.herald.solver.algebra.ScaledEquations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Equations that combine the minors of a matrix: their number of roots is the degree of a Grassmannian. */
class LinearFamilyTest {
    private static Polynomial minor(int rows, int columns) {
        if (rows == 0) {
            return Polynomial.ONE;
        }
        Polynomial sum = Polynomial.ZERO;
        int sign = 1;
        for (int rest = columns; rest != 0; rest &= rest - 1, sign = -sign) {
            Polynomial entry = Polynomial.variable(
                    "x" + Integer.numberOfTrailingZeros(rows) + Integer.numberOfTrailingZeros(rest));
            sum = sum.plus(entry.times(minor(rows & (rows - 1), columns - Integer.lowestOneBit(rest)))
                    .times(sign));
        }
        return sum;
    }

    /** @param unit the size of the roots */
    private static List<Polynomial> combinations(int height, int width, long unit, SplittableRandom random) {
        List<Polynomial> equations = new ArrayList<>();
        while (equations.size() < height * width) {
            Polynomial sum = Polynomial.ZERO;
            for (int rows = 0; rows < 1 << height; rows++) {
                for (int columns = 0; columns < 1 << width; columns++) {
                    if (Integer.bitCount(rows) == Integer.bitCount(columns)) {
                        long scale = (long) Math.pow(unit, Integer.bitCount(rows));
                        sum = sum.plus(minor(rows, columns)
                                .times(Coefficient.of(random.nextLong(-1_000_000_000, 1_000_000_000), scale)));
                    }
                }
            }
            equations.add(sum);
        }
        return equations;
    }

    private static Equations of(List<Polynomial> polynomials) {
        return Equations.of(polynomials.toArray(Polynomial[]::new));
    }

    @ParameterizedTest
    @CsvSource({"2, 5, 1", "2, 5, 100000", "3, 3, 1"})
    void fortyTwoPlanesMeetTheGivenOnesAndNoPathToThemIsWasted(int height, int width, long unit)
            throws InterruptedException {
        Equations system = of(combinations(height, width, unit, new SplittableRandom(unit)));
        HomotopySolver solver = new HomotopySolver();

        SolveResult result = solver.solve(system, SolveOptions.DEFAULT);

        assertTrue(result.isComplete());
        assertEquals(42, result.paths().size());
        assertEquals(42, result.solutions().size());
        assertEquals(
                42,
                solver.certify(
                                system,
                                result.solutions().stream().map(Solution::x).toList(),
                                SolveOptions.DEFAULT)
                        .size());
    }

    @Test
    void aMemberWithAnEquationTwiceHasACurveAndNoRoot() throws InterruptedException {
        List<Polynomial> equations = combinations(2, 5, 1, new SplittableRandom(1));
        equations.set(0, equations.get(1).times(3));

        SolveResult result = new HomotopySolver().solve(of(equations), SolveOptions.DEFAULT);

        assertEquals(List.of(), result.solutions());
        assertTrue(!result.isComplete() || !result.nonIsolated().isEmpty());
    }

    @Test
    void aRootOfAnySizeIsFoundOrMissedAloud() throws InterruptedException {
        // Linear in the two brackets, u and v, so there are two roots. One has y near 1e18.
        SolveResult result = new HomotopySolver().solve(Equations.parse("""
                3*(y-x^6) + 7*(x^2/1024-x) + u + 2*v - 1; 2*(y-x^6) - 5*(x^2/1024-x) + 11*u + v + 3;
                13*(y-x^6) + (x^2/1024-x) - 3*u + 7*v + 9; (y-x^6) + 3*(x^2/1024-x) + 4*u - 5*v + 2;"""), SolveOptions.DEFAULT);

        assertTrue(result.solutions().size() == 2 || !result.isComplete());
    }

    /** Six random combinations of these polynomials, by the route that only larger systems take by themselves. */
    private static Optional<SolveResult> throughRandomMember(String polynomials) {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < 6; row++) {
            for (String polynomial : polynomials.split(" ", -1)) {
                text.append("+%d*(%s)".formatted(random.nextInt(1, 1000), polynomial));
            }
            text.append(';');
        }
        Equations system = Equations.parse(text.toString());
        SolverCall call =
                new SolverCall(new ServiceLifetime(), SolveOptions.DEFAULT, 1, 1000, HomotopySolver.COUNTING_WORK);
        return new RandomMemberSolve(call, LinearFamily.of(system).orElseThrow(), ScaledEquations.of(system))
                .attempt(0);
    }

    @Test
    void aRootAtWhichTheWholeBasisVanishesIsKept() {
        SolveResult result =
                throughRandomMember("a b c d e f a*e-b*d a*f-c*d b*f-c*e").orElseThrow();

        assertTrue(result.isComplete());
        assertEquals(5, result.solutions().size());
        assertEquals(1, Systems.rootAt(result, 1e-12, 0, 0, 0, 0, 0, 0).multiplicity());
    }

    @Test
    void aFamilyWhoseBasisVanishesOnALineIsLeftToTheDirectRoute() {
        assertEquals(Optional.empty(), throughRandomMember("b c d e f a*e-b*d a*f-c*d b*f-c*e"));
    }

    /** The member is a gap away from one with roots at infinity, or with a line. It has all five roots. */
    @ParameterizedTest
    @ValueSource(strings = {"1e-6", "1e-14", "1e-20"})
    void aNearlyDegenerateMemberKeepsItsRootsOrWarns(String gap) {
        for (String polynomials : List.of(
                "a b c d e f 1 a*e-b*d+3*(a*f-c*d)-7*(b*f-c*e) G*(a*f-c*d) G*(b*f-c*e)",
                "a-3*b d-3*e c f G G*a G*d a*e-b*d a*f-c*d b*f-c*e")) {
            SolveResult result =
                    throughRandomMember(polynomials.replace("G", gap)).orElseThrow();

            assertTrue(result.solutions().size() == 5 || !result.isComplete(), polynomials);
        }
    }

    @ParameterizedTest
    @CsvSource({"x*y - x, true", "x*y - 1.25*x, false", "x*y - 1.000000001*x, false", "x^2*y - x, false"})
    void onlyABasisLikeMinorsMakesAFamily(String shared, boolean expected) {
        Equations system = Equations.parse("(%1$s) + 3*y + 1; 5*(%1$s) + 7*y + 4;".formatted(shared));

        assertEquals(expected, LinearFamily.of(system).isPresent());
    }
}
