package org.herald.simulator;

import java.util.ArrayList;
import java.util.List;
import org.herald.api.Complex;
import org.herald.api.Limits;

/** The finite state ⟨counts| exp(½ xᵀ M x + βᵀ x + yᵀ F x)|0⟩ of the modes y, as a list of its terms. */
final class FiniteState {
    private final FockBox box;
    private final Complex[][] couplings;
    private final int photons;
    private final List<Projection.Term> terms = new ArrayList<>();

    private FiniteState(FockBox box, Complex[][] couplings) {
        this.box = box;
        this.couplings = couplings;
        photons = box.capacity(0);
    }

    /** The terms with at most {@code maxPhotons} photons. */
    static List<Projection.Term> terms(
            Complex[][] pairs, Complex[] linear, Complex[][] couplings, int[] counts, int maxPhotons) {
        FockBox box = new FockBox(counts);
        FiniteState state = new FiniteState(box, couplings);
        int most = Math.min(state.photons, maxPhotons);
        double states = countStates(couplings.length, most);
        Limits.require("the number of Fock states of the signal modes", states, Limits.FOCK_TABLE_SIZE);
        Projection.requireAffordable(states * box.size(0) * box.modes());
        double[] unpaired = Projection.unpaired(box, pairs, linear, List.of(new Projection.Term(counts, Complex.ONE)));
        state.collect(unpaired, new int[couplings.length], 0, most);
        return state.terms;
    }

    /** The number of ways to put at most {@code photons} photons into the modes. */
    static double countStates(int modes, int photons) {
        double count = 1;
        for (int mode = 1; mode <= modes; mode++) {
            count = count * (photons + mode) / mode;
        }
        return count;
    }

    private void collect(double[] vector, int[] occupation, int mode, int left) {
        if (mode == occupation.length) {
            if (vector[0] != 0 || vector[1] != 0) {
                terms.add(new Projection.Term(occupation.clone(), new Complex(vector[0], vector[1])));
            }
            return;
        }
        double[][] buffers = new double[Math.min(2, left)][vector.length];
        double[] current = vector;
        for (int taken = 0; taken <= left; taken++) {
            if (taken > 0) {
                double[] next = buffers[(taken - 1) % 2];
                box.lower(current, couplings[mode], 1 / Math.sqrt(taken), 0, next);
                current = next;
            }
            occupation[mode] = taken;
            collect(current, occupation, mode + 1, left - taken);
        }
    }
}
