package org.herald.optimizer;

import static org.herald.optimizer.Fixtures.OPTIMIZER;
import static org.herald.optimizer.Fixtures.assertRelative;
import static org.herald.optimizer.Fixtures.balanced;
import static org.herald.optimizer.Fixtures.design;
import static org.herald.optimizer.Fixtures.patterns;
import static org.herald.optimizer.Fixtures.probability;
import static org.herald.optimizer.Fixtures.randomComplex;
import static org.herald.optimizer.Fixtures.randomControl;
import static org.herald.optimizer.Fixtures.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.design.DampingMethod;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.Optimality;
import org.herald.api.design.PatternReport;
import org.herald.api.design.RunOptions;
import org.herald.api.design.SweepParameter;
import org.herald.api.design.SweepPoint;
import org.herald.api.design.SweepRequest;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Occupation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The probabilities come from a separate NumPy solution; the simulator confirms every design. */
class DisplacedTargetTest {
    private static FockState level(int photons) {
        return FockState.of(DoubleStream.generate(() -> 1).limit(photons + 1L).toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "2, 2, , 0.12493487425900622, 1",
        "5, 3 2, , 0.016938226505755462, 12",
        "5, 2 3, 8, 0.01139514853936173, 12"
    })
    void exactTargetsReachTheirGlobalOptimum(int photons, String pattern, Double limitDb, double expected, long roots)
            throws Exception {
        DesignResult result = design(DesignRequest.builder(level(photons))
                .patterns(patterns(pattern))
                .maxSqueezingDb(limitDb));

        assertRelative(expected, probability(result), 1e-8);
        assertEquals(Optimality.GLOBAL, result.best().optimality());
        assertEquals(roots, result.patterns().get(0).configurations());
    }

