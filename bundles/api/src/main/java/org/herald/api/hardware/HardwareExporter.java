package org.herald.api.hardware;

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
}
