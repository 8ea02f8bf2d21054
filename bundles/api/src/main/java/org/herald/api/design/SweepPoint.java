package org.herald.api.design;

import org.jspecify.annotations.Nullable;

/**
 * One point of a sweep.
 *
 * @param result null where no set-up was found
 * @param note why there is no result; otherwise empty
 */
public record SweepPoint(double value, @Nullable DesignResult result, String note) {}