    /** Both seeds lose a path on their first route. */
    @ParameterizedTest
    @ValueSource(longs = {6, 9})
    void theNinePhotonStateIsGlobalOnThreeDetectors(long seed) throws Exception {
        DesignResult result = design(DesignRequest.builder(level(9)).seed(seed));

        assertEquals(Optimality.GLOBAL, result.best().optimality());
        assertEquals(
                List.of(5_016L, 5_112L, 2_952L),
                Stream.of(row(result, 4, 3, 2), row(result, 3, 3, 3), row(result, 5, 2, 2))
                        .map(PatternReport::configurations)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "3", "6", "3 2", "2 3", "3 3", "4 2", "4 1", "5 4", "3 3 3", "1 4 4"})
    void aDrawnControlIsAmongTheCandidatesForTheStateThatItHeralds(String counts) throws Exception {
        SplittableRandom random = new SplittableRandom(counts.hashCode());
        List<DetectionPattern> pattern = patterns(counts);
        ComplexMatrix b = randomControl(pattern.get(0).detectors(), 0.3, random);
        List<Complex> beta =
                Stream.generate(() -> randomComplex(random)).limit(b.size()).toList();
        DesignResult given =
                design(DesignRequest.builder(new Goal.Control(b, beta)).patterns(pattern));

        DesignResult result = OPTIMIZER.design(
                DesignRequest.builder(given.target())
                        .patterns(pattern)
                        .effort(0.1)
                        .build(),
                RunOptions.DEFAULT.withTop(RunOptions.ALL));

        // A detector that counts 1 leaves its own entry free, so only the vector tells that root.
        boolean spare = pattern.get(0).counts().contains(1);
        assertEquals(
                spare ? Optimality.BEST_FOUND : Optimality.GLOBAL, result.best().optimality());
        assertTrue(result.candidates().stream()
                .anyMatch(candidate -> (spare || candidate.b().maxDistance(b) < 1e-6)
                        && IntStream.range(0, b.size())
                                .allMatch(mode -> candidate
                                                .beta()
                                                .get(mode)
                                                .minus(beta.get(mode))
                                                .abs()
                                        < 1e-5)));
        assertTrue(probability(result) >= probability(given) * (1 - 1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0,", "1, 0, 0,", "0.5, 0.4, 0.7, 6", "0, -0.6, 0, 7", "3, 0.2, -1, 2", "0, 0, 0, 0.01"})
    void onePhotonIsGlobalAndNoSearchBeatsIt(double vacuum, double squeezing, double displacement, Double limitDb)
            throws Exception {
        FockState target = FockState.of(List.of(new Complex(vacuum, vacuum / 2), Complex.ONE), squeezing)
                .withDisplacement(new Complex(0, displacement));
        DesignRequest.Builder request =
                DesignRequest.builder(target).maxSqueezingDb(limitDb).patterns(patterns("1"));

        DesignResult result = design(request);

        assertEquals(Optimality.GLOBAL, result.best().optimality());
        double searched = probability(design(request.minFidelity(1 - 1e-10)));
        assertTrue(searched >= probability(result) * (1 - 1e-9));
        assertRelative(searched, probability(result), 1e-3);
    }

    @Test
    void theTargetsOwnDisplacementCostsNothing() throws Exception {
        DesignResult result = design(DesignRequest.builder(balanced(6).withDisplacement(new Complex(2, -1))));

        assertRelative(0.01320060116, probability(result), 1e-8);
        assertEquals(2, result.best().setup().displacements().get(0).re(), 1e-9);
    }

    @Test
    void aTargetThatNeedsNoDisplacementsGetsNoneUnlessAskedAndIsThenNoWorse() throws Exception {
        DesignResult plain = design(DesignRequest.builder(balanced(4)));
        DesignResult allowed = design(DesignRequest.builder(balanced(4)).displacements(true));

        assertFalse(plain.best().setup().isDisplaced());
        assertTrue(probability(allowed) >= probability(plain) * (1 - 1e-9));
    }

    /** The published circuit is that of Sabapathy, Qi, Izaac and Weedbrook (arXiv:1809.04680), at 0.0202. */
    @Test
    void aWeakCubicStateBeatsItsPublishedCircuit() throws Exception {
        DesignResult result = design(DesignRequest.builder(new Goal.WeakCubic(0.53))
                .patterns(patterns("1 2"))
                .maxSqueezingDb(6.167)
                .minFidelity(0.99825));

        assertTrue(probability(result) >= 0.0381264);
    }

    @Test
    void severalSignalModesMayMixParities() throws Exception {
        FockState one = new FockState(
                Map.of(
                        Occupation.of(0, 0),
                        Complex.ONE,
                        Occupation.of(1, 0),
                        Complex.ONE,
                        Occupation.of(0, 1),
                        Complex.I),
                0);
        FockState two = new FockState(Map.of(Occupation.of(1, 0), Complex.ONE, Occupation.of(1, 1), Complex.ONE), 0);

        assertRelative(
                probability(design(DesignRequest.builder(FockState.of(1, Math.sqrt(2))))),
                probability(design(DesignRequest.builder(one))),
                1e-9);
        assertTrue(probability(design(DesignRequest.builder(two)))
                >= 0.25 * probability(design(DesignRequest.builder(level(1)))) * (1 - 1e-8));
    }

    @Test
    void aControlOnSeveralSignalModesMayBeDisplaced() throws Exception {
        ComplexMatrix b = ComplexMatrix.of(
                3, (row, column) -> new Complex(row + column >= 2 && row * column != 1 ? 1 : 0.1, 0.05));

        DesignResult result =
                design(DesignRequest.builder(new Goal.Control(b, List.of(Complex.of(0.3), Complex.ZERO, Complex.I)))
                        .patterns(patterns("2")));

        assertEquals(Optimality.GLOBAL, result.best().optimality());
        assertFalse(result.target().hasOneParity());
    }

    @Test
    void aSweepGivesWhatEachDesignGives() throws Exception {
        DesignRequest request = DesignRequest.builder(level(5)).build();

        List<SweepPoint> points = OPTIMIZER
                .sweep(
                        new SweepRequest(request, SweepParameter.MAX_SQUEEZING_DB, List.of(8.0, 30.0)),
                        RunOptions.DEFAULT)
                .points();

        assertRelative(0.01139514853936173, probability(points.get(0).result()), 1e-8);
        assertRelative(0.016938226505755462, probability(points.get(1).result()), 1e-8);
    }

    @Test
    void aRequestThatRulesOutWhatItNeedsIsRefused() {
        assertTrue(assertThrows(
                        InvalidInputException.class,
                        () -> design(DesignRequest.builder(level(2)).displacements(false)))
                .getMessage()
                .contains("mixes even and odd"));
        assertTrue(assertThrows(
                        InvalidInputException.class,
                        () -> design(DesignRequest.builder(level(2)).method(DampingMethod.POLYNOMIAL)))
                .getMessage()
                .contains("no displacements"));
    }
}
