package org.herald.api.design;

import org.herald.api.optics.Setup;
import org.jspecify.annotations.Nullable;

/**
 * The chosen candidate and its hardware, which the simulator has confirmed.
 *
 * @param idealFidelity for a named target without a floor, the fidelity of the result's target to the ideal state
 * @param statesPerSecond given a repetition rate; under the loss, if there is any
 * @param multiplexedSources given a wanted probability, the sources that reach it together; under the loss too
 */
public record Design(
        Candidate candidate,
        Optimality optimality,
        Setup setup,
        @Nullable Double idealFidelity,
        @Nullable Double statesPerSecond,
        @Nullable Long multiplexedSources) {}
