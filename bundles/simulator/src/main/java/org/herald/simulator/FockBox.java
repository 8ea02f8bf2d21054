package org.herald.simulator;

import java.util.Arrays;
import org.herald.api.Complex;
import org.herald.api.Limits;

/**
 * The Fock states with at most a given number of photons in each mode. A vector on them is an array of real and
 * imaginary parts in turn. Mode 0 varies slowest, so the states whose first modes are empty form the array's beginning.
 */
final class FockBox {
    private final int[] caps;
    private final int[] sizes;
    private final double[] roots;

    FockBox(int... caps) {
        this.caps = caps.clone();

        int largest = 0;
        for (int cap : caps) {

            largest = Math.max(largest, cap);
        }
        Limits.require(
                "the number of Fock states that this simulation needs", countStates(caps), Limits.FOCK_TABLE_SIZE);
        sizes = new int[caps.length + 1];
        sizes[caps.length] = 1;
        for (int mode = caps.length - 1; mode >= 0; mode--) {
            sizes[mode] = sizes[mode + 1] * (caps[mode] + 1);
        }
        roots = new double[largest + 1];
        for (int n = 0; n <= largest; n++) {
            roots[n] = Math.sqrt(n);
        }
    }

    static double countStates(int... caps) {
        double product = 1;
        for (int cap : caps) {
            product *= cap + 1;
        }
        return product;
    }

    int modes() {
        return caps.length;
    }

    /** The number of states whose modes before {@code first} are empty. */
    int size(int first) {
        return sizes[first];
    }

    /** The most photons that the modes from {@code first} on can hold. */
    int capacity(int first) {
        int sum = 0;
        for (int mode = first; mode < caps.length; mode++) {
            sum += caps[mode];
        }
        return sum;
    }

    /** Where the real part of a state's amplitude stands. */
    int offset(int... photons) {
        int index = 0;
        for (int mode = 0; mode < caps.length; mode++) {
            index += photons[mode] * sizes[mode + 1];
        }
        return 2 * index;
    }

    /**
     * The vector exp(½ a†ᵀ M a† + βᵀ a†)|0⟩. Each amplitude comes from the recurrences of all modes, weighted by their photons:
     * that step has a norm of at most 1, whereas the recurrence of a single mode amplifies rounding errors.
     */
    double[] gaussian(Complex[][] m, Complex[] linear) {
        boolean displaced = false;
        for (Complex entry : linear) {
            displaced |= !entry.isZero();
        }
        double[] table = new double[2 * sizes[0]];
        table[0] = 1;
        int[] photons = new int[caps.length];
        int total = 0;
        for (int at = 2; at < table.length; at += 2) {
            int mode = caps.length - 1;
            while (photons[mode] == caps[mode]) {
                total -= caps[mode];
                photons[mode--] = 0;
            }
            photons[mode]++;
            total++;
            if (displaced || total % 2 == 0) {
                addPairs(m, table, at, photons, total);
            }
            if (displaced) {
                addSingles(linear, table, at, photons, total);
            }
        }
        return table;
    }

    private void addSingles(Complex[] linear, double[] table, int at, int[] photons, int total) {
        for (int i = 0; i < photons.length; i++) {
            if (photons[i] > 0) {
                double factor = roots[photons[i]] / total;
                int from = at - 2 * sizes[i + 1];
                table[at] += factor * (linear[i].re() * table[from] - linear[i].im() * table[from + 1]);
                table[at + 1] += factor * (linear[i].re() * table[from + 1] + linear[i].im() * table[from]);
            }
        }
    }

    private void addPairs(Complex[][] m, double[] table, int at, int[] photons, int total) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < photons.length; i++) {
            for (int j = 0; j <= i && photons[i] > 0; j++) {
                int left = i == j ? photons[j] - 1 : photons[j];
                if (left > 0) {
                    double factor = (i == j ? 1 : 2) * roots[photons[i]] * roots[left];
                    int from = at - 2 * (sizes[i + 1] + sizes[j + 1]);
                    re += factor * (m[i][j].re() * table[from] - m[i][j].im() * table[from + 1]);
                    im += factor * (m[i][j].re() * table[from + 1] + m[i][j].im() * table[from]);
                }
            }
        }
        table[at] = re / total;
        table[at + 1] = im / total;
    }

    /** Adds factor · exp(½ aᵀ M a + βᵀ a)|photons⟩ to {@code sum}, given the {@link #gaussian} of M and β. */
    void addUnpaired(double[] gaussian, int[] photons, Complex factor, double[] sum) {
        if (photons.length == 0) {
            sum[0] += factor.re();
            sum[1] += factor.im();
        } else {
            addUnpaired(gaussian, photons, offset(photons), 0, 0, factor.re(), factor.im(), sum);
        }
    }

    private void addUnpaired(
            double[] gaussian, int[] photons, int top, int mode, int start, double re, double im, double[] sum) {
        double rootOfBinomial = 1;
        for (int n = 0; n <= photons[mode]; n++) {
            int at = start + 2 * n * sizes[mode + 1];
            if (mode + 1 < caps.length) {
                addUnpaired(gaussian, photons, top, mode + 1, at, re * rootOfBinomial, im * rootOfBinomial, sum);
            } else {
                sum[at] += rootOfBinomial * (re * gaussian[top - at] - im * gaussian[top - at + 1]);
                sum[at + 1] += rootOfBinomial * (re * gaussian[top - at + 1] + im * gaussian[top - at]);
            }
            if (n < photons[mode]) {
                rootOfBinomial *= roots[photons[mode] - n] / roots[n + 1];
            }
        }
    }

    /** Sets {@code result} to scale · Σ_i row_i a_i applied to the states whose modes before {@code first} are empty. */
    void lower(double[] vector, Complex[] row, double scale, int first, double[] result) {
        int end = 2 * sizes[first];
        Arrays.fill(result, 0, end, 0);
        for (int mode = first; mode < caps.length; mode++) {
            int stride = 2 * sizes[mode + 1];
            for (int n = 0; n < caps[mode]; n++) {
                double re = scale * roots[n + 1] * row[mode].re();
                double im = scale * roots[n + 1] * row[mode].im();
                for (int start = n * stride; start < end; start += 2 * sizes[mode]) {
                    for (int at = start; at < start + stride; at += 2) {
                        result[at] += re * vector[at + stride] - im * vector[at + stride + 1];
                        result[at + 1] += re * vector[at + stride + 1] + im * vector[at + stride];
                    }
                }
            }
        }
    }

    /** The vector after scale · Σ_i row_i a†_i, without what that lifts out of the box. */
    double[] raised(double[] vector, Complex[] row, double scale) {
        double[] result = new double[vector.length];
        for (int mode = 0; mode < caps.length; mode++) {
            int stride = 2 * sizes[mode + 1];
            for (int n = 0; n < caps[mode]; n++) {
                double re = scale * roots[n + 1] * row[mode].re();
                double im = scale * roots[n + 1] * row[mode].im();
                for (int start = n * stride; start < vector.length; start += 2 * sizes[mode]) {
                    for (int at = start; at < start + stride; at += 2) {
                        result[at + stride] += re * vector[at] - im * vector[at + 1];
                        result[at + stride + 1] += re * vector[at + 1] + im * vector[at];
                    }
                }
            }
        }
        return result;
    }
}
