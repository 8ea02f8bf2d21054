package org.herald.simulator;

import java.util.Arrays;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;

/**
 * A Gaussian state after the unitary that takes all squeezing and displacement out of its unwatched modes. With x the
 * creation operators of the watched modes and y those of the others, it is √weight · exp(½ xᵀ M x + βᵀ x + yᵀ F x)|0⟩.
 * Each unwatched photon now has a watched partner, so sums over the unwatched modes are finite, and need no cutoff.
 */
final class CoreForm {
    /** Below this the weight, or the sums that it multiplies, would leave the range of a double. */
    private static final double SMALLEST_WEIGHT = 1e-290;

    /** M. */
    final Complex[][] pairs;

    /** β. */
    final Complex[] linear;

    /** F, with one row for each unwatched mode that is left; row l is zero before column l. */
    final Complex[][] couplings;

    final double weight;

    private final Complex[][] unwatchedBlock;
    private final Complex[][] gapFactor;

    /** F before its rotation into a triangle, and in a last column the displacement that was taken out. */
    private final Complex[][] unrotated;

    /**
     * A displacement of the first unwatched mode, as it acts on this form: e^{i·phase} D(γ) on the modes y.
     *
     * @param row Fᵀγ*. The annihilation operator γ†y acts on the state as this combination of the x does
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Displacement(Complex[] row, double absSquared, double phase) {}

    /** Watches the modes from {@code from} up to, but without, {@code to}. */
    CoreForm(GaussianState state, int from, int to) {
        this(state, GaussianState.range(from, to));
    }

    /** @param watched in rising order */
    CoreForm(GaussianState state, int[] watched) {
        int size = watched.length;
        int[] unwatched = new int[state.modes() - size];
        for (int mode = 0, at = 0; mode < state.modes(); mode++) {
            if (Arrays.binarySearch(watched, mode) < 0) {
                unwatched[at++] = mode;
            }
        }
        // With K the unwatched block, B the mixed one and L L† = I − K K̄: F = L⁻¹ B and M = A + (L⁻¹ K B̄)† F. The
        // linear terms go along as the column of one more watched variable, whose value is 1.
        unwatchedBlock = state.block(unwatched, unwatched);
        Complex[][] b = widened(state.block(unwatched, watched), state.linear(unwatched));
        gapFactor = factorGap(unwatchedBlock);
        unrotated = forwardSubstituted(gapFactor, b);
        Complex[][] g = forwardSubstituted(gapFactor, timesConjugate(unwatchedBlock, b));
        pairs = state.block(watched, watched);
        linear = state.linear(watched);
        double logWeight = state.logVacuumProbability();
        Complex[][] f = new Complex[unrotated.length][];
        for (int row = 0; row < f.length; row++) {
            f[row] = Arrays.copyOf(unrotated[row], size);
            Complex shift = unrotated[row][size];
            Complex gain = g[row][size].plus(shift).conjugate();
            logWeight += gain.times(shift).re() - Math.log(gapFactor[row][row].re());
            for (int i = 0; i < size; i++) {
                linear[i] = linear[i].plus(gain.times(f[row][i]));
                for (int j = 0; j < size; j++) {
                    pairs[i][j] = pairs[i][j].plus(g[row][i].conjugate().times(f[row][j]));
                }
            }
        }
        weight = Math.exp(logWeight);
        if (!(weight > SMALLEST_WEIGHT)) {
            throw new InvalidInputException("the light is too bright to simulate in double precision");
        }
        couplings = triangular(f, size);
    }

    /** The displacement that was taken out of the first unwatched mode, after its squeezing. */
    Complex shift() {
        return unrotated[0][linear.length];
    }

