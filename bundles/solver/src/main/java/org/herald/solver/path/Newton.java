package org.herald.solver.path;

import org.herald.solver.algebra.ComplexLu;
import org.herald.solver.algebra.Points;
import org.herald.solver.algebra.Precision;

/**
 * Newton's method on a homotopy. Sizes are measured with each coordinate in units of its own magnitude, so a root of
 * norm 1e8 is tracked as safely as one of norm 1.
 */
final class Newton {
    /** The weight of a coordinate near zero, as a share of the point's size, or of 1 if that is less. */
    private static final double LEAST_WEIGHT = 0.1;

    private static final double TINY = 1e-290;
    private static final int NOISE_SAMPLES = 2;

    private final Homotopy homotopy;
    private final ComplexLu lu;
    private final double[] values;
    private final double[] rates;
    private final double[] correction;
    private final double[] weights;
    private Precision precision = Precision.DOUBLE;

    Newton(Homotopy homotopy) {
        this.homotopy = homotopy;
        int size = homotopy.size();
        lu = new ComplexLu(size);
        values = new double[2 * size];
        rates = new double[2 * size];
        correction = new double[2 * size];
        weights = new double[size];
    }

    double[] weights() {
        return weights;
    }

    /** The equations' values before the last step. */
    double[] values() {
        return values;
    }

    /** The last step, negated. */
    double[] correction() {
        return correction;
    }

    boolean hasExactCoefficients() {
        return homotopy.coefficients().exact();
    }

    boolean isPrecise() {
        return precision != Precision.DOUBLE;
    }

    Precision precision() {
        return precision;
    }

    /** Stays in double where the homotopy has nothing finer. */
    void setPrecision(Precision wanted) {
        precision = homotopy.isRefinable() ? wanted : Precision.DOUBLE;
    }

    /** Takes the weights from the larger of two points, coordinate by coordinate. */
    void weigh(double[] a, double[] b) {
        weigh(a, b, weights);
    }

    static void weigh(double[] a, double[] b, double[] weights) {
        double largest = TINY;
        for (int j = 0; j != weights.length; j++) {
            double first = Points.size(a, j);
            double second = Points.size(b, j);
            // Math.max is several times slower, for the sake of NaN, which the Newton step shows anyway.
            weights[j] = second > first ? second : first;
            largest = weights[j] > largest ? weights[j] : largest;
        }
        double least = LEAST_WEIGHT * Math.min(1, largest);
        for (int j = 0; j != weights.length; j++) {
            weights[j] = weights[j] > least ? weights[j] : least;
        }
    }

    /** Moves x by one step and returns the step's size, which is not finite if the Jacobian is singular. */
    double step(double[] x, Time s) {
        homotopy.evaluate(x, s, precision, values, lu.matrix(), rates);
        lu.factor(weights);
        lu.solve(values, correction);
        Points.addScaled(x, -1, correction, x);
        return Points.norm(correction, weights);
    }

    /** −dx/ds, from the last step's Jacobian. */
    void tangent(double[] tangent) {
        lu.solve(rates, tangent);
    }

    /** Polishes a point that has converged, and returns how far rounding errors keep moving it. */
    double noise(double[] x, Time s) {
        step(x, s);
        double noise = 0;
        for (int sample = 1; sample <= NOISE_SAMPLES; sample++) {
            // The iteration can come to rest where the rounded values vanish by chance; a nudge prevents that.
            for (int k = 0; k < x.length; k++) {
                x[k] += ((k + sample) % 3 - 1) * Math.ulp(x[k]);
            }
            noise = Math.max(noise, step(x, s));
        }
        return noise;
    }
}
