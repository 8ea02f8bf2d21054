package org.herald.optimizer.state;

import java.util.Arrays;
import java.util.List;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.linalg.SymmetricEigen;

/** Conversions between a Gaussian state's matrix A and its control matrix B. */
public final class ControlMatrices {
    /** A coupling to the signal below this share of the matrix is rounding, and no scale to divide by. */
    private static final double UNCOUPLED = 1e-9;

    private ControlMatrices() {}

    /**
     * The control matrix that heralds the same state, in which each detector's strongest coupling to the signal is 1. It
     * drops phases on the heralding modes, which a photon counter cannot see.
     */
    public static ComplexMatrix normalise(ComplexMatrix a, int signals) {
        Complex[] scales = new Complex[a.size()];
        Arrays.fill(scales, Complex.ONE);
        for (int mode = signals; mode < a.size(); mode++) {
            Complex strongest = Complex.ZERO;
            for (int signal = 0; signal < signals; signal++) {
                if (a.get(signal, mode).abs() > strongest.abs() * (1 + 1e-6)) {
                    strongest = a.get(signal, mode);
                }
            }
            if (strongest.abs() > UNCOUPLED * Math.min(1, a.maxAbs())) {
                scales[mode] = strongest;
            }
        }
        return ComplexMatrix.of(a.size(), (row, column) -> {
            Complex scale = scales[row].times(scales[column]);
            Complex entry = a.get(Math.max(row, column), Math.min(row, column));
            return entry.equals(scale) ? Complex.ONE : entry.dividedBy(scale);
        });
    }

    /** A = ΛBΛ for the damping X of B's last modes. */
    public static ComplexMatrix damp(ComplexMatrix b, List<Double> x) {
        double[] lambda = new double[b.size()];
        int signals = b.size() - x.size();
        Arrays.setAll(lambda, mode -> mode < signals ? 1 : Math.sqrt(x.get(mode - signals)));
        return ComplexMatrix.of(b.size(), (row, column) -> b.get(row, column).times(lambda[row] * lambda[column]));
    }

    /** The matrix whose detector j is B's detector {@code sources[j]}; one that is named twice is split in two. */
    public static ComplexMatrix selectDetectors(ComplexMatrix b, int signals, int[] sources) {
        int[] modes = new int[signals + sources.length];
        Arrays.setAll(modes, mode -> mode < signals ? mode : signals + sources[mode - signals]);
        return ComplexMatrix.of(modes.length, (row, column) -> b.get(modes[row], modes[column]));
    }

    /** tanh r of the strongest squeezer that the signal block alone asks for; no damping gets below it. */
    public static double signalSqueezing(ComplexMatrix b, int signals) {
        return signals == 1
                ? b.get(0, 0).abs()
                : SymmetricEigen.ofRealEmbedding(ComplexMatrix.of(signals, b::get))
                        .value(0);
    }
}
