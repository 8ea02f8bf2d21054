package org.herald.api.hardware;

/**
 * The shares of the light's power that survive, each in (0, 1]. Loss that is equal on all paths through the chip counts
 * into both transmissions.
 *
 * @param heraldTransmission up to the detectors, without their efficiency
 */
public record Losses(double signalTransmission, double heraldTransmission, double detectorEfficiency) {
    public static final Losses NONE = new Losses(1, 1, 1);

    public Losses {
        Checks.share("signalTransmission", signalTransmission);
        Checks.share("heraldTransmission", heraldTransmission);
        Checks.share("detectorEfficiency", detectorEfficiency);
    }
}
