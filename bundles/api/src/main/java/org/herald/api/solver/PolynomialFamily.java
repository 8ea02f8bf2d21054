package org.herald.api.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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

    /**
     * The same equations as a program. Its inputs are the variables, the parameters and the velocity, and its outputs the
     * values, the Jacobian and the rates, all as in {@link Evaluator#evaluate}. With it the solver tracks paths in
     * batches, has double-double precision for hard ones, and can certify roots; it then need not call
     * {@link #newEvaluator}.
     */
    default Optional<StraightLineProgram> program() {
        return Optional.empty();
    }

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
            public Optional<StraightLineProgram> program() {
                List<Complex> withoutVelocity = Complex.fromInterleaved(Arrays.copyOf(fixed, 2 * fixed.length));
                long outputs = degrees().size() * (variableCount() + 1L);
                return family.program()
                        .map(all -> all.withLastInputs(withoutVelocity))
                        .map(member -> new StraightLineProgram(
                                member.inputCount(),
                                member.sums(),
                                member.outputs().stream().limit(outputs).toList()));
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
