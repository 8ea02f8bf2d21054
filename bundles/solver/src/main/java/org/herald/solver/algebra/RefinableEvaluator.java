package org.herald.solver.algebra;

import org.herald.api.solver.PolynomialSystem;

/** An evaluator that knows its coefficients, and so can do better than double precision. */
public interface RefinableEvaluator extends PolynomialSystem.Evaluator {
    void evaluate(double[] x, Precision precision, double[] values, double[] jacobian);

    @Override
    default void evaluate(double[] x, double[] values, double[] jacobian) {
        evaluate(x, Precision.DOUBLE, values, jacobian);
    }

    /** Overwrites {@code sizes} with the sum of the magnitudes of each equation's terms. */
    void termSizes(double[] x, double[] sizes);
}
