package org.herald.api.simulation;

import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Lattice;
import org.herald.api.optics.Performance;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The state that one reading of the detectors leaves in the signal modes, mixed if light is lost. Each figure is worked
 * out when it is asked for, and one that is too large to simulate is refused with an {@link InvalidInputException}.
 * Quadratures have ħ = 1. Thread-safe.
 *
 * <p>All figures but the probability and the fidelity are those of mode 0, with any other signal modes traced out. If
 * the reading never occurs, the fidelity is 0 and the others are refused.
 */
@ProviderType
public interface HeraldedSignal {
    /** Of the reading, in one shot. */
    double probability();

    /** The state after the phase shift exp(−iθ a†a) on every signal mode, which corrects an outcome's rotation θ. */
    HeraldedSignal corrected(double rotation);

    /** ⟨target|ρ|target⟩. */
    double fidelity(FockState target);

    /** ⟨D(α)⟩. */
    Complex characteristic(Complex alpha);

    /** See {@link FigureOfMerit.EffectiveSqueezing}. */
    double effectiveSqueezingDb(Lattice lattice);

    /** See {@link FigureOfMerit.NonlinearSqueezing}. */
    double nonlinearSqueezing();

    /** The probability, with this one figure. */
    Performance performance(FigureOfMerit figure);

    /** ln ∫|W|, to about 1e-4. */
    double wignerNegativity();

    /** ⟨j|ρ|k⟩ up to {@code maxPhotons}. Its trace is below 1 where the state reaches further. */
    ComplexMatrix density(int maxPhotons);

    PhaseSpace phaseSpace();
}
