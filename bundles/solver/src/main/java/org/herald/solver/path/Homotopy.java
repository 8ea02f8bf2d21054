package org.herald.solver.path;

import java.util.Arrays;
import java.util.Optional;
import org.herald.solver.algebra.CoefficientRange;
import org.herald.solver.algebra.Precision;
import org.herald.solver.program.CompiledProgram;
import org.herald.solver.program.Lanes;

/** Equations H(x, s) = 0 that join a solved system at s = 1 to the target at s = 0. For one thread's use. */
public interface Homotopy {
    int size();

    /**
     * Overwrites {@code values} with H, {@code jacobian} with ∂H/∂x and {@code rates} with ∂H/∂s.
     *
     * @param precision at most {@link #highestPrecision}
     */
    void evaluate(double[] x, Time s, Precision precision, double[] values, double[] jacobian, double[] rates);

    /** From x and the {@link #timeInputs} to H, ∂H/∂x and ∂H/∂s, for tracking in batches. */
    default Optional<CompiledProgram> program() {
        return Optional.empty();
    }

    /** Writes the program's inputs after x. Parts that are always zero may be left as they are. */
    default void timeInputs(Time s, double[] inputs) {
        inputs[0] = s.re();
        inputs[1] = s.im();
        inputs[2] = s.elapsed();
        inputs[3] = -s.im();
    }

    /** @param inputs the storage of the program's inputs after x */
    default BatchInputs newBatchInputs(Lanes[] inputs) {
        return BatchInputs.laneByLane(this, inputs);
    }

    /** Says which path the next evaluations are for. */
    default void select(PathStart path) {}

    /** The highest degree of an equation. */
    int degree();

    default boolean isRefinable() {
        return false;
    }

    default Precision highestPrecision() {
        return isRefinable() ? Precision.DOUBLE_DOUBLE : Precision.DOUBLE;
    }

    /** Overwrites {@code sizes} with the summed magnitudes of the terms of each target equation, or 0 if unknown. */
    default void termSizes(double[] x, double[] sizes) {
        Arrays.fill(sizes, 0);
    }

    default CoefficientRange coefficients() {
        return CoefficientRange.rounded(1);
    }

    /** An s below which H equals the target to far more digits than a double holds, wherever x lies; 0 if unknown. */
    default double negligibleTime() {
        return 0;
    }
}
