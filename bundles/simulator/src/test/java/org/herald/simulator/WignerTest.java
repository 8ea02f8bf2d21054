package org.herald.simulator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.herald.api.Complex;
import org.herald.api.optics.Occupation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WignerTest {
    private static final int SIDE = 41;

    private static void assertGrid(Map<Occupation, Complex> state, double range, ToDoubleFunction<Complex> exact) {
        double[] grid = new TruncatedState(TruncatedState.reduced(state, 101)).wigner(range, SIDE);
        for (int i = 0; i < grid.length; i++) {
            Complex point = new Complex(i % SIDE - SIDE / 2, i / SIDE - SIDE / 2).times(2 * range / (SIDE - 1));
            assertEquals(exact.applyAsDouble(point), grid[i], 1e-9, "at " + point);
        }
    }

    private static double fock(int photons, Complex point) {
        double argument = 2 * point.absSquared();
        double previous = 0;
        double laguerre = 1;
        for (int n = 0; n < photons; n++) {
            double next = ((2 * n + 1 - argument) * laguerre - n * previous) / (n + 1);
            previous = laguerre;
            laguerre = next;
        }
        return (photons % 2 == 0 ? 1 : -1) * laguerre * Math.exp(-point.absSquared()) / Math.PI;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 6, 101})
    void aFockStateGivesItsLaguerrePolynomial(int photons) {
        assertGrid(Map.of(Occupation.of(photons), Complex.I), 9, point -> fock(photons, point));
    }

    /** Unlike a Fock state, this shows which axis is x and which way p runs. */
    @Test
    void aCoherentStateSitsAtItsAmplitude() {
        Complex alpha = new Complex(0.7, 1.3);
        Map<Occupation, Complex> state = new TreeMap<>();
        Complex amplitude = Complex.of(Math.exp(-alpha.absSquared() / 2));
        for (int n = 0; n < 40; n++) {
            state.put(Occupation.of(n), amplitude);
            amplitude = amplitude.times(alpha).times(1 / Math.sqrt(n + 1));
        }
        assertGrid(
                state,
                5,
                point -> Math.exp(-point.minus(alpha.times(Math.sqrt(2))).absSquared()) / Math.PI);
    }

    @Test
    void oneModeOfANoonStateIsAMixture() {
        Complex half = Complex.of(Math.sqrt(0.5));
        assertGrid(
                Map.of(Occupation.of(0, 2), half, Occupation.of(2, 0), half),
                4,
                point -> (fock(0, point) + fock(2, point)) / 2);
    }
}
