package org.herald.api.design;

import org.herald.api.optics.Setup;
import org.jspecify.annotations.Nullable;

/**
 * The chosen candidate and its hardware, which the simulator has confirmed.
 *
 * @param idealFidelity for a named target without a floor, the fidelity of the result's target to the ideal state
 * @param statesPerSecond given a repetition rate; under the loss if there is any, and absent if that was too large to
 *     simulate
 * @param multiplexedSources given a wanted probability, the sources that reach it together; under the loss too
 * @param idealFidelityWithLoss beside {@code idealFidelity}, the fidelity to the ideal state of what is heralded under
 *     the loss
 */
public record Design(
        Candidate candidate,
        Optimality optimality,
        Setup setup,
        @Nullable Double idealFidelity,
        @Nullable Double statesPerSecond,
        @Nullable Long multiplexedSources,
        @Nullable Double idealFidelityWithLoss) {
    public Design(
            Candidate candidate,
            Optimality optimality,
            Setup setup,
            @Nullable Double idealFidelity,
            @Nullable Double statesPerSecond,
            @Nullable Long multiplexedSources) {
        this(candidate, optimality, setup, idealFidelity, statesPerSecond, multiplexedSources, null);
    }
}
