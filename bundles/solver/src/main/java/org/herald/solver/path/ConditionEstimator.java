package org.herald.solver.path;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.herald.solver.algebra.ComplexLu;
import org.herald.solver.algebra.Points;
import org.herald.solver.algebra.Precision;

/** Measures a point's residual and condition, relative to the size of each equation there. */
final class ConditionEstimator {
    private static final long PROBE_SEED = 0x5eed;
    /** How far from the point, times the degree, an evaluator is probed for the size of its terms. */
    private static final double PROBE_DISTANCE = 0.5;

    private final Homotopy homotopy;
    private final ComplexLu lu;
    private final double[] phases;
    private final double[] probe;
    private final double[] values;
    private final double[] rates;
    private final double[] rowSizes;
    private final double[] weakDirection;
    private double residual;
    private double condition;

    ConditionEstimator(Homotopy homotopy) {
        this.homotopy = homotopy;
        int size = homotopy.size();
        lu = new ComplexLu(size);
        phases = Points.phases(size, new SplittableRandom(PROBE_SEED));
        probe = new double[2 * size];
        values = new double[2 * size];
        rates = new double[2 * size];
        rowSizes = new double[size];
        weakDirection = new double[2 * size];
    }

    double residual() {
        return residual;
    }

    double condition() {
        return condition;
    }

    double[] rowSizes() {
        return rowSizes;
    }

    /** A direction, of length {@link #condition}, in which the equations change least. */
    double[] weakDirection() {
        return weakDirection;
    }

    void estimate(double[] x, Time s, double[] weights, Precision precision) {
        homotopy.termSizes(x, rowSizes);
        measure(x, s, weights, precision);
    }

    /** Judges by the equations' slopes alone, however large the terms that cancel in them. */
    void estimateLocally(double[] x, Time s, double[] weights) {
        Arrays.fill(rowSizes, 0);
        measure(x, s, weights, homotopy.highestPrecision());
    }

    private void measure(double[] x, Time s, double[] weights, Precision precision) {
        // A row of the Jacobian may vanish at a singular root, so its size is also taken a little way off.
        for (int k = 0; k < x.length; k++) {
            probe[k] = x[k] + PROBE_DISTANCE / homotopy.degree() * weights[k / 2] * phases[k];
        }
        raiseRowSizes(probe, s, weights, Precision.DOUBLE);
        raiseRowSizes(x, s, weights, precision);
        updateResidual(values);
        for (int i = 0; i < rowSizes.length; i++) {
            probe[2 * i] = rowSizes[i] * phases[2 * i];
            probe[2 * i + 1] = rowSizes[i] * phases[2 * i + 1];
        }
        lu.factor(weights);
        lu.solve(probe, weakDirection);
        double length = Points.norm(weakDirection, weights);
        condition = Double.isNaN(length) ? Double.POSITIVE_INFINITY : Math.max(1, length);
    }

    /** Takes the residual from the values at a point next to the last one. */
    void updateResidual(double[] newValues) {
        residual = 0;
        for (int i = 0; i < rowSizes.length; i++) {
            residual = Math.max(residual, Points.size(newValues, i) / rowSizes[i]);
        }
    }

    private void raiseRowSizes(double[] x, Time s, double[] weights, Precision precision) {
        homotopy.evaluate(x, s, precision, values, lu.matrix(), rates);
        for (int i = 0; i < rowSizes.length; i++) {
            rowSizes[i] =
                    Math.max(rowSizes[i], Math.max(Double.MIN_NORMAL, ComplexLu.rowSize(lu.matrix(), i, weights)));
        }
    }

    /**
     * How much rounding the coordinates can move the point, in units of the rounding error. Unlike {@link #condition},
     * this is not inflated by a coordinate that is far smaller than its weight.
     */
    double sensitivity(double[] x, Time s, double[] weights, Precision precision) {
        homotopy.evaluate(x, s, precision, values, lu.matrix(), rates);
        double[] sizes = new double[weights.length];
        Arrays.setAll(sizes, j -> Points.size(x, j));
        for (int k = 0; k < probe.length; k++) {
            probe[k] = ComplexLu.rowSize(lu.matrix(), k / 2, sizes) * phases[k];
        }
        lu.factor(weights);
        lu.solve(probe, values);
        double length = Points.norm(values, weights);
        return Double.isNaN(length) ? Double.POSITIVE_INFINITY : length;
    }

    /** Whether the target's values at the origin are exactly zero. */
    boolean originIsRoot() {
        Arrays.fill(probe, 0);
        homotopy.evaluate(probe, new Time(), Precision.DOUBLE, values, lu.matrix(), rates);
        return Points.size(values) == 0;
    }
}
