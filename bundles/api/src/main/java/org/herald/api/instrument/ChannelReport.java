package org.herald.api.instrument;

import org.herald.api.hardware.Setpoint;
import org.jspecify.annotations.Nullable;

/**
 * One channel after an apply.
 *
 * @param before its earlier value, if that could be read
 * @param readback the latest readback since it was last written, if there is one
 * @param note what went wrong on this channel; otherwise empty
 */
public record ChannelReport(
        Setpoint setpoint,
        ChannelState state,
        @Nullable Double before,
        @Nullable Double readback,
        String note) {}
