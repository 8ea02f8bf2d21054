package org.herald.api.hardware;

/**
 * The value for one channel.
 *
 * @param role what the channel drives, in words: "squeezer 0", "internal heater at column 1, mode 1"
 * @param value to write: the converter's nearest level within the channel's limits
 * @param exactValue before that rounding
 * @param code the converter's number for {@code value}
 * @param step the distance between two of the converter's levels
 */
public record Setpoint(
        String channel,
        String role,
        Unit unit,
        double value,
        double exactValue,
        long code,
        double step,
        ChannelKind kind) {
    public Setpoint {
        Checks.channel("channel", channel);
        Checks.finite("value", value);
        Checks.finite("exactValue", exactValue);
        Checks.notNegative("step", step);
    }

    /** A channel is taken to make light if its role begins with "squeezer", "pump" or "displacer power". */
    public Setpoint(String channel, String role, Unit unit, double value, double exactValue, long code, double step) {
        this(
                channel,
                role,
                unit,
                value,
                exactValue,
                code,
                step,
                role.startsWith("squeezer") || role.startsWith("pump") || role.startsWith("displacer power")
                        ? ChannelKind.LIGHT
                        : ChannelKind.PHASE);
    }
}
