package org.herald.api.solver;

import java.util.List;
import org.herald.api.Complex;
import org.osgi.annotation.versioning.ConsumerType;

/** Square polynomial systems F(x; p) = 0 that differ in their parameters p. */
@ConsumerType
public interface PolynomialFamily {
    int variableCount();

    int parameterCount();

    /** The total degree of each equation in the variables. */
    List<Integer> degrees();

    /** An evaluator for one thread's use. Called from several threads. */
    Evaluator newEvaluator();

    /** The member of the family with these parameters. */
    default PolynomialSystem at(List<Complex> parameters) {
        PolynomialFamily family = this;
        double[] fixed = Complex.interleave(parameters);
        return new PolynomialSystem() {
            @Override
            public int variableCount() {
                return family.variableCount();
            }

            @Override
            public List<Integer> degrees() {
                return family.degrees();
            }

            @Override
            public PolynomialSystem.Evaluator newEvaluator() {
                PolynomialFamily.Evaluator evaluator = family.newEvaluator();
                double[] still = new double[fixed.length];
                double[] unused = new double[2 * degrees().size()];
                return (x, values, jacobian) -> evaluator.evaluate(x, fixed, still, values, jacobian, unused);
            }
        };
    }

    /** Arrays hold complex numbers as {@code re0, im0, re1, im1, …}. */
    @ConsumerType
    @FunctionalInterface
    interface Evaluator {
        /**
         * Overwrites {@code values} with F(x; p), {@code jacobian} with ∂F_i/∂x_j row by row, and {@code rates} with
         * Σ_k (∂F_i/∂p_k) velocity_k. This is the inner loop: it should allocate nothing.
         */
        void evaluate(double[] x, double[] p, double[] velocity, double[] values, double[] jacobian, double[] rates);
    }
}
