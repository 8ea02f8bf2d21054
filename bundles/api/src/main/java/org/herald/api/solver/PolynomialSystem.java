package org.herald.api.solver;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** Polynomial equations F(x) = 0. Implement this to hand the solver an evaluator of your own. */
@ConsumerType
public interface PolynomialSystem {
    int variableCount();

    /** The total degree of each equation. */
    List<Integer> degrees();

    /** An evaluator for one thread's use. Called from several threads. */
    Evaluator newEvaluator();

    /**
     * The same equations as a program from the variables to the values, followed by the Jacobian row by row. With it the
     * solver tracks paths in batches, has double-double precision for hard ones, and can certify roots; it then need not
     * call {@link #newEvaluator}.
     */
    default Optional<StraightLineProgram> program() {
        return Optional.empty();
    }

    /** Arrays hold complex numbers as {@code re0, im0, re1, im1, …}. */
    @ConsumerType
    @FunctionalInterface
    interface Evaluator {
        /**
         * Overwrites {@code values} with F(x) and {@code jacobian} with ∂F_i/∂x_j, row by row. This is the inner loop:
         * it should allocate nothing.
         */
        void evaluate(double[] x, double[] values, double[] jacobian);
    }
}
