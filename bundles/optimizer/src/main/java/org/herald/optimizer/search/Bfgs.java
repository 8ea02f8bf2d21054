package org.herald.optimizer.search;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.herald.linalg.Vectors;

/**
 * Quasi-Newton descent with a Wolfe line search. It keeps its curvature estimate from one call to the next, which the
 * rounds of an augmented Lagrangian need. Not thread-safe.
 */
public final class Bfgs {
    private static final double LONGEST_STEP = 0.4;
    private static final double FIRST_CURVATURE = 20;
    private static final int MOST_TRIALS = 24;
    /** Values closer than this are told apart by their slopes, which rounding spoils much later. */
    private static final double ROUNDING = 1e-10;

    /** A smooth function; NaN outside its domain. */
    @FunctionalInterface
    public interface Objective {
        double evaluate(double[] point, double[] gradient);
    }

    private final int size;

    private final double[][] inverseHessian;
    private final double[] gradient;
    private final double[] direction;
    private final double[] trial;
    private final double[] trialGradient;
    private final double[] change;
    private final double[] image;
    private double value;

    public Bfgs(int size) {
        this.size = size;
        this.inverseHessian = new double[size][size];
        this.gradient = new double[size];
        this.direction = new double[size];
        this.trial = new double[size];
        this.trialGradient = new double[size];
        this.change = new double[size];
        this.image = new double[size];
    }

    public void forget() {
        for (int row = 0; row < size; row++) {
            Arrays.fill(inverseHessian[row], 0);
            inverseHessian[row][row] = 1 / FIRST_CURVATURE;
        }
    }

    public double value() {
        return value;
    }

    /**
     * Moves the point downhill, and leaves the objective evaluated there.
     *
     * @param tolerance for the objective's value, the promised gain below which the descent counts as ended
     * @return false if the steps ran out while it was still descending
     */
    public boolean minimise(Objective objective, double[] point, DoubleUnaryOperator tolerance, int mostSteps) {
        value = objective.evaluate(point, gradient);
        for (int step = 0, quiet = 0; step < mostSteps; step++) {
            multiply(gradient, -1, direction);
            double slope = Vectors.dot(gradient, direction);
            // One small prediction may only mean that the estimate has not seen a flat direction yet.
            quiet = -slope < tolerance.applyAsDouble(value) ? quiet + 1 : 0;
            if (quiet > 3 || !(slope < 0)) {
                return true;
            }
            if (!advance(objective, point, slope)) {
                objective.evaluate(point, gradient);
                return true;
            }
        }
        return false;
    }

    private boolean advance(Objective objective, double[] point, double slope) {
        double longest = LONGEST_STEP / Vectors.maxAbs(direction);
        double tooShort = 0;
        double tooLong = Double.POSITIVE_INFINITY;
        double length = Math.min(1, longest);
        for (int attempt = 0; attempt < MOST_TRIALS; attempt++) {
            Vectors.addScaled(point, length, direction, trial);
            double reached = objective.evaluate(trial, trialGradient);
            double endSlope = Vectors.dot(trialGradient, direction);
            if (!(reached <= value + 1e-4 * length * slope
                    || (reached <= value + ROUNDING && endSlope <= -0.8 * slope))) {
                tooLong = length;
                double vertex = -slope * length / (2 * (reached - value - slope * length));
                length = tooShort == 0 && vertex > 0
                        ? length * Math.min(0.5, Math.max(0.05, vertex))
                        : (tooShort + length) / 2;
            } else if (endSlope < 0.9 * slope && length < longest) {
                tooShort = length;
                length = Math.min(Math.min(4 * length, longest), (length + tooLong) / 2);
            } else {
                learn(length);
                System.arraycopy(trial, 0, point, 0, size);
                System.arraycopy(trialGradient, 0, gradient, 0, size);
                value = reached;
                return true;
            }
        }
        return false;
    }

    private void learn(double length) {
        Vectors.addScaled(trialGradient, -1, gradient, change);
        double curvature = length * Vectors.dot(change, direction);
        if (!(curvature > 0)) {
            return;
        }
        multiply(change, 1, image);
        double along = (1 + Vectors.dot(change, image) / curvature) * length * length / curvature;
        double across = length / curvature;
        for (int row = 0; row < size; row++) {
            double[] entries = inverseHessian[row];
            double onDirection = along * direction[row] - across * image[row];
            double onImage = across * direction[row];
            for (int column = 0; column < size; column++) {
                entries[column] += onDirection * direction[column] - onImage * image[column];
            }
        }
    }

    /** Sums rows rather than taking dot products, which the JIT can vectorise; the matrix is symmetric. */
    private void multiply(double[] vector, double factor, double[] product) {
        Arrays.fill(product, 0);
        for (int row = 0; row < size; row++) {
            Vectors.addScaled(product, factor * vector[row], inverseHessian[row], product);
        }
    }
}
