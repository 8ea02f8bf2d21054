package org.herald.api.hardware;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.herald.api.InvalidInputException;

/**
 * A value for every channel of a chip, idle ones included.
 *
 * @param profile the name of the profile that they were made for
 * @param channels the pumps, then the heaters in the order that light meets them
 * @param heaterWatts the power of all heaters together
 * @param chip the optics that the rounded values produce; replay it to see what the lab will get
 */
public record Setpoints(String profile, List<Setpoint> channels, double heaterWatts, ChipState chip) {
    public Setpoints {
        channels = List.copyOf(channels);
        Set<String> names = new HashSet<>();
        for (Setpoint setpoint : channels) {
            if (!names.add(setpoint.channel())) {
                throw new InvalidInputException("channel " + setpoint.channel() + " has two setpoints");
            }
        }
    }
}
