package org.herald.api.hardware;

import java.util.Map;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.optics.MeshLayout;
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
     * The channel values that make a set-up on the first modes of a chip, whatever the layout of its mesh. Heaters whose
     * phase neither the signal nor a photon counter can see stay off.
     *
     * @param signalModes how many of the set-up's modes carry the state; the others end in photon counters
     * @throws InvalidInputException if the profile has no calibration or too few modes, or if a channel would be out of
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
