package org.herald.api.hardware;

import org.herald.api.Limits;
import org.herald.api.optics.Loss;
import org.herald.api.optics.MeshLayout;
import org.jspecify.annotations.Nullable;

/**
 * One lab's chip. A design takes its first modes: the signal modes, then the detectors.
 *
 * @param maxSqueezingDb the limit on every squeezer
 * @param noise how much the settings wander from shot to shot, if known
 * @param calibration needed for setpoints; without it the profile only limits designs
 */
public record HardwareProfile(
        String name,
        int modes,
        MeshLayout layout,
        double maxSqueezingDb,
        Losses losses,
        @Nullable Noise noise,
        @Nullable Calibration calibration) {
    public HardwareProfile {
        Checks.require(modes >= 2, "modes", "2 or more", modes);
        Limits.require("modes", modes, Limits.MODES);
        Checks.positive("maxSqueezingDb", maxSqueezingDb);
        Limits.require("maxSqueezingDb", maxSqueezingDb, Limits.SQUEEZING_DB);
        if (calibration != null) {
            calibration.requireFits(layout, modes);
        }
    }

    /** A profile that only limits designs. */
    public HardwareProfile(String name, int modes, MeshLayout layout, double maxSqueezingDb, Loss loss) {
        this(
                name,
                modes,
                layout,
                maxSqueezingDb,
                new Losses(loss.signalTransmission(), loss.heraldTransmission(), 1),
                null,
                null);
    }

    /** The losses, with the detectors' efficiency counted into the heralds' transmission. */
    public Loss loss() {
        return new Loss(losses.signalTransmission(), losses.heraldTransmission() * losses.detectorEfficiency());
    }
}
