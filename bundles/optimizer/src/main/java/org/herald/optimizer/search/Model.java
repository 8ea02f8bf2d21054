package org.herald.optimizer.search;

import java.util.Optional;
import java.util.SplittableRandom;

/**
 * What a search needs to know of the physics: a smooth objective and constraints over real coordinates, and how points
 * and designs correspond. An instance serves one thread.
 *
 * @param <D> a finished design
 */
public interface Model<D> {
    int dimension();

    Constraints constraints();

    /**
     * Moves to a point, and overwrites {@code constraints} with their values there.
     *
     * @return the objective to maximise, such as the logarithm of the probability; NaN outside the domain
     */
    double evaluate(double[] point, double[] constraints);

    /** Overwrites {@code gradient} with that of objectiveWeight · objective + Σ weights · constraints, at the last point. */
    void differentiate(double objectiveWeight, double[] weights, double[] gradient);

    double[] randomPoint(SplittableRandom random);

    /** A point at or just beside a design, from which a search can move in every direction. */
    double[] pointOf(D design);

    /** The design at the last point, or close to it; empty if none there meets the constraints. */
    Optional<D> design() throws InterruptedException;

    /** A design's objective, or −∞ if it does not meet the constraints, as a seed need not. */
    double objectiveOf(D design);
}
