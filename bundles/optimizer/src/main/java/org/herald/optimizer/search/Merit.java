package org.herald.optimizer.search;

import java.util.Optional;
import org.herald.api.ComplexMatrix;

/**
 * The heralded state's share of an augmented Lagrangian: minus the logarithm of its norm, plus a penalty for missing the
 * target that is tightened round by round. Its minimum never lies above the constrained one. Not thread-safe.
 */
interface Merit {
    /** Starts a new search with this weight on the squared miss. */
    void reset(double stiffness);

    /** The value at A, given in the target's output frame; {@code derivative} gets the Γ with change Re tr(Γ dA). */
    double evaluate(double[] a, double[] derivative);

    /** How far the last A is from meeting the constraint, as an amplitude. */
    double miss();

    /** Whether the last A meets the constraint, and more rounds would gain nothing. */
    boolean isSettled();

    /** The fidelity of the last A where that is known, else 0. */
    double fidelity();

    /** Prepares the next round from the last A. */
    void tighten();

    /** The matrix to design from, in the output frame, for the last A; empty if the constraint cannot be met near it. */
    Optional<ComplexMatrix> finish(ComplexMatrix a);
}
