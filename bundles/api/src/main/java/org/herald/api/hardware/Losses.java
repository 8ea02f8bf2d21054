package org.herald.api.hardware;

import java.util.List;
import org.herald.api.optics.Detector;
import org.herald.api.optics.Loss;

/**
 * The shares of the light's power that survive, each in (0, 1], in the places that {@link Loss} describes.
 *
 * @param heraldTransmission up to the detectors, without their efficiency
 * @param detectorEfficiency of all detectors alike; a profile's {@link Detector}s may give theirs instead
 */
public record Losses(
        double signalTransmission,
        double heraldTransmission,
        double detectorEfficiency,
        double cellTransmission,
        List<Double> inputTransmissions,
        List<Double> outputTransmissions) {
    public static final Losses NONE = new Losses(1, 1, 1);

    public Losses {
        Loss checked = new Loss(
                signalTransmission, heraldTransmission, cellTransmission, inputTransmissions, outputTransmissions);
        Checks.share("detectorEfficiency", detectorEfficiency);
        inputTransmissions = checked.inputTransmissions();
        outputTransmissions = checked.outputTransmissions();
    }

    /** Loss behind the mesh alone. */
    public Losses(double signalTransmission, double heraldTransmission, double detectorEfficiency) {
        this(signalTransmission, heraldTransmission, detectorEfficiency, 1, List.of(), List.of());
    }

    public Losses(Loss beforeDetectors, double detectorEfficiency) {
        this(
                beforeDetectors.signalTransmission(),
                beforeDetectors.heraldTransmission(),
                detectorEfficiency,
                beforeDetectors.cellTransmission(),
                beforeDetectors.inputTransmissions(),
                beforeDetectors.outputTransmissions());
    }

    /** All but the detectors' efficiency. */
    public Loss beforeDetectors() {
        return new Loss(
                signalTransmission, heraldTransmission, cellTransmission, inputTransmissions, outputTransmissions);
    }
}
