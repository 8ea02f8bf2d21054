package org.herald.api.simulation;

import java.util.Map;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.hardware.ChipState;
import org.herald.api.hardware.Imperfections;
import org.herald.api.hardware.Setpoints;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Loss;
import org.herald.api.optics.Occupation;
import org.herald.api.optics.Performance;
import org.herald.api.optics.Setup;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Replays set-ups from their squeezers and mesh, never from a stored matrix. Thread-safe; calls block. A job too large
 * to simulate, which happens sooner with loss than without, is refused with an {@link InvalidInputException}.
 */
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

    /**
     * The same for a chip, such as {@link Setpoints#chip} after the converters' rounding. The target's modes come
     * first, then the detectors; light that leaks into further modes is lost.
     */
    Performance replay(ChipState chip, DetectionPattern pattern, FockState target, Loss loss);

    /**
     * The Fock amplitudes of the normalised state that the pattern heralds without loss, in ascending order and without
     * zeros. Their squares add up to less than 1 where the state reaches beyond {@code maxPhotons} photons in all.
     */
    Map<Occupation, Complex> heraldedAmplitudes(Setup setup, DetectionPattern pattern, int maxPhotons);

    /** A state's Fock amplitudes after its squeezing and displacement, in the form of {@link #heraldedAmplitudes}. */
    Map<Occupation, Complex> amplitudes(FockState state, int maxPhotons);

    /** The spread when the squeezers and the phases of a Mach-Zehnder mesh that makes this set-up wander. */
    Spread spread(Setup setup, DetectionPattern pattern, FockState target, Loss loss, Sampling sampling)
            throws InterruptedException;

    /** The spread when a chip's squeezers and its cells' and outputs' phases wander. */
    Spread spread(ChipState chip, DetectionPattern pattern, FockState target, Loss loss, Sampling sampling)
            throws InterruptedException;

    /** What a reading on the last modes leaves in the others. The counts are the detectors' readings. */
    HeraldedSignal herald(Setup setup, DetectionPattern reading, Imperfections imperfections);

    /** The same for a chip, all of whose cells lose light, whatever {@link Imperfections#chipCells} lists. */
    HeraldedSignal herald(ChipState chip, int signalModes, DetectionPattern reading, Imperfections imperfections);

    /** The spread of any figure of merit, after the rotation is {@link HeraldedSignal#corrected corrected}. */
    Spread spread(
            Setup setup,
            DetectionPattern reading,
            double rotation,
            FigureOfMerit figure,
            Imperfections imperfections,
            Sampling sampling)
            throws InterruptedException;

    /** The same for a chip. */
    Spread spread(
            ChipState chip,
            DetectionPattern reading,
            double rotation,
            FigureOfMerit figure,
            Imperfections imperfections,
            Sampling sampling)
            throws InterruptedException;

    /** A state's mode 0, with any others traced out. */
    PhaseSpace phaseSpace(FockState state);

    /** Runs the lossless set-up gate by gate in ever larger Fock spaces, for a second or two at most. */
    FockCutoff cutoff(Setup setup, DetectionPattern pattern);
}
