package org.herald.api.hardware;

import java.util.List;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.optics.Detector;
import org.herald.api.optics.Loss;
import org.herald.api.optics.MeshLayout;
import org.jspecify.annotations.Nullable;

/**
 * One lab's chip. A design takes its first modes: the signal modes, then the detectors.
 *
 * @param maxSqueezingDb the limit on every squeezer
 * @param noise how much the settings wander from shot to shot, if known
 * @param calibration needed for setpoints; without it the profile only limits designs
 * @param detectors none for perfect counters, one for all alike, or one for each heralding mode in order
 */
public record HardwareProfile(
        String name,
        int modes,
        MeshLayout layout,
        double maxSqueezingDb,
        Losses losses,
        @Nullable Noise noise,
        @Nullable Calibration calibration,
        List<Detector> detectors) {
    public HardwareProfile {
        Checks.require(modes >= 2, "modes", "2 or more", modes);
        Limits.require("modes", modes, Limits.MODES);
        Checks.positive("maxSqueezingDb", maxSqueezingDb);
        Limits.require("maxSqueezingDb", maxSqueezingDb, Limits.SQUEEZING_DB);
        detectors = List.copyOf(detectors);
        Checks.require(
                detectors.size() < modes,
                "detector",
                "a list of at most " + (modes - 1) + ", as one mode is the signal's",
                detectors.size());
        if (losses.detectorEfficiency() < 1 && detectors.stream().anyMatch(detector -> detector.efficiency() < 1)) {
            throw new InvalidInputException(
                    "detector: the efficiency is given here and as losses.detectorEfficiency; keep one");
        }
        for (List<Double> shares : List.of(losses.inputTransmissions(), losses.outputTransmissions())) {
            Checks.require(
                    shares.isEmpty() || shares.size() == modes,
                    "losses: a list of transmissions",
                    "as long as the chip has modes, " + modes,
                    shares.size());
        }
        if (calibration != null) {
            calibration.requireFits(layout, modes);
        }
    }

    /** With perfect counters, but for their efficiency. */
    public HardwareProfile(
            String name,
            int modes,
            MeshLayout layout,
            double maxSqueezingDb,
            Losses losses,
            @Nullable Noise noise,
            @Nullable Calibration calibration) {
        this(name, modes, layout, maxSqueezingDb, losses, noise, calibration, List.of());
    }

    /** A profile that only limits designs. */
    public HardwareProfile(String name, int modes, MeshLayout layout, double maxSqueezingDb, Loss loss) {
        this(name, modes, layout, maxSqueezingDb, new Losses(loss, 1), null, null);
    }

    /** The losses, with {@link Losses#detectorEfficiency} counted into the heralds' transmission. */
    public Loss loss() {
        return losses.beforeDetectors()
                .withHeraldTransmission(losses.heraldTransmission() * losses.detectorEfficiency());
    }

    /** The losses and the detectors, for a set-up on this chip's first modes. */
    public Imperfections imperfections() {
        return new Imperfections(loss(), detectors, CellPosition.of(layout, modes));
    }
}
