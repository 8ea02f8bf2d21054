package org.herald.api.optics;

import org.jspecify.annotations.Nullable;

/**
 * What a set-up delivers on one pattern. A null figure was not asked for.
 *
 * @param probability of seeing the pattern in one shot
 * @param fidelity ⟨target|ρ|target⟩ of the heralded state; NaN where another {@link FigureOfMerit} judges it
 * @param effectiveSqueezingDb see {@link FigureOfMerit.EffectiveSqueezing}
 * @param nonlinearSqueezing see {@link FigureOfMerit.NonlinearSqueezing}
 * @param wignerNegativity ln ∫|W| of a single signal mode: 0 for a Gaussian state, 0.35496 for one photon
 */
public record Performance(
        double probability,
        double fidelity,
        @Nullable Double effectiveSqueezingDb,
        @Nullable Double nonlinearSqueezing,
        @Nullable Double wignerNegativity) {
    public Performance(double probability, double fidelity) {
        this(probability, fidelity, null, null, null);
    }

    public Performance withWignerNegativity(@Nullable Double value) {
        return new Performance(probability, fidelity, effectiveSqueezingDb, nonlinearSqueezing, value);
    }
}
