package org.herald.api.optics;

import org.herald.api.InvalidInputException;

/**
 * Loss after the interferometer, as the shares of the light's power that survive, each in (0, 1].
 *
 * @param heraldTransmission includes the detectors' efficiency
 */
public record Loss(double signalTransmission, double heraldTransmission) {
    public static final Loss NONE = new Loss(1, 1);

    public Loss {
        requireShare("signalTransmission", signalTransmission);
        requireShare("heraldTransmission", heraldTransmission);
    }

    private static void requireShare(String name, double value) {
        if (!(value > 0 && value <= 1)) {
            throw new InvalidInputException(name + " must be above 0 and at most 1 (95% is 0.95); got " + value);
        }
    }
}
