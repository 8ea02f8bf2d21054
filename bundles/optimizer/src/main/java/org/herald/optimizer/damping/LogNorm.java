package org.herald.optimizer.damping;

import java.util.Arrays;
import java.util.Optional;
import org.herald.api.ComplexMatrix;
import org.herald.api.optics.DetectionPattern;
import org.herald.linalg.ComplexArrays;

/**
 * Φ(t) = −½ ln det(I − AA†/μ²) as a function of t_j = ln X_j, with its derivatives. For μ = 1 it is the logarithm of the
 * unnormalised state's squared norm; for smaller μ it is a convex barrier for the squeezing limit. Not thread-safe.
 */
final class LogNorm {
    private final int size;
    private final int signals;
    private final double limit;
    private final double[] b;
    private final double[] lambda;
    private final double[] a;
    private final double[] g;
    private final double[] ga;

    LogNorm(ComplexMatrix control, int detectors, double limit) {
        this.size = control.size();
        this.signals = size - detectors;
        this.limit = limit;
        this.b = control.interleaved();
        this.lambda = new double[size];
        this.a = new double[b.length];
        this.g = new double[b.length];
        this.ga = new double[b.length];
    }

    /** Moves to t and returns Φ there, or NaN outside the domain. */
    double at(double[] t) {
        for (int mode = 0; mode < size; mode++) {
            lambda[mode] = mode < signals ? 1 : Math.exp(t[mode - signals] / 2);
        }
        for (int row = 0, at = 0; row < size; row++) {
            for (int column = 0; column < size; column++, at += 2) {
                double factor = lambda[row] * lambda[column] / limit;
                a[at] = factor * b[at];
                a[at + 1] = factor * b[at + 1];
            }
        }
        ComplexArrays.identityPlusGram(size, -1, a, g);
        return -0.5 * ComplexArrays.invertPositiveDefinite(size, g);
    }

    /** Moves to t and returns n·t − Φ there. */
    double logWeight(DetectionPattern pattern, double[] t) {
        double logWeight = -at(t);
        for (int detector = 0; detector < t.length; detector++) {
            logWeight += pattern.count(detector) * t[detector];
        }
        return logWeight;
    }

    /** ∂Φ/∂t_j at the last point: the detector's mean photon number. */
    double mean(int detector) {
        int mode = signals + detector;
        return g[2 * (mode * size + mode)] - 1;
    }

    /** Adds a multiple of the Hessian at the last point, which is the covariance of the photon numbers. */
    void addCovariance(double factor, double[] hessian) {
        ComplexArrays.multiply(size, g, a, ga);
        int detectors = size - signals;
        for (int j = 0; j < detectors; j++) {
            for (int k = 0; k < detectors; k++) {
                int at = 2 * ((signals + j) * size + signals + k);
                double number = j == k ? mean(j) * (mean(j) + 1) : g[at] * g[at] + g[at + 1] * g[at + 1];
                hessian[j * detectors + k] += factor * (number + ga[at] * ga[at] + ga[at + 1] * ga[at + 1]);
            }
        }
    }

    /**
     * A point well inside the domain, at which no detector is damped much more than it has to be.
     *
     * @return empty if the signal block alone is at or past the limit
     */
    Optional<double[]> interiorPoint() {
        double[] t = new double[size - signals];
        for (int sweep = 0; sweep < 6; sweep++) {
            for (int detector = 0; detector < t.length; detector++) {
                t[detector] = balanced(detector, t, sweep == 0);
            }
        }
        for (int attempt = 0; attempt < 80; attempt++) {
            if (!Double.isNaN(at(t))) {
                Arrays.setAll(t, j -> t[j] - 0.2);
                return Optional.of(t);
            }
            Arrays.setAll(t, j -> t[j] - 0.7);
        }
        return Optional.empty();
    }

    /** The t at which the largest entry in a detector's row of A is half the limit. */
    private double balanced(int detector, double[] t, boolean othersUnknown) {
        int row = signals + detector;
        double largestLambda = Double.POSITIVE_INFINITY;
        for (int column = 0; column < size; column++) {
            int at = 2 * (row * size + column);
            double room = limit / 2 / (Math.abs(b[at]) + Math.abs(b[at + 1]));
            if (column == row || (column >= signals && othersUnknown)) {
                room = Math.sqrt(room);
            } else if (column >= signals) {
                room /= Math.exp(t[column - signals] / 2);
            }
            largestLambda = Math.min(largestLambda, room);
        }
        return Double.isFinite(largestLambda) ? 2 * Math.log(largestLambda) : 0;
    }
}
