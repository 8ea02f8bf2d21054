package org.herald.api.documents;

import org.herald.api.optics.Loss;
import org.herald.api.optics.Performance;
import org.herald.api.simulation.Spread;
import org.jspecify.annotations.Nullable;

/**
 * What a lab will get from a design, each step including the ones before it.
 *
 * @param afterRounding at the converters' nearest levels; given a calibrated profile
 * @param spread given noise
 */
public record Forecast(
        Performance ideal,
        Loss loss,
        Performance withLoss,
        @Nullable Performance afterRounding,
        @Nullable Spread spread) {}
