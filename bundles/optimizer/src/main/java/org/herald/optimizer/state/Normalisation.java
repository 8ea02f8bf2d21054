package org.herald.optimizer.state;

import org.herald.linalg.ComplexArrays;

/** The factor det(I − AA†)^½ that a Gaussian state's normalisation puts on every probability. Not thread-safe. */
public final class Normalisation {
    private final int size;
    private final double[] g;
    private final double[] ga;

    public Normalisation(int size) {
        this.size = size;
        this.g = new double[2 * size * size];
        this.ga = new double[g.length];
    }

    /** The factor's logarithm, or NaN if A is not physical. */
    public double logAt(double[] a) {
        ComplexArrays.identityPlusGram(size, -1, a, g);
        double logDeterminant = ComplexArrays.invertPositiveDefinite(size, g);
        ComplexArrays.multiply(size, g, a, ga);
        return logDeterminant / 2;
    }

    /** Adds the Γ for which minus the logarithm changes by Re tr(Γ dA), at the last matrix. */
    public void addCostDerivative(double[] derivative) {
        for (int at = 0; at < ga.length; at += 2) {
            derivative[at] += ga[at];
            derivative[at + 1] -= ga[at + 1];
        }
    }

    /** ⟨a_i a_j†⟩ = (I − AA†)⁻¹ at the last matrix; shared. */
    double[] numberMoments() {
        return g;
    }

    /** ⟨a_i a_j⟩ at the last matrix; shared. */
    double[] pairMoments() {
        return ga;
    }
}
