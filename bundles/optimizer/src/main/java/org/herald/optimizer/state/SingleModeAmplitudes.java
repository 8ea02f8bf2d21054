package org.herald.optimizer.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.herald.api.Complex;
import org.herald.api.optics.DetectionPattern;

/**
 * The core amplitudes of one undisplaced signal mode, in fewer operations than an {@link AmplitudeProgram}. Not thread-safe.
 *
 * <p>Let ν_j couple the signal to detector j, let C be the detectors' block with C_ij divided by ν_i ν_j, and let g(m) be
 * the coefficient of t^m in exp(½ tᵀCt). The amplitude of k photons is then ν^n √(k! n!) Σ g(m)/(n − m)! over |n − m| = k.
 * The table of g has no index for the signal, and each derivative is a sum over that same table with real weights.
 */
final class SingleModeAmplitudes {
    /** The loops are written out for so many detectors; fewer are padded with zeros. */
    private static final int DETECTORS = 4;

    private static final int SUMS_PER_PASS = 5;
    /** Dividing by a weaker coupling would cost the derivative digits. */
    private static final double WEAKEST_COUPLING = 1e-3;
    /** With that coupling, the table of more photons could overflow. */
    private static final int MOST_PHOTONS = 40;

    private final int[] counts;
    private final int modes;
    private final int cells;
    /** For each cell: the amplitude that it belongs to, the detector i that it is lowered on, and 1/m_i. */
    private final int[] amplitudeOf;

    private final int[] lowered;
    private final double[] shares;
    /** For each cell and j, where the table holds g(m − e_i − e_j), or its last entry, which stays zero. */
    private final int[] sources;

    private final double[] weights;
    /** For each pass, cell and entry of C in that pass: the weight of the cell with that pair of photons more. */
    private final double[][] raisedWeights;

    private final double[] table;
    private final double[] weighted;
    private final double[] sums;
    private final double[] block = new double[2 * DETECTORS * DETECTORS];
    private final Complex[] inverseCouplings;
    private Complex couplingPower = Complex.ONE;

    SingleModeAmplitudes(DetectionPattern pattern) {
        counts = CoreAmplitudes.counts(pattern);
        modes = counts.length + 1;
        List<int[]> order = evenCells();
        cells = order.size();
        int[] positions = new int[positionOf(counts) + 1];
        amplitudeOf = new int[cells];
        lowered = new int[cells];
        shares = new double[cells];
        sources = new int[DETECTORS * cells];
        weights = new double[cells];
        int entries = counts.length * modes / 2;
        raisedWeights = new double[(entries - 1) / SUMS_PER_PASS + 1][SUMS_PER_PASS * cells];
        Arrays.fill(sources, 2 * cells);
        for (int cell = 0; cell < cells; cell++) {
            positions[positionOf(order.get(cell))] = 2 * cell;
            describe(cell, order.get(cell), positions);
        }
        table = new double[2 * cells + 2];
        table[0] = 1;
        weighted = new double[2 * cells];
        sums = new double[2 * SUMS_PER_PASS * raisedWeights.length];
        inverseCouplings = new Complex[counts.length];
    }

    /** On fewer detectors the general table is no larger. */
    static boolean suits(DetectionPattern pattern) {
        return pattern.detectors() >= 3 && pattern.detectors() <= DETECTORS && pattern.photons() <= MOST_PHOTONS;
    }

    /** By their number of photons, so that a cell never waits for the one just before it. */
    private List<int[]> evenCells() {
        List<int[]> even = new ArrayList<>();
        for (int position = 0; position <= positionOf(counts); position++) {
            int[] m = new int[counts.length];
            for (int j = 0, rest = position; j < m.length; rest /= counts[j++] + 1) {
                m[j] = rest % (counts[j] + 1);
            }
            if (total(m) % 2 == 0) {
                even.add(m);
            }
        }
        even.sort(Comparator.comparingInt(SingleModeAmplitudes::total));
        return even;
    }

    private int positionOf(int[] m) {
        int position = 0;
        for (int j = m.length - 1; j >= 0; j--) {
            position = position * (counts[j] + 1) + m[j];
        }
        return position;
    }

