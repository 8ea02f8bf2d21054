package org.herald.api.design;

import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.optics.FockState;

/** What a request asks for: a state, or a control matrix whose damping is to be optimised. */
public sealed interface Goal {
    /** A finite, possibly squeezed superposition of Fock states. */
    record Superposition(FockState state) implements Goal {}

    /** The cat state |α⟩ + |−α⟩, or |α⟩ − |−α⟩ if {@code odd}. */
    record Cat(Complex amplitude, boolean odd) implements Goal {
        private static final int LARGEST_AMPLITUDE = 10;

        public Cat {
            if (!amplitude.isFinite() || amplitude.isZero()) {
                throw new InvalidInputException("a cat's amplitude must be finite and not zero; got " + amplitude);
            }
            Limits.require("the cat's amplitude", amplitude.abs(), LARGEST_AMPLITUDE);
        }
    }

    /**
     * A square-lattice GKP state with peaks of variance Δ² = 10^(−dB/10) under an envelope of variance 1/Δ².
     *
     * @param logical 0 or 1
     */
    record Gkp(int logical, double decibels) implements Goal {
        private static final int MOST_DECIBELS = 15;

        public Gkp {
            if (logical != 0 && logical != 1) {
                throw new InvalidInputException("a GKP state's logical value must be 0 or 1; got " + logical);
            }
            if (!(decibels > 0)) {
                throw new InvalidInputException("a GKP state's db must be above 0; got " + decibels);
            }
            Limits.require("the GKP state's db", decibels, MOST_DECIBELS);
        }
    }

    /** A given control matrix B, with A = ΛBΛ. Its last modes are those of the request's one pattern. */
    record Control(ComplexMatrix b) implements Goal {
        public Control {
            Limits.require("the number of modes of B", b.size(), Limits.MODES);
            b = b.requireSymmetric("B");
        }
    }
}
