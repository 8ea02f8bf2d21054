package org.herald.optimizer.state;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.herald.api.Limits;

/**
 * A straight-line program for chosen Fock amplitudes ⟨k| exp(½ a†ᵀ M a† + bᵀ a†) |0⟩, and for their derivatives.
 *
 * <p>It follows √k_i G_k = b_i G_{k − e_i} + Σ_j M_ij √(k − e_i)_j G_{k − e_i − e_j}, always lowering the last occupied
 * mode, and keeps only the amplitudes that the chosen ones need. It reads M's lower triangle, and b from behind M in the
 * same array. Immutable; callers own the arrays.
 */
final class AmplitudeProgram {
    private static final int VACUUM = 0;
    private static final int ZERO = 1;
    private static final int MOST_TERMS = 2 * Limits.FOCK_TABLE_SIZE;

    private final int modes;
    private final int uncoupled;
    private final boolean displaced;
    private final int[] outputs;
    private int cells = 2;
    private int terms;
    private int[] termsEnd = new int[64];
    private int[] entry = new int[64];
    private int[] source = new int[64];
    private double[] factor = new double[64];

    /**
     * @param uncoupled M and b are taken as zero among this many leading modes
     * @param displaced whether there is a b
     */
    AmplitudeProgram(int modes, int uncoupled, boolean displaced, List<int[]> wanted) {
        this.displaced = displaced;
        this.modes = modes;
        this.uncoupled = uncoupled;
        this.outputs = new int[wanted.size()];
        Map<String, Integer> known = new HashMap<>();
        char[] photons = new char[modes];
        for (int output = 0; output < outputs.length; output++) {
            for (int mode = 0; mode < modes; mode++) {
                photons[mode] = (char) wanted.get(output)[mode];
            }
            outputs[output] = 2 * cellOf(photons, known);
        }
    }

    private int cellOf(char[] photons, Map<String, Integer> known) {
        int last = modes - 1;
        while (last >= 0 && photons[last] == 0) {
            last--;
        }
        if (last < uncoupled) {
            return last < 0 ? VACUUM : ZERO;
        }
        String key = new String(photons);
        Integer cell = known.get(key);
        if (cell == null) {
            cell = define(photons, last, known);
            known.put(key, cell);
        }
        return cell;
    }

    private int define(char[] photons, int last, Map<String, Integer> known) {
        int[] sources = new int[last + 1];
        photons[last]--;
        for (int other = 0; other <= last; other++) {
            sources[other] = ZERO;
            if (photons[other] > 0) {
                photons[other]--;
                sources[other] = cellOf(photons, known);
                photons[other]++;
            }
        }
        int lowered = displaced ? cellOf(photons, known) : ZERO;
        int firstTerm = terms;
        if (lowered != ZERO) {
            addTerm(modes * modes + last, lowered, 1 / Math.sqrt(photons[last] + 1.0));
        }
        for (int other = 0; other <= last; other++) {
            if (sources[other] != ZERO) {
                addTerm(last * modes + other, sources[other], Math.sqrt(photons[other] / (photons[last] + 1.0)));
            }
        }
        photons[last]++;
        if (terms == firstTerm) {
            return ZERO;
        }
        if (cells == termsEnd.length) {
            termsEnd = Arrays.copyOf(termsEnd, 2 * cells);
        }
        termsEnd[cells] = terms;
        return cells++;
    }

    private void addTerm(int matrixEntry, int sourceCell, double multiplier) {
        if (terms == entry.length) {
            Limits.require("the number of terms in the heralded state's amplitudes", 2.0 * terms, MOST_TERMS);
            entry = Arrays.copyOf(entry, 2 * terms);
            source = Arrays.copyOf(source, 2 * terms);
            factor = Arrays.copyOf(factor, 2 * terms);
        }
        entry[terms] = 2 * matrixEntry;
        source[terms] = 2 * sourceCell;
        factor[terms++] = multiplier;
    }

    double[] newTable() {
        return new double[2 * cells];
    }

    /** Where a table holds the real part of the wanted amplitude with this number. */
    int position(int output) {
        return outputs[output];
    }

    void run(double[] matrix, double[] table) {
        table[2 * VACUUM] = 1;
        for (int cell = 2, term = 0; cell < cells; cell++) {
            double re = 0;
            double im = 0;
            for (int end = termsEnd[cell]; term < end; term++) {
                int m = entry[term];
                int s = source[term];
                re += factor[term] * (matrix[m] * table[s] - matrix[m + 1] * table[s + 1]);
                im += factor[term] * (matrix[m] * table[s + 1] + matrix[m + 1] * table[s]);
            }
            table[2 * cell] = re;
            table[2 * cell + 1] = im;
        }
    }

    /**
     * Adds to the lower triangle of {@code derivative} the derivative of Σ weights · amplitudes, by running backwards.
     *
     * @param weights laid out as a table; overwritten
     */
    void differentiate(double[] matrix, double[] table, double[] weights, double[] derivative) {
        for (int cell = cells - 1; cell >= 2; cell--) {
            double weightRe = weights[2 * cell];
            double weightIm = weights[2 * cell + 1];
            for (int term = termsEnd[cell - 1], end = termsEnd[cell]; term < end; term++) {
                int m = entry[term];
                int s = source[term];
                double re = factor[term] * weightRe;
                double im = factor[term] * weightIm;
                derivative[m] += re * table[s] - im * table[s + 1];
                derivative[m + 1] += re * table[s + 1] + im * table[s];
                weights[s] += re * matrix[m] - im * matrix[m + 1];
                weights[s + 1] += re * matrix[m + 1] + im * matrix[m];
            }
        }
    }
}
