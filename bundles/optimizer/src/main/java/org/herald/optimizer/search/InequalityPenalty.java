package org.herald.optimizer.search;

import java.util.Arrays;
import org.herald.linalg.Vectors;

/** The penalty for constraints that must not be positive. */
final class InequalityPenalty implements Penalty {
    /** The rounds aim this far inside the constraints, and end when they are within as much of their aim. */
    private static final double MARGIN = 2e-9;

    private static final double GROWTH = 5;

    private final double range;
    /** The Lagrange multipliers, divided by twice the stiffness. */
    private final double[] shifts;

    private double stiffness;
    private double margin;
    private double previousViolation;

    InequalityPenalty(int count, double range) {
        this.shifts = new double[count];
        this.range = range;
    }

    @Override
    public void reset(double initial) {
        stiffness = initial;
        margin = MARGIN;
        previousViolation = Double.POSITIVE_INFINITY;
        Arrays.fill(shifts, 0);
    }

    @Override
    public double evaluate(double[] values, double[] slopes) {
        double penalty = 0;
        for (int at = 0; at < values.length; at++) {
            double excess = Math.max(0, values[at] + margin + shifts[at]);
            penalty += stiffness * (excess * excess - shifts[at] * shifts[at]);
            slopes[at] = 2 * stiffness * excess;
        }
        return penalty;
    }

    @Override
    public double violation(double[] values) {
        double largest = 0;
        for (int at = 0; at < values.length; at++) {
            largest = Math.max(largest, Math.abs(Math.max(values[at] + margin, -shifts[at])));
        }
        return largest;
    }

    @Override
    public boolean isSettled(double[] values) {
        return violation(values) < margin;
    }

    @Override
    public double tolerance(double violation) {
        return FINE;
    }

    @Override
    public double knownWithin(double violation) {
        return violation < LocalSearch.CLOSE ? 2e-6 : 0;
    }

    /** A floor leaves flat valleys, along which a slow search can still come far. */
    @Override
    public double hopelessShare() {
        return 1e-3;
    }

    /** A floor close to 1 needs any weight that it gets. */
    @Override
    public boolean isTooStiff() {
        return false;
    }

    @Override
    public void tighten(double[] values) {
        double violation = violation(values);
        // A multiplier would leap to a constraint that is still far off, through a valley too narrow to follow.
        Arrays.setAll(shifts, at -> values[at] > 3 * range ? 0 : Math.max(0, shifts[at] + values[at] + margin));
        if (Vectors.maxAbs(shifts) == 0 || violation > previousViolation / 20) {
            stiffness *= GROWTH;
            Arrays.setAll(shifts, at -> shifts[at] / GROWTH);
        }
        if (violation < 1e-5 && violation > previousViolation / 2) {
            margin = Math.min(4 * margin, range / 2);
        }
        previousViolation = violation;
    }
}
