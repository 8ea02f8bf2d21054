package org.herald.optimizer;

import static org.herald.optimizer.Fixtures.design;
import static org.herald.optimizer.Fixtures.patterns;
import static org.herald.optimizer.Fixtures.probability;
import static org.herald.optimizer.Fixtures.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.Optimality;
import org.herald.api.design.PatternStatus;
import org.herald.api.optics.FockState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Multiple and far roots count only where the target's structure explains them. */
class CloseRootsTest {
    @Test
    void threeCloseRootsThatEndAsOneForfeitTheClaim() throws Exception {
        FockState target = FockState.of(
                0, 0.9999999831261254, 0, 0.000183705603884556, 0, 1.3692721379981448e-08, 0, 3.6975498020452687e-13);
        double[][] b = {{0, 1, 1}, {1, 0, 20_000}, {1, 20_000, -2}};
        double better = probability(design(DesignRequest.builder(
                        new Goal.Control(ComplexMatrix.of(3, (row, column) -> Complex.of(b[row][column]))))
                .patterns(patterns("4 3"))));

        DesignResult result = design(DesignRequest.builder(target).patterns(patterns("4 3; 5 2")));

        assertEquals(0.0346, better, 1e-4);
        assertEquals(Optimality.BEST_FOUND, result.best().optimality());
        assertEquals(PatternStatus.SEARCHED, row(result, 4, 3).status());
    }

    @Test
    void aDoubleRootThatNoVanishingAmplitudeExplainsForfeitsItToo() throws Exception {
        double[][] b = {{0, 1, 1}, {1, 0.7, -0.4}, {1, -0.4, 0.7}};
        DesignResult given = design(DesignRequest.builder(
                        new Goal.Control(ComplexMatrix.of(3, (row, column) -> Complex.of(b[row][column]))))
                .patterns(patterns("3 3")));

        DesignResult result = design(DesignRequest.builder(given.target()).patterns(patterns("3 3")));

        assertTrue(probability(result) >= probability(given) * (1 - 1e-7));
        assertEquals(Optimality.BEST_FOUND, result.best().optimality());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1 0 0 0 0 0 1", "0 0 1 0 0 0 1", "0 0 0 1 0 0 0 1", "1 0 0.1 0 0.01 0 0.001", "0.01 0 0 0 0 0 1"
            })
    void sparseAndSteepTargetsKeepTheClaim(String amplitudes) throws Exception {
        FockState target = FockState.of(Arrays.stream(amplitudes.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray());

        assertEquals(
                Optimality.GLOBAL, design(DesignRequest.builder(target)).best().optimality());
    }

    @Test
    void whatIsLeftOfANamedStatesVanishingAmplitudeIsNoPhoton() throws Exception {
        DesignResult result = design(DesignRequest.builder(new Goal.Gkp(0, 6)).maxPhotons(6));

        assertEquals(4, result.target().highestPhotonNumber());
        assertEquals(
                design(DesignRequest.builder(new Goal.Gkp(0, 6)).photons(4))
                        .best()
                        .idealFidelity(),
                result.best().idealFidelity(),
                1e-12);
    }
}
