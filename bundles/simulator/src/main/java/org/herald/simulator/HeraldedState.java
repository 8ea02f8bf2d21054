package org.herald.simulator;

import org.herald.api.Complex;
import org.herald.api.optics.Occupation;

/** The Fock amplitudes that a pattern leaves in the signal modes of a pure state; their squares add up to its probability. */
interface HeraldedState {
    Complex amplitude(Occupation photons);

    /** @param maxPhotons the most photons, in all modes together, of any amplitude that will be asked for */
    static HeraldedState of(GaussianState state, int[] counts, int maxPhotons) {
        return state.modes() - counts.length == 1
                ? new SingleModeState(state, counts, maxPhotons)
                : new MultimodeState(state, counts, maxPhotons);
    }
}
