package org.herald.api.hardware;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.herald.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A value for every channel of a chip, idle ones included.
 *
 * @param profile the name of the profile that they were made for
 * @param channels the pumps and the displacers' beams, then the heaters in the order that light meets them
 * @param heaterWatts the power of all heaters together
 * @param chip the optics that the rounded values produce; replay it to see what the lab will get
 * @param exactChip the optics before that rounding, if known
 */
public record Setpoints(
        String profile,
        List<Setpoint> channels,
        double heaterWatts,
        ChipState chip,
        @Nullable ChipState exactChip) {
    /** The share of its fidelity, and of its probability, that a design may lose to rounding unless told otherwise. */
    public static final double DEFAULT_MARGIN = 0.01;

    public Setpoints {
        channels = List.copyOf(channels);
        Set<String> names = new HashSet<>();
        for (Setpoint setpoint : channels) {
            if (!names.add(setpoint.channel())) {
                throw new InvalidInputException("channel " + setpoint.channel() + " has two setpoints");
            }
        }
    }

    public Setpoints(String profile, List<Setpoint> channels, double heaterWatts, ChipState chip) {
        this(profile, channels, heaterWatts, chip, null);
    }

    /** @throws InvalidInputException unless this is a share from 0 to 1 */
    public static void requireMargin(double margin) {
        Checks.require(margin >= 0 && margin <= 1, "margin", "a share from 0 to 1 (5% is 0.05)", margin);
    }
}
