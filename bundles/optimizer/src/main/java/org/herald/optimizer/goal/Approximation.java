package org.herald.optimizer.goal;

import java.util.List;
import org.herald.api.Complex;
import org.herald.api.optics.FockState;

/**
 * A state that a few photons can herald exactly, exp(iφ a†a) applied to a finite superposition, and its fidelity to the
 * state that it stands in for.
 *
 * @param rotation e^{iφ}
 */
public record Approximation(FockState state, Complex rotation, double fidelity) {
    /** The search for the best frame leaves a vanishing amplitude at about 1e-8 of its neighbours. */
    private static final double VANISHES = 1e-5;

    /**
     * A state's amplitudes in its best frame, up to a photon number. That frame makes either the highest amplitude kept or
     * those beyond it vanish. What is left of the highest one then must not count as a photon more.
     *
     * @param amplitudes up to two photons beyond that number
     */
    static List<Complex> truncated(List<Complex> amplitudes, int photons) {
        double beyond = Math.max(
                amplitudes.get(photons + 1).abs(), amplitudes.get(photons + 2).abs());
        int highest = photons;
        while (highest > 0 && amplitudes.get(highest).abs() < VANISHES * beyond) {
            highest--;
        }
        return amplitudes.subList(0, highest + 1);
    }
}
