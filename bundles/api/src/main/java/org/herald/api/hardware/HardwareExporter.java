package org.herald.api.hardware;

import java.util.Map;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.optics.MeshLayout;
import org.herald.api.optics.QuadratureOrder;
import org.herald.api.optics.Setup;
import org.osgi.annotation.versioning.ProviderType;

/** Turns Gaussian states into hardware settings. Thread-safe. */
@ProviderType
public interface HardwareExporter {
    /**
     * The squeezers, in falling order, and the mesh that make the state A. The same matrix always gives the same phases.
     *
     * @throws InvalidInputException unless A is symmetric with every singular value below 1
     */
    Setup decompose(ComplexMatrix a, MeshLayout layout);

    /**
     * The mesh that makes a unitary, as a set-up without squeezing. The matrix may be rounded to about four digits; the
     * set-up's own unitary is exact.
     *
     * @throws InvalidInputException unless U†U is the identity within 1e-3
     */
    Setup decomposeUnitary(ComplexMatrix u, MeshLayout layout);

    /**
     * The matrix A of a pure Gaussian state.
     *
     * @param covariance of the quadratures, ħ/2 times the identity for the vacuum
     * @throws InvalidInputException unless that is real, symmetric and pure; the message names an ħ or an order under
     *     which it would be
     */
    ComplexMatrix stateOf(ComplexMatrix covariance, double hbar, QuadratureOrder order);

    /**
     * The channel values that make a set-up on the first modes of a chip, whatever the layout of its mesh. Heaters whose
     * phase neither the signal nor a photon counter can see stay off.
     *
     * @param signalModes how many of the set-up's modes carry the state; the others end in photon counters
     * @throws InvalidInputException if the profile has no calibration, too few modes or no displacer where one is needed, or if a channel would be out of
     *     range; the message names the channels
     */
    Setpoints setpoints(Setup setup, int signalModes, HardwareProfile profile);

    /**
     * The calibration model, run forwards: the optics that a chip produces at these values, such as an instrument's
     * readbacks.
     *
     * @param values by channel, in the converters' units
     * @throws InvalidInputException if the profile has no calibration, or a channel has no value of 0 or more
     */
    ChipState chipState(HardwareProfile profile, Map<String, Double> values);
}
