package org.herald.optimizer;

import static org.herald.optimizer.Fixtures.SIMULATOR;
import static org.herald.optimizer.Fixtures.design;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.herald.api.Complex;
import org.herald.api.design.Design;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Loss;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamedTargetTest {
    /** The fidelities of Tzitrin, Bourassa, Menicucci and Sabapathy, arXiv:1910.03673. */
    @ParameterizedTest
    @CsvSource({"4, 0.756402", "8, 0.925848", "12, 0.968906"})
    void gkpReachesThePublishedFidelities(int photons, double published) throws Exception {
        DesignResult result = design(
                DesignRequest.builder(new Goal.Gkp(0, 10)).photons(photons).effort(0.1));
        assertEquals(published, result.best().idealFidelity(), 1e-6);
        assertEquals(photons, result.best().candidate().pattern().photons());
    }

    @ParameterizedTest
    @CsvSource({
        "2, 0, false, 4,",
        "0, 1.5, true, 3,",
        "1, 1.2, true, 3,",
        "1, 1.2, false, 2, 0.9",
        "-2, 0, true, 3, 0.95"
    })
    void aCatsFidelityIsTheHeraldedStatesOverlapWithTwoCoherentStates(
            double re, double im, boolean odd, int photons, Double floor) throws Exception {
        Complex alpha = new Complex(re, im);
        List<Complex> amplitudes = new ArrayList<>();
        Complex term = Complex.ONE;
        for (int k = 0; k < 60; k++) {
            amplitudes.add((k % 2 == 1) == odd ? term : Complex.ZERO);
            term = term.times(alpha).times(1 / Math.sqrt(k + 1));
        }
        Design best = design(DesignRequest.builder(new Goal.Cat(alpha, odd))
                        .photons(photons)
                        .minFidelity(floor))
                .best();
        double overlap = SIMULATOR
                .replay(best.setup(), best.candidate().pattern(), FockState.of(amplitudes, 0), Loss.NONE)
                .fidelity();
        assertEquals(floor == null ? best.idealFidelity() : floor, overlap, 1e-7);
        assertTrue(overlap >= 0.9);
    }

    @Test
    void theTwoLogicalGkpStatesAreNearlyOrthogonal() throws Exception {
        DesignResult zero =
                design(DesignRequest.builder(new Goal.Gkp(0, 8)).photons(6).minFidelity(0.9));
        DesignResult one =
                design(DesignRequest.builder(new Goal.Gkp(1, 8)).photons(6).minFidelity(0.9));
        double overlap = zero.target().amplitudes().entrySet().stream()
                .mapToDouble(term -> term.getValue().re()
                        * one.target().amplitude(term.getKey().total()).re())
                .sum();
        assertEquals(0, overlap, 0.02);
    }
}
