package org.herald.optimizer.lossy;

/**
 * The factor :exp(−Σ η_j a_j†a_j): that every photon count on a share η of a mode's light holds. It turns a Gaussian
 * state into a weight, the chance of no count, times other Gaussian moments. With K = 2η and W = (I + ΣK)⁻¹ these are
 * WΣ and Wμ. Not thread-safe.
 */
final class VacuumFilter {
    private final int size;
    private final double[] rootOfK;
    /** KW, which is symmetric. */
    private final double[] h;

    private final double[] w;
    private final double[] hMean;
    private double weight;

    /** Matrices that all filters of one size may share. */
    static final class Workspace {
        private final double[] first;
        private final double[] second;
        private final double[] transposed;
        private final double[] vector;

        Workspace(int modes) {
            first = new double[4 * modes * modes];
            second = first.clone();
            transposed = first.clone();
            vector = new double[2 * modes];
        }
    }

    VacuumFilter(double[] shares) {
        size = 2 * shares.length;
        rootOfK = new double[size];
        for (int at = 0; at < size; at++) {
            rootOfK[at] = Math.sqrt(2 * shares[at / 2]);
        }
        h = new double[size * size];
        w = h.clone();
        hMean = new double[size];
    }

    /** The chance of no count in the last state; NaN if that was no state. */
    double weight() {
        return weight;
    }

    void apply(GaussianMoments state, GaussianMoments filtered) {
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                h[a * size + b] = rootOfK[a] * state.covariance[a * size + b] * rootOfK[b] + (a == b ? 1 : 0);
            }
        }
        double determinant = RealMatrices.invertPositiveDefinite(size, h);
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                h[a * size + b] *= rootOfK[a] * rootOfK[b];
            }
        }
        RealMatrices.multiply(size, state.covariance, h, w);
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                w[a * size + b] = (a == b ? 1 : 0) - w[a * size + b];
            }
        }
        RealMatrices.multiply(size, w, state.covariance, filtered.covariance);
        RealMatrices.apply(size, w, state.mean, filtered.mean);
        RealMatrices.apply(size, h, state.mean, hMean);
        double exponent = 0;
        for (int a = 0; a < size; a++) {
            exponent -= state.mean[a] * hMean[a] / 2;
        }
        weight = Math.exp(exponent) / Math.sqrt(determinant);
    }

    /**
     * Adds the gradient of weight · f by the last state.
     *
     * @param value f, a real function of the filtered moments
     * @param inner f's gradient by the filtered moments
     */
    void pullBack(double value, GaussianMoments inner, Workspace work, GaussianMoments gradient) {
        RealMatrices.transpose(size, w, work.transposed);
        RealMatrices.multiply(size, work.transposed, inner.covariance, work.first);
        RealMatrices.multiply(size, work.first, w, work.second);
        RealMatrices.apply(size, work.transposed, inner.mean, work.vector);
        for (int a = 0; a < size; a++) {
            gradient.mean[a] += weight * (work.vector[a] - value * hMean[a]);
            for (int b = 0; b < size; b++) {
                double ofWeight = value * (hMean[a] * hMean[b] - h[a * size + b]);
                double ofMean = work.vector[a] * hMean[b] + work.vector[b] * hMean[a];
                gradient.covariance[a * size + b] += weight * (work.second[a * size + b] + (ofWeight - ofMean) / 2);
            }
        }
    }
}
