package org.herald.optimizer.search;

import java.util.Arrays;
import org.herald.linalg.Vectors;

/** The penalty for constraints that must vanish. */
final class EqualityPenalty implements Penalty {
    /** The model's projection afterwards costs objective only in second order, so the rounds can end this far out. */
    private static final double SETTLED = 1e-6;

    /** Only constraints that are singular, or just cannot be met, drive the weight this high. */
    private static final double TOO_STIFF = 1e7;

    /** The Lagrange multipliers, divided by twice the stiffness. */
    private final double[] shifts;

    private double stiffness;
    private double previousViolation;

    EqualityPenalty(int count) {
        this.shifts = new double[count];
    }

    @Override
    public void reset(double initial) {
        stiffness = initial;
        previousViolation = Double.POSITIVE_INFINITY;
        Arrays.fill(shifts, 0);
    }

    @Override
    public double evaluate(double[] values, double[] slopes) {
        double penalty = 0;
        for (int at = 0; at < values.length; at++) {
            penalty += stiffness * values[at] * (values[at] + 2 * shifts[at]);
            slopes[at] = 2 * stiffness * (values[at] + shifts[at]);
        }
        return penalty;
    }

    @Override
    public double violation(double[] values) {
        return Vectors.norm(values);
    }

    @Override
    public boolean isSettled(double[] values) {
        return violation(values) < SETTLED;
    }

    /** While the multipliers are still off, so is the optimum, by about the violation's square. */
    @Override
    public double tolerance(double violation) {
        return violation > 10 * SETTLED ? violation * violation : FINE;
    }

    @Override
    public double knownWithin(double violation) {
        return violation < 10 * LocalSearch.CLOSE ? 5e-5 : 0;
    }

    @Override
    public double hopelessShare() {
        return 1e-2;
    }

    @Override
    public boolean isTooStiff() {
        return stiffness > TOO_STIFF;
    }

    @Override
    public void tighten(double[] values) {
        // A stiffer penalty narrows the curved valley, so it grows only when the multipliers alone are slow.
        double growth = violation(values) > previousViolation / 3 ? 4 : 1;
        Arrays.setAll(shifts, at -> (shifts[at] + values[at]) / growth);
        stiffness *= growth;
        previousViolation = violation(values);
    }
}