    private static int total(int[] m) {
        int total = 0;
        for (int count : m) {
            total += count;
        }
        return total;
    }

    private void describe(int cell, int[] m, int[] positions) {
        int signalPhotons = total(counts) - total(m);
        amplitudeOf[cell] = 2 * (signalPhotons / 2);
        weights[cell] = Math.sqrt(factorial(signalPhotons));
        for (int j = 0; j < m.length; j++) {
            weights[cell] *= Math.sqrt(factorial(counts[j])) / factorial(counts[j] - m[j]);
            lowered[cell] = m[j] > 0 ? j : lowered[cell];
        }
        for (int i = 0, entry = 0; i < m.length && signalPhotons >= 2; i++) {
            for (int j = 0; j <= i; j++, entry++) {
                double pairs = (counts[i] - m[i]) * (counts[j] - m[j] - (i == j ? 1.0 : 0));
                raisedWeights[entry / SUMS_PER_PASS][SUMS_PER_PASS * cell + entry % SUMS_PER_PASS] =
                        weights[cell] * pairs / (2 * Math.sqrt(signalPhotons * (signalPhotons - 1.0)));
            }
        }
        if (cell > 0) {
            shares[cell] = 1.0 / m[lowered[cell]]--;
            for (int j = 0; j < m.length; j++) {
                if (m[j]-- > 0) {
                    sources[DETECTORS * cell + j] = positions[positionOf(m)];
                }
                m[j]++;
            }
        }
    }

    private static double factorial(int n) {
        double product = 1;
        for (int k = 2; k <= n; k++) {
            product *= k;
        }
        return product;
    }

    /**
     * Overwrites the amplitudes, by rising photon number.
     *
     * @return false, with nothing done, if a detector is all but uncoupled from the signal
     */
    boolean evaluate(double[] a, double[] amplitudes) {
        Complex power = Complex.ONE;
        for (int i = 0; i < counts.length; i++) {
            int row = 2 * modes * (i + 1);
            Complex coupling = new Complex(a[row], a[row + 1]);
            if (!(coupling.absSquared() > WEAKEST_COUPLING * WEAKEST_COUPLING)) {
                return false;
            }
            inverseCouplings[i] = coupling.conjugate().times(1 / coupling.absSquared());
            for (int k = 0; k != counts[i]; k++) {
                power = power.times(coupling);
            }
            for (int j = 0; j <= i; j++) {
                Complex entry = new Complex(a[row + 2 * j + 2], a[row + 2 * j + 3])
                        .times(inverseCouplings[i].times(inverseCouplings[j]));
                putSymmetric(block, DETECTORS, i, j, entry);
            }
        }
        couplingPower = power;
        fillTable();
        sumLayers(amplitudes);
        return true;
    }

    private void fillTable() {
        double[] g = table;
        double[] c = block;
        for (int cell = 1; cell != cells; cell++) {
            int row = 2 * DETECTORS * lowered[cell];
            int p = sources[DETECTORS * cell];
            int q = sources[DETECTORS * cell + 1];
            int r = sources[DETECTORS * cell + 2];
            int s = sources[DETECTORS * cell + 3];
            double re = (c[row] * g[p] - c[row + 1] * g[p + 1] + (c[row + 2] * g[q] - c[row + 3] * g[q + 1]))
                    + (c[row + 4] * g[r] - c[row + 5] * g[r + 1] + (c[row + 6] * g[s] - c[row + 7] * g[s + 1]));
            double im = (c[row] * g[p + 1] + c[row + 1] * g[p] + (c[row + 2] * g[q + 1] + c[row + 3] * g[q]))
                    + (c[row + 4] * g[r + 1] + c[row + 5] * g[r] + (c[row + 6] * g[s + 1] + c[row + 7] * g[s]));
            g[2 * cell] = shares[cell] * re;
            g[2 * cell + 1] = shares[cell] * im;
        }
    }

