package org.herald.api.optics;

import java.util.List;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;

/**
 * Loss, as the shares of the light's power that survive, each in (0, 1]. Light meets the squeezers, the inputs' loss,
 * the mesh with its cells' loss, the output phases, the displacements, and then all other loss.
 *
 * @param signalTransmission of every signal mode, after the interferometer
 * @param heraldTransmission of every heralding mode, after the interferometer; includes the detectors' efficiency,
 *     unless a {@link Detector} gives that
 * @param cellTransmission what both modes keep in each element of the mesh
 * @param inputTransmissions between each squeezer and the mesh, by mode; empty for none
 * @param outputTransmissions a further factor for each output, by mode, signal modes first; empty for none
 */
public record Loss(
        double signalTransmission,
        double heraldTransmission,
        double cellTransmission,
        List<Double> inputTransmissions,
        List<Double> outputTransmissions) {
    public static final Loss NONE = new Loss(1, 1);

    public Loss {
        requireShare("signalTransmission", signalTransmission);
        requireShare("heraldTransmission", heraldTransmission);
        requireShare("cellTransmission", cellTransmission);
        inputTransmissions = shares("inputTransmissions", inputTransmissions);
        outputTransmissions = shares("outputTransmissions", outputTransmissions);
    }

    /** Loss after the interferometer alone. */
    public Loss(double signalTransmission, double heraldTransmission) {
        this(signalTransmission, heraldTransmission, 1, List.of(), List.of());
    }

    public Loss withSignalTransmission(double value) {
        return new Loss(value, heraldTransmission, cellTransmission, inputTransmissions, outputTransmissions);
    }

    public Loss withHeraldTransmission(double value) {
        return new Loss(signalTransmission, value, cellTransmission, inputTransmissions, outputTransmissions);
    }

    public Loss withCellTransmission(double value) {
        return new Loss(signalTransmission, heraldTransmission, value, inputTransmissions, outputTransmissions);
    }

    public Loss withInputTransmissions(List<Double> value) {
        return new Loss(signalTransmission, heraldTransmission, cellTransmission, value, outputTransmissions);
    }

    public Loss withOutputTransmissions(List<Double> value) {
        return new Loss(signalTransmission, heraldTransmission, cellTransmission, inputTransmissions, value);
    }

    /** @throws InvalidInputException if the inputs are listed, but not as far as this one */
    public double inputTransmission(int mode) {
        return entry("inputTransmissions", inputTransmissions, mode);
    }

    /**
     * All that an output keeps after the displacements.
     *
     * @throws InvalidInputException if the outputs are listed, but not as far as this one
     */
    public double outputTransmission(int mode, int signalModes) {
        return (mode < signalModes ? signalTransmission : heraldTransmission)
                * entry("outputTransmissions", outputTransmissions, mode);
    }

    private static double entry(String name, List<Double> shares, int mode) {
        if (!shares.isEmpty() && mode >= shares.size()) {
            throw new InvalidInputException(name + " lists " + shares.size() + " modes, but the set-up uses mode "
                    + mode + "; list one for each mode, signal modes first");
        }
        return shares.isEmpty() ? 1 : shares.get(mode);
    }

    private static List<Double> shares(String name, List<Double> values) {
        Limits.require(name + ": their number", values.size(), Limits.MODES);
        values.forEach(value -> requireShare("each of " + name, value));
        return List.copyOf(values);
    }

    static void requireShare(String name, double value) {
        if (!(value > 0 && value <= 1)) {
            throw new InvalidInputException(name + " must be above 0 and at most 1 (95% is 0.95); got " + value);
        }
    }
}
