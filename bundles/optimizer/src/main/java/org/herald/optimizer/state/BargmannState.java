package org.herald.optimizer.state;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.design.Candidate;
import org.herald.api.optics.DetectionPattern;
import org.herald.linalg.SymmetricEigen;

/**
 * The unnormalised Gaussian state exp(½ a†ᵀ A a† + bᵀ a†)|0⟩. A control (B, β) has the same form, and is physical only
 * once it is damped.
 *
 * @param linear b, one entry for each mode; empty where all are zero
 */
public record BargmannState(ComplexMatrix matrix, List<Complex> linear) {
    /** A coupling to the signal below this share of the matrix is rounding, and no scale to divide by. */
    private static final double UNCOUPLED = 1e-9;

    public BargmannState {
        linear = linear.isEmpty() || linear.stream().allMatch(Complex::isZero) ? List.of() : List.copyOf(linear);
    }

    public static BargmannState of(ComplexMatrix matrix) {
        return new BargmannState(matrix, List.of());
    }

    /** A candidate's (B, β). */
    public static BargmannState controlOf(Candidate candidate) {
        return new BargmannState(candidate.b(), candidate.beta());
    }

    /** A candidate's (A, b). */
    public static BargmannState dampedOf(Candidate candidate) {
        return new BargmannState(candidate.a(), candidate.linearTerm());
    }

    /** The inverse of {@link #interleaved}. */
    public static BargmannState fromInterleaved(int modes, double[] parts) {
        int end = 2 * modes * modes;
        return new BargmannState(
                ComplexMatrix.fromInterleaved(modes, Arrays.copyOf(parts, end)),
                Complex.fromInterleaved(Arrays.copyOfRange(parts, end, parts.length)));
    }

    /** The matrix row by row as {@code re, im} pairs, and behind it the linear term if that is asked for. */
    public double[] interleaved(boolean withLinear) {
        double[] parts = matrix.interleaved();
        if (!withLinear) {
            return parts;
        }
        double[] both = Arrays.copyOf(parts, parts.length + 2 * modes());
        System.arraycopy(Complex.interleave(linear), 0, both, parts.length, 2 * linear.size());
        return both;
    }

    /** The candidate with this control. */
    public Candidate toCandidate(DetectionPattern pattern, double probability, double fidelity, List<Double> damping) {
        return new Candidate(pattern, probability, fidelity, damping, matrix, null, linear);
    }

    public int modes() {
        return matrix.size();
    }

    public boolean isDisplaced() {
        return !linear.isEmpty();
    }

    public Complex linear(int mode) {
        return linear.isEmpty() ? Complex.ZERO : linear.get(mode);
    }

    public BargmannState withLinear(IntFunction<Complex> entries) {
        return new BargmannState(
                matrix, IntStream.range(0, modes()).mapToObj(entries).toList());
    }

    /** (ΛBΛ, Λβ) for the damping X of the last modes. */
    public BargmannState damped(List<Double> x) {
        double[] lambda = new double[modes()];
        int signals = modes() - x.size();
        Arrays.setAll(lambda, mode -> mode < signals ? 1 : Math.sqrt(x.get(mode - signals)));
        return withMatrix(matrix.scaled(lambda), mode -> linear(mode).times(lambda[mode]));
    }

    /**
     * The control that heralds the same state, in which each detector's strongest coupling to the signal is 1. It drops
     * phases on the heralding modes, which a photon counter cannot see.
     */
    public BargmannState normalised(int signals) {
        if (signals == 1 && hasUnitCouplings()) {
            return this;
        }
        double uncoupled = UNCOUPLED * Math.min(1, matrix.maxAbs());
        Complex[] scales = new Complex[modes()];
        Arrays.fill(scales, Complex.ONE);
        for (int mode = signals; mode < modes(); mode++) {
            Complex strongest = Complex.ZERO;
            for (int signal = 0; signal < signals; signal++) {
                if (matrix.get(signal, mode).abs() > strongest.abs() * (1 + 1e-6)) {
                    strongest = matrix.get(signal, mode);
                }
            }
            if (strongest.abs() > uncoupled) {
                scales[mode] = strongest;
            }
        }
        ComplexMatrix b = ComplexMatrix.of(modes(), (row, column) -> {
            Complex scale = scales[row].times(scales[column]);
            Complex entry = matrix.get(Math.max(row, column), Math.min(row, column));
            return entry.equals(scale) ? Complex.ONE : entry.dividedBy(scale);
        });
        return withMatrix(b, mode -> linear(mode).dividedBy(scales[mode]));
    }

    /** Whether this is normalised for one signal mode already, as the roots of the control equations are. */
    private boolean hasUnitCouplings() {
        double[] parts = matrix.interleaved();
        boolean unit = true;
        for (int row = 1; row < modes(); row++) {
            unit &= parts[2 * row] == 1 && parts[2 * row + 1] == 0;
            for (int column = 0; column < row; column++) {
                int at = 2 * (row * modes() + column);
                int mirror = 2 * (column * modes() + row);
                unit &= parts[at] == parts[mirror] && parts[at + 1] == parts[mirror + 1];
            }
        }
        return unit;
    }

    /** The control whose detector j is this one's detector {@code sources[j]}; one that is named twice is split in two. */
    public BargmannState selectDetectors(int signals, int[] sources) {
        int[] modes = new int[signals + sources.length];
        Arrays.setAll(modes, mode -> mode < signals ? mode : signals + sources[mode - signals]);
        return withMatrix(
                ComplexMatrix.of(modes.length, (row, column) -> matrix.get(modes[row], modes[column])),
                mode -> linear(modes[mode]));
    }

    /**
     * The control that heralds this one's single-mode state turned in phase space, as often and at the same damping.
     *
     * @param phase e^{iφ}, for the rotation exp(iφ a†a)
     */
    public BargmannState rotated(Complex phase) {
        IntFunction<Complex> factor = mode -> mode == 0 ? phase : phase.conjugate();
        return withMatrix(
                ComplexMatrix.of(
                        modes(),
                        (row, column) -> (row == 0) == (column == 0)
                                ? matrix.get(row, column)
                                        .times(factor.apply(row).times(factor.apply(column)))
                                : matrix.get(row, column)),
                mode -> linear(mode).times(factor.apply(mode)));
    }

    /** This state with zeros in the signal's block of A and the signal's entries of b. */
    public BargmannState withoutSignalPart(int signals) {
        return withMatrix(
                ComplexMatrix.of(
                        modes(),
                        (row, column) -> Math.max(row, column) < signals ? Complex.ZERO : matrix.get(row, column)),
                mode -> mode < signals ? Complex.ZERO : linear(mode));
    }

    private BargmannState withMatrix(ComplexMatrix other, IntFunction<Complex> entries) {
        return isDisplaced() ? of(other).withLinear(entries) : of(other);
    }

    /** tanh r of the strongest squeezer in the block of the first modes; for the signal's, no damping gets below it. */
    public double strongestSqueezing(int firstModes) {
        return firstModes == 1
                ? matrix.get(0, 0).abs()
                : SymmetricEigen.ofRealEmbedding(ComplexMatrix.of(firstModes, matrix::get))
                        .value(0);
    }

    /** The d for which this physical state is D(d) applied to the one without a linear term; empty if it has none. */
    public List<Complex> displacements() {
        if (!isDisplaced()) {
            return List.of();
        }
        Normalisation normalisation = new Normalisation(modes(), true);
        normalisation.logAt(interleaved(true));
        return Complex.fromInterleaved(normalisation.means());
    }
}
