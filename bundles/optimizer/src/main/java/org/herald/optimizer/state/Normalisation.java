package org.herald.optimizer.state;

import org.herald.api.Complex;
import org.herald.linalg.ComplexArrays;

/**
 * The factor e^{−Φ} that a Gaussian state's normalisation puts on every probability, with
 * Φ = −½ ln det(I − AA†) + Re(b†d), and the state's moments, which are its derivatives. Not thread-safe.
 */
public final class Normalisation {
    private final int size;
    private final boolean displaced;
    private final double[] g;
    private final double[] ga;
    private final double[] d;
    private final double[] a;
    private boolean hasPairMoments;

    /** @param displaced whether states have a linear term behind their matrix */
    public Normalisation(int size, boolean displaced) {
        this.size = size;
        this.displaced = displaced;
        this.g = new double[2 * size * size];
        this.ga = new double[g.length];
        this.a = new double[g.length];
        this.d = new double[2 * size];
    }

    /** The factor's logarithm, or NaN if A is not physical. */
    public double logAt(double[] state) {
        System.arraycopy(state, 0, a, 0, a.length);
        hasPairMoments = false;
        ComplexArrays.identityPlusGram(size, -1, a, g);
        double logFactor = ComplexArrays.invertPositiveDefinite(size, g) / 2;
        return displaced ? logFactor - fillMeans(state) : logFactor;
    }

    /** Works out d = G b + GA b*, and returns Re(b†d). */
    private double fillMeans(double[] state) {
        double[] pairs = pairMoments();
        double product = 0;
        for (int row = 0, at = 0; row < d.length; row += 2) {
            double re = 0;
            double im = 0;
            for (int b = g.length; b < g.length + d.length; b += 2, at += 2) {
                re += (g[at] + pairs[at]) * state[b] + (pairs[at + 1] - g[at + 1]) * state[b + 1];
                im += (g[at + 1] + pairs[at + 1]) * state[b] + (g[at] - pairs[at]) * state[b + 1];
            }
            d[row] = re;
            d[row + 1] = im;
            product += state[g.length + row] * re + state[g.length + row + 1] * im;
        }
        return product;
    }

    /** Adds the (Γ, γ) for which weight · logarithm changes by Re(tr Γ dA + γ·db), at the last state. */
    public void addDerivative(double weight, double[] derivative) {
        double[] pairs = pairMoments();
        for (int at = 0; at < pairs.length; at += 2) {
            derivative[at] -= weight * pairs[at];
            derivative[at + 1] += weight * pairs[at + 1];
        }
        for (int row = 0, at = 0; displaced && row < d.length; row += 2) {
            for (int column = 0; column < d.length; column += 2, at += 2) {
                derivative[at] -= weight * (d[row] * d[column] - d[row + 1] * d[column + 1]);
                derivative[at + 1] += weight * (d[row] * d[column + 1] + d[row + 1] * d[column]);
            }
            derivative[g.length + row] -= 2 * weight * d[row];
            derivative[g.length + row + 1] += 2 * weight * d[row + 1];
        }
    }

    /** A mode's mean photon number in the last state. */
    public double meanPhotons(int mode) {
        return g[2 * (mode * size + mode)] - 1 + d[2 * mode] * d[2 * mode] + d[2 * mode + 1] * d[2 * mode + 1];
    }

    /** The covariance of two modes' photon numbers in the last state. */
    public double photonCovariance(int j, int k) {
        int at = 2 * (j * size + k);
        double[] pairs = pairMoments();
        double number = j == k ? g[at] - 1 : g[at];
        double covariance = number * number
                + g[at + 1] * g[at + 1]
                + pairs[at] * pairs[at]
                + pairs[at + 1] * pairs[at + 1]
                + (j == k ? meanPhotons(j) : 0);
        if (!displaced) {
            return covariance;
        }
        Complex first = new Complex(d[2 * j], -d[2 * j + 1]);
        Complex second = new Complex(d[2 * k], d[2 * k + 1]);
        Complex cross = new Complex(pairs[at], pairs[at + 1])
                .times(second.conjugate())
                .plus(new Complex(number, g[at + 1]).times(second));
        return covariance + 2 * first.times(cross).re();
    }

    /** ⟨a_i a_j†⟩ about the means, which is G = (I − AA†)⁻¹, at the last state; shared. */
    double[] numberMoments() {
        return g;
    }

    /** ⟨a_i a_j⟩ about the means, which is GA, at the last state; shared. */
    double[] pairMoments() {
        if (!hasPairMoments) {
            ComplexArrays.symmetricProduct(size, g, a, ga);
            hasPairMoments = true;
        }
        return ga;
    }

    /** d = ⟨a⟩ at the last state; shared. */
    double[] means() {
        return d;
    }
}
