package org.herald.simulator;

import java.util.Arrays;
import org.herald.api.Complex;
import org.herald.api.Limits;
import org.herald.api.optics.Occupation;

/** The Fock amplitudes that a pattern leaves in the signal modes of a pure state; their squares add up to its probability. */
interface SignalAmplitudes {
    /** Up to this many detected photons a {@link MultimodeState} loses few digits, and is the quicker. */
    int FEW_PHOTONS = 24;

    Complex amplitude(Occupation photons);

    /**
     * @param maxPhotons the most photons, in all modes together, of any amplitude that will be asked for
     * @param probability of the counts, which sets the scale for rounding errors
     */
    static SignalAmplitudes of(GaussianState state, int[] counts, int maxPhotons, double probability) {
        int signals = state.modes() - counts.length;
        if (signals == 1) {
            return new SingleModeState(state, counts, maxPhotons);
        }
        int[] caps = new int[state.modes()];
        Arrays.fill(caps, maxPhotons);
        System.arraycopy(counts, 0, caps, signals, counts.length);
        return Arrays.stream(counts).sum() > FEW_PHOTONS && FockBox.countStates(caps) <= Limits.FOCK_TABLE_SIZE
                ? tabulated(state, caps)
                : new MultimodeState(state, counts, maxPhotons, probability);
    }

    /** Reads the amplitudes off one table of all modes, in which nothing cancels. */
    private static SignalAmplitudes tabulated(GaussianState state, int[] caps) {
        int[] all = GaussianState.range(0, state.modes());
        FockBox box = new FockBox(caps);
        double[] table = box.gaussian(state.block(all, all), state.linear(all));
        return occupation -> {
            int[] photons = caps.clone();
            for (int mode = 0; mode < occupation.modes(); mode++) {
                photons[mode] = occupation.photons().get(mode);
            }
            int at = box.offset(photons);
            return new Complex(table[at], table[at + 1]).times(Math.exp(state.logVacuumProbability() / 2));
        };
    }
}
