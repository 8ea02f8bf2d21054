package org.herald.optimizer.damping;

import java.util.Optional;
import org.herald.api.ComplexMatrix;
import org.herald.api.optics.DetectionPattern;

/** Finds the best damping of a control matrix. Implementations are thread-safe and work on the calling thread. */
public interface DampingSolver {
    /**
     * @param b symmetric, with the pattern's detectors as its last modes; its signal block is below the limit
     * @param limit tanh r of the squeezing limit, which bounds A's singular values; 1 for no limit
     * @return empty if no physical damping was found, which the caller counts as a failure
     */
    Optional<Damping> optimise(ComplexMatrix b, DetectionPattern pattern, double limit) throws InterruptedException;

    /** A number that the log-weight of {@link #optimise} cannot exceed, where one comes much cheaper than the answer. */
    default double upperBound(ComplexMatrix b, DetectionPattern pattern, double limit) {
        return Double.POSITIVE_INFINITY;
    }
}
