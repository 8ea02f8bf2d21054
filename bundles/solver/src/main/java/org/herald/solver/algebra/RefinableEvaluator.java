package org.herald.solver.algebra;

import org.herald.api.solver.PolynomialSystem;

/** An evaluator that knows its coefficients, and so can do better than double precision. */
public interface RefinableEvaluator extends PolynomialSystem.Evaluator {
    /** As {@link #evaluate}, but sums in double-double precision before rounding. */
    void evaluatePrecisely(double[] x, double[] values, double[] jacobian);

    /** Overwrites {@code sizes} with the sum of the magnitudes of each equation's terms. */
    void termSizes(double[] x, double[] sizes);
}
