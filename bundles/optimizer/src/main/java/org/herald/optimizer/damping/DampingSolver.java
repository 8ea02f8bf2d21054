package org.herald.optimizer.damping;

import java.util.Optional;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.state.BargmannState;

/** Finds the best damping of a control matrix. Implementations are thread-safe and work on the calling thread. */
public interface DampingSolver {
    /**
     * @param control (B, β), with the pattern's detectors as its last modes; its signal block is below the limit
     * @param limit tanh r of the squeezing limit, which bounds A's singular values; 1 for no limit
     * @return empty if no physical damping was found, which the caller counts as a failure
     */
    Optional<Damping> optimise(BargmannState control, DetectionPattern pattern, double limit)
            throws InterruptedException;

    /** About the optimum without a squeezing limit, if that stays below a log-weight and showing so saves work. */
    default Optional<Damping> freeOptimumBelow(
            BargmannState control, DetectionPattern pattern, double limit, double logWeight) {
        return Optional.empty();
    }
}