    private void sumLayers(double[] amplitudes) {
        for (int cell = 0; cell != cells; ) {
            int at = amplitudeOf[cell];
            double re = 0;
            double im = 0;
            for (; cell != cells && amplitudeOf[cell] == at; cell++) {
                re += weights[cell] * table[2 * cell];
                im += weights[cell] * table[2 * cell + 1];
            }
            amplitudes[at] = re * couplingPower.re() - im * couplingPower.im();
            amplitudes[at + 1] = re * couplingPower.im() + im * couplingPower.re();
        }
    }

    /** As {@link CoreAmplitudes#differentiate}, at the state that was last evaluated to these amplitudes. */
    void differentiate(double[] a, double[] amplitudes, double[] covector, double[] derivative) {
        weigh(covector);
        for (int pass = 0; pass < raisedWeights.length; pass++) {
            sumPass(raisedWeights[pass], 2 * SUMS_PER_PASS * pass);
        }
        for (int i = 0, at = 0; i < counts.length; i++) {
            Complex factor = couplingPower.times(inverseCouplings[i]);
            for (int j = 0; j <= i; j++, at += 2) {
                putSymmetric(
                        derivative,
                        modes,
                        i + 1,
                        j + 1,
                        new Complex(sums[at], sums[at + 1]).times(factor.times(inverseCouplings[j])));
            }
        }
        // The sum has the degree n_j in detector j, which gives its slope in ν_j from the others.
        Complex value = dot(covector, amplitudes, 0, amplitudes.length);
        for (int j = 1; j < modes; j++) {
            Complex rest = dot(a, derivative, 2 * (j * modes + 1), 2 * (j + 1) * modes);
            putSymmetric(
                    derivative,
                    modes,
                    j,
                    0,
                    value.times(counts[j - 1] / 2.0).minus(rest).times(inverseCouplings[j - 1]));
        }
        putSymmetric(derivative, modes, 0, 0, Complex.ZERO);
    }

    /** Each cell times the covector's entry for the cells with one pair more; the last layer has none. */
    private void weigh(double[] covector) {
        for (int cell = 0; cell != cells && amplitudeOf[cell] > 0; cell++) {
            double re = covector[amplitudeOf[cell] - 2];
            double im = covector[amplitudeOf[cell] - 1];
            weighted[2 * cell] = re * table[2 * cell] - im * table[2 * cell + 1];
            weighted[2 * cell + 1] = re * table[2 * cell + 1] + im * table[2 * cell];
        }
    }

    /** Five sums at a time fill the processor's registers. */
    private void sumPass(double[] factors, int to) {
        double re0 = 0;
        double im0 = 0;
        double re1 = 0;
        double im1 = 0;
        double re2 = 0;
        double im2 = 0;
        double re3 = 0;
        double im3 = 0;
        double re4 = 0;
        double im4 = 0;
        for (int cell = 0; cell < cells; cell++) {
            double re = weighted[2 * cell];
            double im = weighted[2 * cell + 1];
            int at = SUMS_PER_PASS * cell;
            re0 += factors[at] * re;
            im0 += factors[at] * im;
            re1 += factors[at + 1] * re;
            im1 += factors[at + 1] * im;
            re2 += factors[at + 2] * re;
            im2 += factors[at + 2] * im;
            re3 += factors[at + 3] * re;
            im3 += factors[at + 3] * im;
            re4 += factors[at + 4] * re;
            im4 += factors[at + 4] * im;
        }
        double[] all = {re0, im0, re1, im1, re2, im2, re3, im3, re4, im4};
        System.arraycopy(all, 0, sums, to, all.length);
    }

    private static Complex dot(double[] left, double[] right, int from, int to) {
        double re = 0;
        double im = 0;
        for (int at = from; at != to; at += 2) {
            re += left[at] * right[at] - left[at + 1] * right[at + 1];
            im += left[at] * right[at + 1] + left[at + 1] * right[at];
        }
        return new Complex(re, im);
    }

    private static void putSymmetric(double[] matrix, int size, int row, int column, Complex entry) {
        matrix[2 * (row * size + column)] = entry.re();
        matrix[2 * (row * size + column) + 1] = entry.im();
        matrix[2 * (column * size + row)] = entry.re();
        matrix[2 * (column * size + row) + 1] = entry.im();
    }
}
