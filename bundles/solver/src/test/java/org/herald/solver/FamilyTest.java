package org.herald.solver;

import static org.herald.solver.Systems.rootAt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.PathReport;
import org.herald.api.solver.PolynomialFamily;
import org.herald.api.solver.PolynomialSolver;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.herald.api.solver.SolvedInstance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(booleans = {false, true})
class FamilyTest {
    private static final List<Complex> GENERIC =
            List.of(new Complex(0.6, 0.7), new Complex(-0.3, 0.9), new Complex(-0.3, -1.6));
    private static final SolvedInstance ONE_ROOT = new SolvedInstance(GENERIC, List.of(List.of(Complex.ONE)));

    private final PolynomialSolver solver = new HomotopySolver();

    private final PolynomialFamily quartics;

    FamilyTest(boolean offersProgram) {
        quartics = new Quartics(offersProgram);
    }

    private SolveResult track(double a, double b, double c) throws InterruptedException {
        SolvedInstance start = solver.complete(quartics, ONE_ROOT, OptionalInt.of(4), SolveOptions.DEFAULT);
        SolveResult result = solver.track(
                quartics, start, List.of(Complex.of(a), Complex.of(b), Complex.of(c)), SolveOptions.DEFAULT);
        assertTrue(result.isComplete());
        return result;
    }

    @Test
    void monodromyFindsAllRootsFromOneAndThenStops() throws InterruptedException {
        for (int seed = 1; seed <= Systems.SEEDS; seed++) {
            OptionalInt claimed = seed % 2 == 0 ? OptionalInt.empty() : OptionalInt.of(5);
            List<List<Complex>> roots = solver.complete(
                            quartics, ONE_ROOT, claimed, SolveOptions.DEFAULT.withSeed(seed))
                    .roots();
            assertEquals(4, roots.size());
            Complex product = roots.stream().map(root -> root.get(0)).reduce(Complex.ONE, Complex::times);
            assertEquals(
                    0, product.minus(GENERIC.get(2).dividedBy(GENERIC.get(0))).abs(), 1e-13);
        }
    }

    @Test
    void tracksToDegenerateMembers() throws InterruptedException {
        assertEquals(4, rootAt(track(1, 0, 0), 0, 0).multiplicity());
        assertEquals(2, rootAt(track(1, -4, 3), 1e-10, 1).multiplicity());
        assertEquals(3, track(0, 1, -2).count(PathFate.DIVERGED));
    }

    /** On x² = p² the predictor is exact, so the last Newton step is tiny beside the point before the end. */
    @Test
    void aDoubleRootThatIsApproachedInAStraightLineIsNotTakenForSimple() throws InterruptedException {
        PolynomialFamily squares = new PolynomialFamily() {
            @Override
            public int variableCount() {
                return 1;
            }

            @Override
            public int parameterCount() {
                return 1;
            }

            @Override
            public List<Integer> degrees() {
                return List.of(2);
            }

            @Override
            public Evaluator newEvaluator() {
                return (point, parameters, velocity, values, jacobian, rates) -> {
                    Complex x = new Complex(point[0], point[1]);
                    Complex p = new Complex(parameters[0], parameters[1]);
                    put(x.times(x).minus(p.times(p)), values);
                    put(x.times(2), jacobian);
                    put(p.times(new Complex(velocity[0], velocity[1])).times(-2), rates);
                };
            }
        };
        for (int turn = 1; turn <= 20; turn++) {
            List<Complex> p = List.of(Complex.polar(1, turn));

            SolveResult result = solver.track(
                    squares, new SolvedInstance(p, List.of(p)), List.of(Complex.ZERO), SolveOptions.DEFAULT);

            assertEquals(0, result.count(PathFate.REGULAR));
        }
    }

    private static void put(Complex number, double[] parts) {
        parts[0] = number.re();
        parts[1] = number.im();
    }

    @Test
    void aPathWithoutRepairsFailsAtOnceAndTooManyAreRefused() throws InterruptedException {
        SolvedInstance twice = new SolvedInstance(GENERIC, List.of(List.of(Complex.ONE), List.of(Complex.ONE)));
        List<Complex> target = List.of(Complex.ONE, Complex.ONE, Complex.I);

        SolveResult bare = solver.track(quartics, twice, target, SolveOptions.DEFAULT.withRepairs(0));
        SolveResult repaired = solver.track(quartics, twice, target, SolveOptions.DEFAULT);

        assertEquals(1, bare.count(PathFate.FAILED));
        assertTrue(4 * bare.paths().get(1).steps() < repaired.paths().get(1).steps());
        assertThrows(InvalidInputException.class, () -> SolveOptions.DEFAULT.withRepairs(4));
    }

    @Test
    void hugeAndTinyRootsStayRegular() throws InterruptedException {
        assertEquals(1, rootAt(track(1e-24, -1, 1), 1e-7, 1e8).multiplicity());
        assertEquals(1, rootAt(track(1, 0, -1e-40), 1e-12, 1e-10).multiplicity());
        assertEquals(1, rootAt(track(1, 0, -1e40), 1e-12, 1e10).multiplicity());
    }

    @Test
    void twoPathsNeverShareASimpleRoot() throws InterruptedException {
        SolvedInstance twice = new SolvedInstance(GENERIC, List.of(List.of(Complex.ONE), List.of(Complex.ONE)));
        SolveResult result =
                solver.track(quartics, twice, List.of(Complex.ONE, Complex.ONE, Complex.I), SolveOptions.DEFAULT);
        assertEquals(
                List.of(PathFate.REGULAR, PathFate.FAILED),
                result.paths().stream().map(PathReport::fate).toList());
        assertEquals(1, result.solutions().get(0).multiplicity());
    }

    @Test
    void refusesParametersThatDoNotFit() {
        for (List<Complex> target : List.of(List.of(Complex.ONE), Collections.nCopies(3, Complex.of(Double.NaN)))) {
            assertThrows(
                    InvalidInputException.class, () -> solver.track(quartics, ONE_ROOT, target, SolveOptions.DEFAULT));
        }
    }
}
