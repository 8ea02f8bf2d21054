package org.herald.simulator;

import java.util.Arrays;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;

/**
 * A Gaussian state after the unitary that takes all squeezing out of its unwatched modes. With x the creation operators
 * of the watched modes and y those of the others, it is √weight · exp(½ xᵀ M x + yᵀ F x)|0⟩. Each unwatched photon now
 * has a watched partner, so sums over the unwatched modes are finite, and need no cutoff.
 */
final class CoreForm {
    /** M. */
    final Complex[][] pairs;

    /** F, with one row for each unwatched mode that is left; row l is zero before column l. */
    final Complex[][] couplings;

    final double weight;

    /** Watches the modes from {@code from} up to, but without, {@code to}. */
    CoreForm(GaussianState state, int from, int to) {
        int[] watched = GaussianState.range(from, to);
        int[] unwatched = new int[state.modes() - watched.length];
        for (int i = 0; i < unwatched.length; i++) {
            unwatched[i] = i < from ? i : i + watched.length;
        }
        // With K the unwatched block, B the mixed one and L L† = I − K K̄: F = L⁻¹ B and M = A + (L⁻¹ K B̄)† F.
        Complex[][] k = state.block(unwatched, unwatched);
        Complex[][] b = state.block(unwatched, watched);
        Complex[][] l = factorGap(k);
        Complex[][] f = forwardSubstituted(l, b);
        Complex[][] g = forwardSubstituted(l, timesConjugate(k, b));
        pairs = state.block(watched, watched);
        double scaled = state.vacuumProbability();
        for (int row = 0; row < f.length; row++) {
            scaled /= l[row][row].re();
            for (int i = 0; i < watched.length; i++) {
                for (int j = 0; j < watched.length; j++) {
                    pairs[i][j] = pairs[i][j].plus(g[row][i].conjugate().times(f[row][j]));
                }
            }
        }
        weight = scaled;
        couplings = triangular(f, watched.length);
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
    private static Complex[][] triangular(Complex[][] rows, int columns) {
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
