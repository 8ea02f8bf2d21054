package org.herald.optimizer.lossy;

import java.util.random.RandomGenerator;
import org.herald.api.ComplexMatrix;
import org.herald.api.optics.Setup;

/**
 * Coordinates without constraints for squeezers within a limit and the mesh behind them. They are the first
 * {@link #dimension} numbers of a point. Not thread-safe.
 */
interface CircuitChart {
    int dimension();

    /** Sets the covariance behind the mesh, and clears the means. */
    void stateAt(double[] point, GaussianMoments state);

    /** Turns a gradient by the last covariance, which is spoilt, into one by the coordinates. */
    void pullBack(GaussianMoments gradient, double[] result);

    /**
     * @param reach the share of the limit, in tanh r, to which stronger squeezers are cut back
     * @param random chooses among the meshes that make the same state, where they differ in their loss
     */
    double[] pointOf(ComplexMatrix a, double reach, RandomGenerator random);

    /** The point of a set-up with this chart's layout, with squeezers beyond the limit cut back to it. */
    double[] pointOf(Setup setup);

    /** The matrix A that the point makes without loss. */
    ComplexMatrix matrixAt(double[] point);

    Setup setupAt(double[] point);
}
