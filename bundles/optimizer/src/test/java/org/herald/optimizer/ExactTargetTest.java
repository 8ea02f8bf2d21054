package org.herald.optimizer;

import static org.herald.optimizer.Fixtures.assertRelative;
import static org.herald.optimizer.Fixtures.balanced;
import static org.herald.optimizer.Fixtures.design;
import static org.herald.optimizer.Fixtures.fock;
import static org.herald.optimizer.Fixtures.patterns;
import static org.herald.optimizer.Fixtures.probability;
import static org.herald.optimizer.Fixtures.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.herald.api.Complex;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Optimality;
import org.herald.api.design.PatternReport;
import org.herald.api.design.PatternStatus;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Squeezer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The probabilities come from a separate NumPy solution, or from closed forms. */
class ExactTargetTest {
    @ParameterizedTest
    @CsvSource({
        "6, , 0.01320060116",
        "7, , 0.008902578326",
        "6, 2, 1.67924774e-08",
        "6, 8, 0.003450739363",
        "6, 12, 0.01149258367",
        "6, 16, 0.01320060116",
        "2, , 0.1047565602"
    })
    void balancedStatesReachTheirGlobalOptimum(int photons, Double limitDb, double expected) throws Exception {
        DesignResult result = design(DesignRequest.builder(balanced(photons)).maxSqueezingDb(limitDb));
        assertRelative(expected, probability(result), 1e-8);
        assertEquals(Optimality.GLOBAL, result.best().optimality());
        assertTrue(limitDb == null || result.best().setup().maxSqueezingDb() <= limitDb);
    }

    @Test
    void outputSqueezingCountsAgainstTheLimit() throws Exception {
        FockState target = FockState.of(
                List.of(Complex.ONE, Complex.ZERO, Complex.I, Complex.ZERO, Complex.ONE, Complex.ZERO, Complex.ONE),
                0.4);
        DesignResult result = design(DesignRequest.builder(target).maxSqueezingDb(10.0));
        assertRelative(0.003662995839, probability(result), 1e-8);
        assertEquals(Math.tanh(0.4), result.best().candidate().b().get(0, 0).re(), 1e-15);
    }

    @Test
    void everyPatternHasARowAndAReason() throws Exception {
        DesignResult result = design(DesignRequest.builder(balanced(6)));
        assertEquals(
                patterns("6; 5 1; 4 2; 3 3"),
                result.patterns().stream().map(PatternReport::pattern).toList());
        assertEquals(
                List.of(0L, 0L, 6L, 6L),
                result.patterns().stream().map(PatternReport::configurations).toList());
        assertEquals(PatternStatus.UNREACHABLE, row(result, 5, 1).status());
        assertTrue(row(result, 5, 1).note().contains("only 2 of the target's 3"));
    }

    @Test
    void aPatternMayListItsDetectorsInAnyOrder() throws Exception {
        DesignResult result = design(DesignRequest.builder(balanced(12)).patterns(patterns("3 6 3")));
        assertRelative(0.001454479906, probability(result), 1e-8);
        assertEquals(720, row(result, 3, 6, 3).configurations());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 20, 60})
    void aFockStateComesFromATwoModeSqueezedVacuum(int photons) throws Exception {
        double mean = photons / (photons + 1.0);
        assertRelative(
                (1 - mean) * Math.pow(mean, photons), probability(design(DesignRequest.builder(fock(photons)))), 1e-9);
        double limit = Math.pow(Math.tanh(Squeezer.ofDecibels(6).r()), 2);
        assertRelative(
                (1 - limit) * Math.pow(limit, photons),
                probability(design(DesignRequest.builder(fock(photons)).maxSqueezingDb(6.0))),
                1e-8);
    }

    @ParameterizedTest
    @CsvSource({"3 3, 20", "4 4 4, 34650", "6 4 2, 13860"})
    void aFockStatesMultipleRootIsOneConfiguration(String pattern, double splittings) throws Exception {
        DetectionPattern counts = patterns(pattern).get(0);
        int photons = counts.photons();
        double expected = splittings
                / (photons + 1)
                * counts.counts().stream()
                        .mapToDouble(n -> Math.pow(n / (photons + 1.0), n))
                        .reduce(1, (a, b) -> a * b);
        DesignResult result = design(DesignRequest.builder(fock(photons)).patterns(List.of(counts)));
        assertTrue(probability(result) > expected * (1 - 1e-9));
        // A detector that counts 2 adds curves of solutions, and with them doubt.
        boolean isolated = !counts.counts().contains(2);
        assertEquals(
                isolated ? Optimality.GLOBAL : Optimality.BEST_FOUND,
                result.best().optimality());
        assertEquals(isolated ? Long.valueOf(1) : null, result.patterns().get(0).configurations());
    }

    @Test
    void aTinyHighestAmplitudeKeepsAllRoots() throws Exception {
        DesignResult result = design(
                DesignRequest.builder(FockState.of(1, 0, 1, 0, 1, 0, 0.001)).patterns(patterns("3 3")));
        assertRelative(6.745058475e-05, probability(result), 1e-8);
        assertEquals(6, row(result, 3, 3).configurations());
        assertEquals(Optimality.GLOBAL, result.best().optimality());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-5, 1e-7})
    void rootsTooLargeToTrackAreNeverPassedOffAsDiverged(double highest) throws Exception {
        FockState target = FockState.of(1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, highest);
        DesignResult result =
                design(DesignRequest.builder(target).patterns(patterns("5 5 2")).effort(0.01));
        assertEquals(
                result.best().optimality() == Optimality.GLOBAL ? Long.valueOf(600) : null,
                row(result, 5, 5, 2).configurations());
    }

    @Test
    void aSqueezedVacuumNeedsNoDetector() throws Exception {
        DesignResult result = design(DesignRequest.builder(FockState.of(List.of(Complex.ONE), -0.5)));
        assertEquals(0, result.best().candidate().pattern().detectors());
        assertEquals(1, probability(result));
        assertEquals(0.5, result.best().setup().squeezers().get(0).r(), 1e-14);
    }

    @Test
    void moreDetectedPhotonsThanTheTargetHasAreSearched() throws Exception {
        DesignResult result = design(DesignRequest.builder(fock(1)).patterns(patterns("2 1")));
        assertEquals(Optimality.BEST_FOUND, result.best().optimality());
        assertTrue(
                probability(result) >= 0.25 * 0.5 / Math.pow(3, 1.5) * 2 * (1 - 1e-6),
                "a photon, and two from a squeezer beside it");
    }
}
