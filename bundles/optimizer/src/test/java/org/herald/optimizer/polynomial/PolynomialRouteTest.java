package org.herald.optimizer.polynomial;

import static org.herald.optimizer.Fixtures.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.design.DampingMethod;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.Optimality;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.solver.Monomial;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.PathReport;
import org.herald.api.solver.Polynomial;
import org.herald.api.solver.PolynomialSolver;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.herald.optimizer.Fixtures;
import org.herald.optimizer.damping.ConvexDamping;
import org.herald.optimizer.damping.Damping;
import org.herald.optimizer.damping.DampingSolver;
import org.herald.optimizer.state.BargmannState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolynomialRouteTest {
    private final DampingSolver route = new PolynomialDamping(Fixtures.SOLVER, SolveOptions.DEFAULT);

    /** A B in the paper's form, from the rows of its heralding block's upper triangle. */
    private static ComplexMatrix control(String triangle) {
        String[][] rows = Arrays.stream(triangle.split(";"))
                .map(row -> row.trim().split(" "))
                .toArray(String[][]::new);
        return ComplexMatrix.of(
                rows.length + 1,
                (row, column) -> row == 0 || column == 0
                        ? Complex.of(row == column ? 0 : 1)
                        : Polynomial.parse(rows[Math.min(row, column) - 1][Math.abs(row - column)])
                                .coefficient(Monomial.ONE)
                                .toComplex());
    }

    private static void assertGlobal(double probability, DesignRequest.Builder request) throws Exception {
        DesignResult result = Fixtures.design(request.method(DampingMethod.POLYNOMIAL));
        assertRelative(probability, Fixtures.probability(result), 1e-8);
        assertEquals(Optimality.GLOBAL, result.best().optimality());
    }

    @ParameterizedTest
    @CsvSource({", 0.01320060116", "8, 0.003450739363"})
    void designsTheBalancedSixPhotonState(Double decibels, double probability) throws Exception {
        assertGlobal(
                probability,
                DesignRequest.builder(Fixtures.balanced(6))
                        .patterns(Fixtures.patterns("3 3; 4 2"))
                        .maxSqueezingDb(decibels));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "Fig. 6(a), i 6/7 -5/11; i 2/3; i, 3 3 3, , 0.001507069686",
        "Fig. 6(b), 1 6/7 -5/11; 1 2/3; 1, 3 3 3, , 0.001643655865",
        "Fig. 6(c), 2 1 1; 2 1; 2, 3 3 3, , 0.001626602281",
        "Fig. 6(a) under a limit, i 6/7 -5/11; i 2/3; i, 2 2 2, 8, 0.0005821293359",
        "two squeezers at the limit, 1 -1; 1, 2 2, 8, 0.01992363749",
        "four detectors, 1.28+0.292i 1.747+1.016i 0.787-2.104i 0.787-1.571i; 0.924-0.983i -1.521+0.853i 2.239-1.212i;"
                + " 0.532-0.445i 0.973+0.092i; 0.284+0.247i, 3 2 2 2, , 0.000705896603"
    })
    void dampsAGivenMatrix(String name, String block, String pattern, Double decibels, double probability)
            throws Exception {
        assertGlobal(
                probability,
                DesignRequest.builder(new Goal.Control(control(block)))
                        .patterns(Fixtures.patterns(pattern))
                        .maxSqueezingDb(decibels));
    }

    /** Two-mode squeezed vacuum: both squeezers are always equal, so D is a square and has no gradient anywhere. */
    @ParameterizedTest
    @CsvSource({"1, 0.75", "0.5, 0.25"})
    void heraldsAFockStateAsTheClosedFormSays(double limit, double x) throws InterruptedException {
        Damping damping = route.optimise(BargmannState.of(control("0")), DetectionPattern.of(3), limit)
                .orElseThrow();
        assertEquals(x, damping.x().get(0), 1e-10);
        assertEquals(Math.log(x * x * x * (1 - x)), damping.logWeight(), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 6/7 -5/11; 1 2/3; 1", "2 1 1; 2 1; 2", "1 -1 -1; 1 -1; 1", "0 0 0; 0 0; 0"})
    void degenerateMatricesAgreeWithTheConvexMethodUnderALimit(String block) throws InterruptedException {
        assertRoutesAgree(control(block), DetectionPattern.of(3, 3, 3), 0.7);
    }

    /** With all X_j = 0.15, A has the eigenvalues 0.75, 0.75, −0.75 and 0.6. */
    @Test
    void threeSqueezersMaySitAtTheLimit() throws InterruptedException {
        Damping damping = route.optimise(
                        BargmannState.of(control("3 -2 -2; 3 -2; 3")), DetectionPattern.of(4, 4, 4), 0.75)
                .orElseThrow();
        damping.x().forEach(x -> assertEquals(0.15, x, 1e-9));
        assertTrue(damping.optimal());
    }

    @Test
    void theRoutesAgreeOnFourDetectorsUnderALimit() throws InterruptedException {
        assertRoutesAgree(Fixtures.randomControl(4, 0, new SplittableRandom(3)), DetectionPattern.of(3, 2, 2, 2), 0.7);
    }

    @Test
    void theRoutesAgreeOnRandomMatrices() throws InterruptedException {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 96; trial++) {
            int detectors = 1 + trial % 3;
            boolean real = trial % 2 == 0;
            ComplexMatrix drawn = Fixtures.randomControl(detectors, trial % 5 == 0 ? 0.3 : 0, random);
            ComplexMatrix b = ComplexMatrix.of(
                    detectors + 1,
                    (row, column) -> real ? Complex.of(drawn.get(row, column).re()) : drawn.get(row, column));
            DetectionPattern pattern = DetectionPattern.of(Arrays.copyOf(new int[] {2 + trial % 4, 2, 1}, detectors));
            assertRoutesAgree(b, pattern, trial % 4 < 2 ? 1 : random.nextDouble(0.4, 0.9));
        }
    }

    @Test
    void theRoutesAgreeForSeveralSignalModes() throws InterruptedException {
        SplittableRandom random = new SplittableRandom(2);
        ComplexMatrix drawn = ComplexMatrix.of(
                4, (row, column) -> Fixtures.randomComplex(random).times(0.15));
        ComplexMatrix b = ComplexMatrix.of(4, (row, column) -> drawn.get(Math.min(row, column), Math.max(row, column)));
        assertRoutesAgree(b, DetectionPattern.of(2, 3), 1);
        assertRoutesAgree(b, DetectionPattern.of(2, 3), 0.75);
    }

    private void assertRoutesAgree(ComplexMatrix b, DetectionPattern pattern, double limit)
            throws InterruptedException {
        Damping convex = new ConvexDamping()
                .optimise(BargmannState.of(b), pattern, limit)
                .orElseThrow();
        Damping polynomial = route.optimise(BargmannState.of(b), pattern, limit).orElseThrow();
        String which = b + " " + pattern + " " + limit;
        assertEquals(convex.logWeight(), polynomial.logWeight(), 1e-8, which);
        for (int j = 0; j < pattern.detectors(); j++) {
            assertRelative(convex.x().get(j), polynomial.x().get(j), 1e-5);
        }
        assertTrue(polynomial.optimal(), which);
    }

    @Test
    void aLostPathForfeitsTheClaimOfOptimality() throws InterruptedException {
        PolynomialSolver losing = (PolynomialSolver) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {PolynomialSolver.class}, (proxy, method, arguments) -> {
                    SolveResult result = (SolveResult) method.invoke(Fixtures.SOLVER, arguments);
                    List<PathReport> paths = new ArrayList<>(result.paths());
                    if (paths.size() == 8) {
                        paths.set(
                                7,
                                new PathReport(
                                        7, PathFate.FAILED, -1, 1, paths.get(7).end()));
                    }
                    return new SolveResult(result.solutions(), paths);
                });
        DampingSolver careless = new PolynomialDamping(losing, SolveOptions.DEFAULT);
        assertFalse(careless.optimise(BargmannState.of(control("i 2; 1")), DetectionPattern.of(3, 3), 1)
                .orElseThrow()
                .optimal());
    }

    @Test
    void refusesMoreDetectorsThanItCanFinish() {
        ComplexMatrix b = Fixtures.randomControl(6, 0, new SplittableRandom(1));
        assertThrows(
                InvalidInputException.class,
                () -> route.optimise(BargmannState.of(b), DetectionPattern.of(2, 2, 2, 2, 2, 2), 1));
    }
}
