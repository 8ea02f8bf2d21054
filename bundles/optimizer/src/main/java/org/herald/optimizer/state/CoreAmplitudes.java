package org.herald.optimizer.state;

import java.util.Arrays;
import org.herald.api.optics.DetectionPattern;
import org.jspecify.annotations.Nullable;

/**
 * The finite superposition that a pattern heralds when the signal's parts of A and b are left out: the paper's d_k, in
 * the Fock basis and without the Gaussian state's normalisation. Arrays are laid out as by
 * {@link BargmannState#interleaved}. Not thread-safe; {@link #copy} gives another thread its own.
 */
public final class CoreAmplitudes {
    private final int signals;
    private final DetectionPattern pattern;
    private final boolean displaced;
    private final FockBasis basis;
    private final AmplitudeProgram program;
    private final double[] table;
    private final double[] weights;
    private final double[] amplitudes;
    private @Nullable SingleModeAmplitudes quicker;
    /** The quicker way, if it served the last state. */
    private @Nullable SingleModeAmplitudes used;

    private CoreAmplitudes(
            int signals, DetectionPattern pattern, boolean displaced, FockBasis basis, AmplitudeProgram program) {
        this.displaced = displaced;
        this.signals = signals;
        this.pattern = pattern;
        this.basis = basis;
        this.program = program;
        this.table = program.newTable();
        this.weights = program.newTable();
        this.amplitudes = new double[2 * basis.size()];
    }

    public static CoreAmplitudes of(int signals, DetectionPattern pattern, boolean displaced) {
        FockBasis basis = new FockBasis(signals, pattern.photons(), displaced);
        int modes = signals + pattern.detectors();
        return new CoreAmplitudes(
                signals,
                pattern,
                displaced,
                basis,
                new AmplitudeProgram(modes, signals, displaced, basis.followedBy(counts(pattern))));
    }

    /** As {@link #of}, but worth a longer preparation. The results agree to rounding. */
    public static CoreAmplitudes forManyStates(int signals, DetectionPattern pattern, boolean displaced) {
        CoreAmplitudes core = of(signals, pattern, displaced);
        if (signals == 1 && !displaced && SingleModeAmplitudes.suits(pattern)) {
            core.quicker = new SingleModeAmplitudes(pattern);
        }
        return core;
    }

    static int[] counts(DetectionPattern pattern) {
        return pattern.counts().stream().mapToInt(count -> count).toArray();
    }

    public CoreAmplitudes copy() {
        return new CoreAmplitudes(signals, pattern, displaced, basis, program);
    }

    public int signals() {
        return signals;
    }

    public int modes() {
        return signals + pattern.detectors();
    }

    public DetectionPattern pattern() {
        return pattern;
    }

    public FockBasis basis() {
        return basis;
    }

    public boolean isDisplaced() {
        return displaced;
    }

    /** The length of an array that holds a state, or a derivative with respect to one. */
    public int stateLength() {
        return 2 * modes() * (modes() + (displaced ? 1 : 0));
    }

    /** The amplitudes on the basis, in an array that the next call overwrites. */
    public double[] evaluate(double[] a) {
        used = quicker != null && quicker.evaluate(a, amplitudes) ? quicker : null;
        if (used != null) {
            return amplitudes;
        }
        program.run(a, table);
        for (int index = 0; index < basis.size(); index++) {
            amplitudes[2 * index] = table[program.position(index)];
            amplitudes[2 * index + 1] = table[program.position(index) + 1];
        }
        return amplitudes;
    }

    /**
     * Overwrites {@code derivative} with the symmetric Γ, and the γ behind it, for which
     * d(Σ covector_k amplitude_k) = tr(Γ dA) + γ·db at the state that was last evaluated.
     */
    public void differentiate(double[] a, double[] covector, double[] derivative) {
        if (used != null) {
            used.differentiate(a, amplitudes, covector, derivative);
            return;
        }
        Arrays.fill(weights, 0);
        Arrays.fill(derivative, 0);
        for (int index = 0; index < basis.size(); index++) {
            weights[program.position(index)] = covector[2 * index];
            weights[program.position(index) + 1] = covector[2 * index + 1];
        }
        program.differentiate(a, table, weights, derivative);
        int modes = modes();
        for (int row = 0; row < modes; row++) {
            for (int column = 0; column < row; column++) {
                for (int part = 0; part < 2; part++) {
                    int lower = 2 * (row * modes + column) + part;
                    derivative[lower] /= 2;
                    derivative[2 * (column * modes + row) + part] = derivative[lower];
                }
            }
        }
    }
}
