package org.herald.optimizer.goal;

import org.herald.api.Complex;
import org.herald.api.optics.FockState;

/**
 * A state that a few photons can herald exactly, exp(iφ a†a) applied to a finite superposition, and its fidelity to the
 * state that it stands in for.
 *
 * @param rotation e^{iφ}
 */
public record Approximation(FockState state, Complex rotation, double fidelity) {}
