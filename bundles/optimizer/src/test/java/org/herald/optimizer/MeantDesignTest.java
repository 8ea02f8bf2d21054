package org.herald.optimizer;

import static org.herald.optimizer.Fixtures.OPTIMIZER;
import static org.herald.optimizer.Fixtures.assertRelative;
import static org.herald.optimizer.Fixtures.balanced;
import static org.herald.optimizer.Fixtures.design;
import static org.herald.optimizer.Fixtures.fock;
import static org.herald.optimizer.Fixtures.patterns;
import static org.herald.optimizer.Fixtures.probability;
import static org.herald.optimizer.Fixtures.randomComplex;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.design.Candidate;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.Optimality;
import org.herald.api.design.PatternReport;
import org.herald.api.design.RunOptions;
import org.herald.api.design.Suggestion;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.optics.Detector;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Squeezer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Requests as people bring them. The bounds are closed forms, or come from asking for each photon number in turn. */
class MeantDesignTest {
    private static FockState state(String amplitudes) {
        return FockState.of(Arrays.stream(amplitudes.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "0.7071 1e-17 0.7071, 0.1047565602, |1>",
        "0.7071 0 0.7071 0 1e-17, 0.1047565602, |4>",
        "0 0 1 0 0 0 1e-17 0 1e-17, 0.1481481481, '|6>, |8>'"
    })
    void roundingDustIsDroppedAndNamed(String amplitudes, double expected, String dropped) throws Exception {
        StopAfter monitor = new StopAfter(Integer.MAX_VALUE);

        DesignResult result = OPTIMIZER.design(
                DesignRequest.builder(state(amplitudes)).build(), RunOptions.DEFAULT.withMonitor(monitor));

        assertRelative(expected, probability(result), 1e-9);
        assertEquals(Optimality.GLOBAL, result.best().optimality());
        assertFalse(result.best().setup().isDisplaced());
        assertTrue(
                result.notices().get(0).contains(dropped + " from the target"),
                result.notices().toString());
        assertEquals(result.notices(), monitor.notices());
    }

    @Test
    void aSteadyTailThatTheGivenPatternCountsIsNoDust() throws Exception {
        double[][] b = {{0, 1, 1}, {1, 9e4, 6e4}, {1, 6e4, 15e4}};
        DesignResult given = design(DesignRequest.builder(
                        new Goal.Control(ComplexMatrix.of(3, (row, column) -> Complex.of(b[row][column]))))
                .patterns(patterns("4 3")));

        DesignResult result = design(
                DesignRequest.builder(given.target()).patterns(patterns("4 3")).effort(0.05));

        assertTrue(given.target().amplitude(7).abs() < 1e-14);
        assertEquals(List.of(), result.notices());
        assertEquals(given.target(), result.target());
        assertEquals(
                2,
                design(DesignRequest.builder(state("1 0 1 0 1e-17")).patterns(patterns("2 2")))
                        .target()
                        .highestPhotonNumber());
    }

    @Test
    void aCatSavedWithACutoffOfFortyGetsTheBestPhotonNumber() throws Exception {
        double[] amplitudes = new double[40];
        double term = 1;
        for (int k = 0; k < amplitudes.length; term *= 2 / Math.sqrt(++k)) {
            amplitudes[k] = k % 2 == 0 ? term : 2e-17;
        }
        DesignRequest.Builder request = DesignRequest.builder(FockState.of(amplitudes))
                .minFidelity(0.99)
                .maxSqueezingDb(12.0);

        DesignResult result = design(request);

        assertTrue(probability(result) >= 0.0478503);
        assertFalse(result.best().setup().isDisplaced());
        assertTrue(result.patterns().stream().allMatch(row -> row.pattern().photons() <= 8));
    }

    @ParameterizedTest
    @CsvSource({"0 1 0 0.01, 0.9999, 0.25, 1", "0.999 0 0.045, 0.9999, 1, 0"})
    void aFloorTakesAsFewPhotonsAsItCan(String amplitudes, double floor, double expected, int photons)
            throws Exception {
        DesignResult result = design(DesignRequest.builder(state(amplitudes)).minFidelity(floor));

        assertRelative(expected, probability(result), 1e-9);
        assertEquals(photons, result.best().candidate().pattern().photons());
        assertEquals(photons == 0, result.best().optimality() == Optimality.GLOBAL);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void anOpenNumberOfPhotonsDoesAsWellAsEachFixedOne(int seed) throws Exception {
        SplittableRandom random = new SplittableRandom(seed);
        FockState target = FockState.of(
                IntStream.rangeClosed(0, 6)
                        .mapToObj(k -> k % 2 == 0 ? randomComplex(random).times(Math.pow(0.8, k)) : Complex.ZERO)
                        .toList(),
                0);
        DesignRequest.Builder request = DesignRequest.builder(target)
                .minFidelity(1 - 0.05 * seed)
                .maxSqueezingDb(12.0)
                .effort(0.3);

        double open = probability(design(request));

        for (int photons = 2; photons <= 6; photons += 2) {
            try {
                assertTrue(
                        open >= probability(design(request.photons(photons))) * (1 - 1e-7),
                        photons + " photons do better");
            } catch (UnreachableTargetException tooFew) {
                assertTrue(photons < 6);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aFloorThatBuysNothingCostsNoFidelity(int photons) throws Exception {
        DesignRequest.Builder request = DesignRequest.builder(photons == 1 ? fock(1) : state("0 1 0 0.3"))
                .photons(1)
                .minFidelity(0.9);

        Candidate best = design(request).best().candidate();

        assertRelative(0.25, best.probability(), 1e-9);
        double highest = photons == 1
                ? 1
                : assertThrows(UnreachableTargetException.class, () -> design(request.minFidelity(0.99999)))
                        .bestFidelity()
                        .orElseThrow();
        assertEquals(highest, best.fidelity(), 1e-6);
    }

    @Test
    void maxPhotonsBoundsTheScanAndServesNamedStates() throws Exception {
        Goal cat = new Goal.Cat(Complex.of(2), true);

        assertEquals(
                3,
                design(DesignRequest.builder(cat).maxPhotons(4))
                        .best()
                        .candidate()
                        .pattern()
                        .photons());
        assertTrue(design(DesignRequest.builder(cat).minFidelity(0.95))
                        .best()
                        .candidate()
                        .fidelity()
                >= 0.95);
        assertTrue(design(DesignRequest.builder(cat).minFidelity(0.95).maxPhotons(3)).patterns().stream()
                .allMatch(row -> row.pattern().photons() <= 3));
    }

    @Test
    void theClaimNamesItsScopeAndEachSuggestionDeliversItsFigure() throws Exception {
        DesignResult result = design(DesignRequest.builder(state("0 1 0 0.01")));

        assertEquals(
                "no set-up without displacements that counts 3 photons on 1 detector succeeds more often",
                result.optimalityStatement());
        List<String> changes =
                result.suggestions().stream().map(Suggestion::change).toList();
        assertTrue(changes.containsAll(List.of("minFidelity: 0.9999", "heraldingModes: 2")), changes.toString());
        assertRelative(0.25, result.suggestions().get(0).probability(), 1e-9);
        assertEquals(0.074, result.suggestions().get(1).probability(), 1e-3);
        for (Suggestion suggestion : result.suggestions()) {
            assertTrue(probability(OPTIMIZER.design(suggestion.applyTo(result.request())))
                    >= suggestion.probability() * (1 - 1e-8));
        }
    }

    @Test
    void aDesignAboveFifteenDecibelsGivesItsFigureThereAndAnOrdinaryOneNothing() throws Exception {
        Suggestion weaker =
                design(DesignRequest.builder(fock(12))).suggestions().get(0);

        double x = Math.pow(Math.tanh(Squeezer.ofDecibels(15).r()), 2);
        assertEquals("maxSqueezingDb: 15", weaker.change());
        assertRelative((1 - x) * Math.pow(x, 12), weaker.probability(), 1e-8);
        assertEquals(List.of(), design(DesignRequest.builder(balanced(6))).suggestions());
    }

    @Test
    void onlyPatternsThatTheDetectorsCanReadAreTried() throws Exception {
        DesignResult result = design(DesignRequest.builder(fock(2))
                .detectors(List.of(Detector.builder().resolution(1).build())));

        assertEquals(
                patterns("1 1"),
                result.patterns().stream().map(PatternReport::pattern).toList());
    }
}
