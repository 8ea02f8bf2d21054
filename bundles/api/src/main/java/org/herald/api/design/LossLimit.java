package org.herald.api.design;

import org.jspecify.annotations.Nullable;

/**
 * The most loss at one site under which a design was found that has the wanted quality and probability.
 *
 * @param transmission the least such {@code signalTransmission}, {@code heraldTransmission} or both; null if even 1
 *     was not enough
 * @param result the design for that transmission; null with it
 * @param note why there is no result, or that the search for the limit was cut short; otherwise empty
 */
public record LossLimit(
        LossSite site,
        @Nullable Double transmission,
        @Nullable DesignResult result,
        String note) {}
