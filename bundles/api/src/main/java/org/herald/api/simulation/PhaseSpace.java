package org.herald.api.simulation;

import org.osgi.annotation.versioning.ProviderType;

/** One mode's state as functions of the quadratures, with ħ = 1, from a truncated density matrix. Thread-safe. */
@ProviderType
public interface PhaseSpace {
    /** The share of the state that the density matrix holds: within 1e-8 of 1, unless the state is too large. */
    double weight();

    /** The half-width of a square around the origin that holds all but the tails of both quadratures. */
    double range();

    /** W(x, p) on a square grid from −range to range, row by row in rising p. The side must be odd. */
    double[] wigner(double range, int side);

    /** The probability density of x cos θ + p sin θ at evenly spaced points from −range to range. */
    double[] marginal(double theta, double range, int points);
}
