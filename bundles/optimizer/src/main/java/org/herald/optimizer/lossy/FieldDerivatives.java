package org.herald.optimizer.lossy;

import java.util.Arrays;

/**
 * An expectation value with its derivatives by the means of a (ket) and of a† (bra), the latter conjugated. Numbers are
 * {@code re, im} pairs. Mutable.
 */
final class FieldDerivatives {
    final double[] value = new double[2];
    final double[] ketFirst;
    final double[] ketSecond;
    final double[] braFirst;
    final double[] braSecond;
    /** By the mean of a_i, for the row, and of a_j†. */
    final double[] mixed;

    double magnitude;

    private final int modes;

    FieldDerivatives(int modes) {
        this.modes = modes;
        ketFirst = new double[2 * modes];
        braFirst = ketFirst.clone();
        ketSecond = new double[2 * modes * modes];
        braSecond = ketSecond.clone();
        mixed = ketSecond.clone();
    }

    void clear() {
        magnitude = 0;
        Arrays.fill(value, 0);
        Arrays.fill(mixed, 0);
    }

    /** For a Hermitian observable. */
    void mirrorKet() {
        System.arraycopy(ketFirst, 0, braFirst, 0, braFirst.length);
        System.arraycopy(ketSecond, 0, braSecond, 0, braSecond.length);
    }

    /** By ∂x = ∂a + ∂a† and ∂p = i(∂a − ∂a†). */
    void toQuadratures(MeanDerivatives result) {
        System.arraycopy(value, 0, result.value, 0, 2);
        result.magnitude = magnitude;
        int row = 4 * modes;
        for (int i = 0; i < modes; i++) {
            result.first[4 * i] = ketFirst[2 * i] + braFirst[2 * i];
            result.first[4 * i + 1] = ketFirst[2 * i + 1] - braFirst[2 * i + 1];
            result.first[4 * i + 2] = -ketFirst[2 * i + 1] - braFirst[2 * i + 1];
            result.first[4 * i + 3] = ketFirst[2 * i] - braFirst[2 * i];
            for (int j = 0; j < modes; j++) {
                int ij = 2 * (i * modes + j);
                int ji = 2 * (j * modes + i);
                double sameRe = ketSecond[ij] + braSecond[ij];
                double sameIm = ketSecond[ij + 1] - braSecond[ij + 1];
                double oddRe = ketSecond[ij] - braSecond[ij];
                double oddIm = ketSecond[ij + 1] + braSecond[ij + 1];
                double skewRe = mixed[ij] - mixed[ji];
                double skewIm = mixed[ij + 1] - mixed[ji + 1];
                int xx = 2 * i * row + 4 * j;
                result.second[xx] = mixed[ij] + mixed[ji] + sameRe;
                result.second[xx + 1] = mixed[ij + 1] + mixed[ji + 1] + sameIm;
                result.second[xx + 2] = skewIm - oddIm;
                result.second[xx + 3] = oddRe - skewRe;
                result.second[xx + row] = -oddIm - skewIm;
                result.second[xx + row + 1] = oddRe + skewRe;
                result.second[xx + row + 2] = mixed[ij] + mixed[ji] - sameRe;
                result.second[xx + row + 3] = mixed[ij + 1] + mixed[ji + 1] - sameIm;
            }
        }
    }

    /**
     * Completes a result for the factor exp(iκ·r − |κ|²/8) on the first mode, whose shift of the means it already has:
     * each derivative gains iκ, and all is multiplied by the factor's own mean.
     */
    static void addPlaneWave(GaussianMoments state, double kx, double kp, MeanDerivatives result) {
        int size = state.size;
        double[] first = result.first;
        double[] second = result.second;
        for (int a = 0; a < 2; a++) {
            double k = a == 0 ? kx : kp;
            for (int b = 0; b < size; b++) {
                addTimesI(k, first, 2 * b, second, 2 * (a * size + b));
            }
        }
        addTimesI(kx, result.value, 0, first, 0);
        addTimesI(kp, result.value, 0, first, 2);
        for (int b = 0; b < size; b++) {
            addTimesI(kx, first, 2 * b, second, 2 * b * size);
            addTimesI(kp, first, 2 * b, second, 2 * b * size + 2);
        }
        double[] sigma = state.covariance;
        double variance = kx * kx * (sigma[0] + GaussianMoments.VACUUM)
                + 2 * kx * kp * sigma[1]
                + kp * kp * (sigma[size + 1] + GaussianMoments.VACUUM);
        double phase = kx * state.mean[0] + kp * state.mean[1];
        double magnitude = Math.exp(-variance / 2);
        double re = magnitude * Math.cos(phase);
        double im = magnitude * Math.sin(phase);
        result.magnitude *= magnitude;
        multiply(result.value, re, im);
        multiply(first, re, im);
        multiply(second, re, im);
    }

    private static void addTimesI(double factor, double[] source, int from, double[] target, int to) {
        target[to] -= factor * source[from + 1];
        target[to + 1] += factor * source[from];
    }

    private static void multiply(double[] numbers, double re, double im) {
        for (int at = 0; at < numbers.length; at += 2) {
            double old = numbers[at];
            numbers[at] = re * old - im * numbers[at + 1];
            numbers[at + 1] = re * numbers[at + 1] + im * old;
        }
    }
}
