package org.herald.optimizer.damping;

import java.util.Arrays;
import java.util.List;
import org.herald.api.optics.DetectionPattern;
import org.herald.linalg.Cholesky;
import org.herald.linalg.Vectors;

/** Damped Newton steps on the concave function n·t − Φ(t) − w Φ_μ(t) of one control matrix. Not thread-safe. */
final class BarrierNewton {
    private static final int MOST_STEPS = 200;
    /** In t = ln X. Far from the optimum the covariance is tiny, and a full Newton step would be enormous. */
    private static final double LONGEST_STEP = 4;
    /** Changes of the objective below this share of it are rounding. */
    private static final double ROUNDING = 1e-14;

    private final DetectionPattern pattern;
    private final LogNorm norm;
    private final LogNorm barrier;
    private final double[] t;
    private final double[] trial;
    private final double[] gradient;
    private final double[] hessian;
    private final double[] step;
    private final Cholesky cholesky;

    /** n·t − Φ at the current point. */
    private double height = Double.NaN;

    private double trialHeight;

    BarrierNewton(DetectionPattern pattern, LogNorm norm, LogNorm barrier, double[] start) {
        int detectors = pattern.detectors();
        this.pattern = pattern;
        this.norm = norm;
        this.barrier = barrier;
        this.t = start;
        this.trial = new double[detectors];
        this.gradient = new double[detectors];
        this.hessian = new double[detectors * detectors];
        this.step = new double[detectors];
        this.cholesky = new Cholesky(detectors);
    }

    /**
     * Climbs until the Newton decrement, which is twice the height still to gain, is below the tolerance.
     *
     * @param previousWeight the weight at whose optimum the climb starts. Taking the first step with that weight's
     *     Hessian follows the central path's tangent, where a plain Newton step would overshoot the boundary.
     * @return whether it got there
     */
    boolean maximise(double weight, double previousWeight, double tolerance) {
        double value = objective(t, weight);
        height = trialHeight;
        for (int iteration = 0; iteration < MOST_STEPS; iteration++) {
            double hessianWeight = iteration == 0 ? previousWeight : weight;
            double decrement = newtonStep(weight, hessianWeight);
            if (decrement <= tolerance && hessianWeight == weight) {
                return true;
            }
            value = advance(value, decrement, weight);
            if (Double.isNaN(value)) {
                return false;
            }
        }
        return false;
    }

    boolean isWithinLimit() {
        return !Double.isNaN(barrier.at(t));
    }

    double height() {
        return height;
    }

    Damping damping(boolean optimal) {
        Double[] x = new Double[t.length];
        Arrays.setAll(x, j -> Math.exp(t[j]));
        return new Damping(List.of(x), height, optimal);
    }

    private double objective(double[] point, double weight) {
        trialHeight = norm.logWeight(pattern, point);
        return weight == 0 ? trialHeight : trialHeight - weight * barrier.at(point);
    }

    private double newtonStep(double weight, double hessianWeight) {
        Arrays.fill(hessian, 0);
        norm.addCovariance(1, hessian);
        if (weight > 0) {
            barrier.addCovariance(hessianWeight, hessian);
        }
        for (int j = 0; j < t.length; j++) {
            gradient[j] = pattern.count(j) - norm.mean(j) - (weight > 0 ? weight * barrier.mean(j) : 0);
            hessian[j * t.length + j] += 1e-15;
        }
        // Detectors that only ever fire together make the covariance singular.
        for (double ridge = 1e-15; ridge < 1e3; ridge *= 100) {
            if (cholesky.factor(hessian, ridge)) {
                cholesky.solve(gradient, step);
                return Vectors.dot(gradient, step);
            }
        }
        return Double.NaN;
    }

    /**
     * A mean count grows as one over the distance to the boundary, so a full step towards it overshoots. This length is exact
     * for counts that all rise or all fall in that way, and tends to 1 as they pull apart or the climb converges.
     */
    private double freeLength(double decrement) {
        double along = 0;
        double total = 0;
        for (int j = 0; j < t.length; j++) {
            along += pattern.count(j) * step[j];
            total += pattern.count(j) * Math.abs(step[j]);
        }
        return total > 0 ? Math.max(0.05, Math.min(3, 1 - decrement * along / (total * total))) : 1;
    }

    /** Backtracks along the step; returns the new height, or NaN if no point along it is higher. */
    private double advance(double value, double decrement, double weight) {
        // Close to a boundary the determinant, and so the height, has few correct digits.
        double rounding =
                ROUNDING * (1 + Math.abs(value)) + Math.min(1e-3 * decrement, 1e-12) + (decrement < 1e-10 ? 1e-11 : 0);
        double length = Math.min(weight == 0 ? freeLength(decrement) : 1, LONGEST_STEP / Vectors.maxAbs(step));
        for (int halving = 0; halving < 60; halving++, length /= 2) {
            Vectors.addScaled(t, length, step, trial);
            double reached = objective(trial, weight);
            if (reached >= value + 0.05 * length * decrement - rounding) {
                System.arraycopy(trial, 0, t, 0, t.length);
                height = trialHeight;
                return reached;
            }
        }
        return Double.NaN;
    }
}
