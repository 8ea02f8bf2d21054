package org.herald.optimizer.damping;

import java.util.Arrays;
import java.util.Optional;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.state.BargmannState;
import org.herald.optimizer.state.Normalisation;

/**
 * Φ(t) = −½ ln det(I − AA†) + Re(b†d) as a function of t_j = ln X_j, with its derivatives: the logarithm of the
 * unnormalised state's squared norm. The Φ of B/μ, without displacements, is a convex barrier for the squeezing limit μ.
 * Not thread-safe.
 */
final class LogNorm {
    private final int size;
    private final int signals;
    private final double limit;
    private final ComplexMatrix control;
    private final double[] beta;
    private final boolean displaced;
    private final double[] lambda;
    private final double[] state;
    private final Normalisation normalisation;

    private LogNorm(BargmannState control, int detectors, double limit, boolean displaced) {
        this.size = control.modes();
        this.signals = size - detectors;
        this.limit = limit;
        this.control = control.matrix();
        this.beta = Complex.interleave(control.linear());
        this.displaced = displaced;
        this.lambda = new double[size];
        this.state = new double[2 * size * (size + 1)];
        this.normalisation = new Normalisation(size, displaced);
    }

    static LogNorm of(BargmannState control, int detectors) {
        return new LogNorm(control, detectors, 1, control.isDisplaced());
    }

    static LogNorm barrier(BargmannState control, int detectors, double limit) {
        return new LogNorm(control, detectors, limit, false);
    }

    /** Moves to t and returns Φ there, or NaN outside the domain. */
    double at(double[] t) {
        double scale = 1 / Math.sqrt(limit);
        for (int mode = 0; mode < size; mode++) {
            lambda[mode] = mode < signals ? scale : scale * Math.exp(t[mode - signals] / 2);
        }
        control.scaleInto(lambda, state);
        for (int at = 0; displaced && at < beta.length; at++) {
            state[2 * size * size + at] = lambda[at / 2] * beta[at];
        }
        return -normalisation.logAt(state);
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
        return normalisation.meanPhotons(signals + detector);
    }

    /** Adds a multiple of the Hessian at the last point, which is the covariance of the photon numbers. */
    void addCovariance(double factor, double[] hessian) {
        int detectors = size - signals;
        for (int j = 0; j < detectors; j++) {
            for (int k = 0; k <= j; k++) {
                hessian[j * detectors + k] += factor * normalisation.photonCovariance(signals + j, signals + k);
                hessian[k * detectors + j] = hessian[j * detectors + k];
            }
        }
    }

    /**
     * A point well inside the domain, at which no detector is damped much more than it has to be.
     *
     * @return empty if the signal block alone is at or past the limit
     */
    Optional<double[]> interiorPoint() {
        double[] entries = control.interleaved();
        Arrays.fill(lambda, 1);
        for (int sweep = 0; sweep < 6; sweep++) {
            for (int row = signals; row < size; row++) {
                lambda[row] = balanced(entries, row, sweep == 0);
            }
        }
        double[] t = new double[size - signals];
        Arrays.setAll(t, j -> 2 * Math.log(lambda[signals + j]));
        for (int attempt = 0; attempt < 80; attempt++) {
            if (!Double.isNaN(at(t))) {
                Arrays.setAll(t, j -> t[j] - 0.2);
                return Optional.of(t);
            }
            Arrays.setAll(t, j -> t[j] - 0.7);
        }
        return Optional.empty();
    }

    /** The Λ of a detector at which the largest entry in its row of A is half the limit, or its entry of b is 1. */
    private double balanced(double[] entries, int row, boolean othersUnknown) {
        double linear = beta.length == 0 ? 0 : Math.abs(beta[2 * row]) + Math.abs(beta[2 * row + 1]);
        double quadratic = 0;
        double perRoom = 2 / limit;
        for (int column = 0, at = 2 * row * size; column < size; column++, at += 2) {
            double entry = (Math.abs(entries[at]) + Math.abs(entries[at + 1])) * perRoom;
            if (column == row || (column >= signals && othersUnknown)) {
                quadratic = Math.max(quadratic, entry);
            } else {
                linear = Math.max(linear, entry * lambda[column]);
            }
        }
        double largest = 1 / Math.max(linear, Math.sqrt(quadratic));
        return Double.isFinite(largest) ? largest : 1;
    }
}
