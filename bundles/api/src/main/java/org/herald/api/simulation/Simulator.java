package org.herald.api.simulation;

import org.herald.api.ComplexMatrix;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Loss;
import org.herald.api.optics.Performance;
import org.herald.api.optics.Setup;
import org.osgi.annotation.versioning.ProviderType;

/** Replays set-ups from their squeezers and mesh, never from a stored matrix. Thread-safe; calls block. */
@ProviderType
public interface Simulator {
    /** The matrix A of the Gaussian state that the squeezers and the mesh make. */
    ComplexMatrix gaussianState(Setup setup);

    /**
     * The probability of the pattern on the last modes, and the fidelity of the other modes to the target.
     *
     * @param loss {@link Loss#NONE} for the ideal set-up
     */
    Performance replay(Setup setup, DetectionPattern pattern, FockState target, Loss loss);
}
