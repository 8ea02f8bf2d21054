package org.herald.optimizer;

import static org.herald.optimizer.Fixtures.assertRelative;
import static org.herald.optimizer.Fixtures.design;
import static org.herald.optimizer.Fixtures.probability;
import static org.herald.optimizer.Fixtures.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.PatternStatus;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Occupation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeveralSignalModesTest {
    private static FockState equalParts(Occupation... occupations) {
        return new FockState(
                Arrays.stream(occupations)
                        .collect(Collectors.toMap(occupation -> occupation, occupation -> Complex.ONE)),
                0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 0.5, 1, 2, 10, 100})
    void theSingleRailStateMeetsThePapersClosedForm(double w) throws Exception {
        double root = Math.sqrt(1 + 8 * w * w);
        double expected = w == 1
                ? 2.0 / 27
                : (1 + w * w) * Math.pow(3 - root, 2) / (128 * Math.pow(1 - w * w, 3)) * (1 - 4 * w * w + root);
        DesignResult result = design(DesignRequest.builder(
                new FockState(Map.of(Occupation.of(0, 0), Complex.of(w), Occupation.of(1, 1), Complex.ONE), 0)));
        assertRelative(expected, probability(result), 1e-9);
        ComplexMatrix a = result.best().candidate().a();
        assertEquals(0, a.get(2, 2).abs(), 1e-5, "s1");
        assertEquals(0, a.get(3, 3).abs(), 1e-5, "s2");
    }

    @Test
    void aWStateIsOneHeraldedPhotonSharedOut() throws Exception {
        DesignResult result = design(DesignRequest.builder(
                equalParts(Occupation.of(1, 0, 0), Occupation.of(0, 1, 0), Occupation.of(0, 0, 1))));
        assertRelative(0.25, probability(result), 1e-10);
    }

    @Test
    void theTwoPhotonNoonStateIsTwoHeraldedPhotonsOnASplitter() throws Exception {
        assertRelative(
                1.0 / 16,
                probability(design(DesignRequest.builder(equalParts(Occupation.of(2, 0), Occupation.of(0, 2))))),
                1e-9);
    }

    @Test
    void aNoonStateTakesOneDetectorForEachPhoton() throws Exception {
        DesignResult result = design(DesignRequest.builder(equalParts(Occupation.of(3, 0), Occupation.of(0, 3))));
        assertEquals(DetectionPattern.of(1, 1, 1), result.best().candidate().pattern());
        assertEquals(PatternStatus.UNREACHABLE, row(result, 3).status());
        assertEquals(PatternStatus.NOT_FOUND, row(result, 2, 1).status());
    }

    @Test
    void aTargetThatNoPatternReachesIsRefusedUntilAFloorIsSet() throws Exception {
        FockState pairs = equalParts(Occupation.of(1, 1, 0), Occupation.of(1, 0, 1), Occupation.of(0, 1, 1));
        String message = assertThrows(UnreachableTargetException.class, () -> design(DesignRequest.builder(pairs)))
                .getMessage();
        assertTrue(message.contains("span 3 modes") && message.contains("minFidelity"), message);
        assertTrue(design(DesignRequest.builder(pairs).minFidelity(0.7))
                        .best()
                        .candidate()
                        .fidelity()
                >= 0.7);
    }
}
