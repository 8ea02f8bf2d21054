package org.herald.optimizer.lossy;

import java.util.Arrays;

/**
 * The means and the normally ordered covariance of a Gaussian state, in the coordinates (x₀, p₀, x₁, …) with a = x + ip.
 * The vacuum's are 0, so loss only scales them. A gradient with respect to them is kept in the same form: a change of
 * the function is Σ covariance_ab dΣ_ab + Σ mean_a dμ_a. Mutable.
 */
final class GaussianMoments {
    /** The vacuum's symmetrically ordered variance, which normal ordering leaves out. */
    static final double VACUUM = 0.25;

    final int size;
    final double[] covariance;
    final double[] mean;

    GaussianMoments(int modes) {
        size = 2 * modes;
        covariance = new double[size * size];
        mean = new double[size];
    }

    void clear() {
        Arrays.fill(covariance, 0);
        Arrays.fill(mean, 0);
    }

    void set(GaussianMoments other) {
        System.arraycopy(other.covariance, 0, covariance, 0, covariance.length);
        System.arraycopy(other.mean, 0, mean, 0, size);
    }

    void add(double factor, GaussianMoments other) {
        for (int at = 0; at < covariance.length; at++) {
            covariance[at] += factor * other.covariance[at];
        }
        for (int at = 0; at < size; at++) {
            mean[at] += factor * other.mean[at];
        }
    }

    /** Multiplies one coordinate by a factor. A gradient goes back through this step by the same call. */
    void scale(int coordinate, double factor) {
        for (int other = 0; other < size; other++) {
            covariance[coordinate * size + other] *= factor;
            covariance[other * size + coordinate] *= factor;
        }
        mean[coordinate] *= factor;
    }

    /** Multiplies a mode's field by a factor, the root of its transmission. */
    void attenuate(int mode, double amplitude) {
        if (amplitude != 1) {
            scale(2 * mode, amplitude);
            scale(2 * mode + 1, amplitude);
        }
    }

    /** Turns the plane of two coordinates. A gradient goes back through this step with the opposite sine. */
    void turn(int first, int second, double cos, double sin) {
        for (int other = 0; other < size; other++) {
            turn(covariance, first * size + other, second * size + other, cos, sin);
        }
        for (int other = 0; other < size; other++) {
            turn(covariance, other * size + first, other * size + second, cos, sin);
        }
        turn(mean, first, second, cos, sin);
    }

    private static void turn(double[] values, int first, int second, double cos, double sin) {
        double old = values[first];
        values[first] = cos * old - sin * values[second];
        values[second] = sin * old + cos * values[second];
    }

    /** The slope of a function with this gradient when the state is turned in the plane of two coordinates. */
    double slopeOfTurn(GaussianMoments state, int first, int second) {
        double slope = 0;
        for (int other = 0; other < size; other++) {
            slope += covariance[second * size + other] * state.covariance[first * size + other]
                    - covariance[first * size + other] * state.covariance[second * size + other];
        }
        return 2 * slope + mean[second] * state.mean[first] - mean[first] * state.mean[second];
    }
}