    Displacement displacement(Complex alpha) {
        Complex[][] moved = new Complex[unrotated.length][];
        Arrays.setAll(moved, i ->
                new Complex[] {(i == 0 ? alpha : Complex.ZERO).minus(unwatchedBlock[i][0].times(alpha.conjugate()))});
        Complex[][] gamma = forwardSubstituted(gapFactor, moved);
        Complex[] row = new Complex[linear.length + 1];
        Arrays.fill(row, Complex.ZERO);
        double absSquared = 0;
        for (int l = 0; l < gamma.length; l++) {
            absSquared += gamma[l][0].absSquared();
            for (int i = 0; i < row.length; i++) {
                row[i] = row[i].plus(gamma[l][0].conjugate().times(unrotated[l][i]));
            }
        }
        return new Displacement(Arrays.copyOf(row, linear.length), absSquared, -2 * row[linear.length].im());
    }

    private static Complex[][] widened(Complex[][] matrix, Complex[] column) {
        for (int row = 0; row < matrix.length; row++) {
            matrix[row] = Arrays.copyOf(matrix[row], matrix[row].length + 1);
            matrix[row][matrix[row].length - 1] = column[row];
        }
        return matrix;
    }

    /** The Cholesky factor of I − K K̄. */
    private static Complex[][] factorGap(Complex[][] k) {
        Complex[][] l = timesConjugate(k, k);
        for (int i = 0; i < l.length; i++) {
            for (int j = 0; j <= i; j++) {
                Complex rest = Complex.of(i == j ? 1 : 0).minus(l[i][j]);
                for (int p = 0; p < j; p++) {
                    rest = rest.minus(l[i][p].times(l[j][p].conjugate()));
                }
                if (i == j && !(rest.re() > 0)) {
                    throw new InvalidInputException("the squeezing is too strong to simulate in double precision");
                }
                l[i][j] = i == j ? Complex.of(Math.sqrt(rest.re())) : rest.times(1 / l[j][j].re());
            }
        }
        return l;
    }

    private static Complex[][] timesConjugate(Complex[][] left, Complex[][] right) {
        Complex[][] product = new Complex[left.length][];
        for (int i = 0; i < left.length; i++) {
            product[i] = new Complex[right[i].length];
            for (int j = 0; j < product[i].length; j++) {
                product[i][j] = Complex.ZERO;
                for (int p = 0; p < left.length; p++) {
                    product[i][j] = product[i][j].plus(left[i][p].times(right[p][j].conjugate()));
                }
            }
        }
        return product;
    }

    private static Complex[][] forwardSubstituted(Complex[][] l, Complex[][] right) {
        Complex[][] solution = new Complex[l.length][];
        for (int i = 0; i < l.length; i++) {
            solution[i] = right[i].clone();
            for (int j = 0; j < solution[i].length; j++) {
                for (int p = 0; p < i; p++) {
                    solution[i][j] = solution[i][j].minus(l[i][p].times(solution[p][j]));
                }
                solution[i][j] = solution[i][j].times(1 / l[i][i].re());
            }
        }
        return solution;
    }

    /** Givens rotations, which are beam splitters among the unwatched modes. A single row stays as it is. */
    static Complex[][] triangular(Complex[][] rows, int columns) {
        int kept = Math.min(rows.length, columns);
        for (int pivot = 0; pivot < kept; pivot++) {
            for (int row = pivot + 1; row < rows.length; row++) {
                if (!rows[row][pivot].isZero()) {
                    rotate(rows[pivot], rows[row], pivot);
                }
            }
        }
        return Arrays.copyOf(rows, kept);
    }

    private static void rotate(Complex[] upper, Complex[] lower, int pivot) {
        Complex length = Complex.of(Math.hypot(upper[pivot].abs(), lower[pivot].abs()));
        Complex cos = upper[pivot].dividedBy(length);
        Complex sin = lower[pivot].dividedBy(length);
        for (int j = pivot; j < upper.length; j++) {
            Complex rotated = upper[j].times(cos.conjugate()).plus(lower[j].times(sin.conjugate()));
            lower[j] = lower[j].times(cos).minus(upper[j].times(sin));
            upper[j] = rotated;
        }
        lower[pivot] = Complex.ZERO;
    }
}
