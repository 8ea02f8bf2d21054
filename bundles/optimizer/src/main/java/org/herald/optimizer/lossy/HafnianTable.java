package org.herald.optimizer.lossy;

import java.util.Arrays;

/**
 * The Fock amplitudes h_k of exp(½ zᵀMz + βᵀz) in a box, which are the loop hafnians of the moments ⟨a a⟩ and ⟨a⟩, and
 * the derivatives of a sum Σ w_k h_k. Complex numbers are {@code re, im} pairs. Not thread-safe.
 */
final class HafnianTable {
    final double[] amplitudes;
    /** The w_k, for the caller to fill. */
    final double[] weights;

    private final CountBox box;
    private final int modes;

    HafnianTable(CountBox box) {
        this.box = box;
        modes = box.limits.length;
        amplitudes = new double[2 * box.size];
        weights = new double[2 * box.size];
    }

    void fill(double[] m, double[] beta) {
        double[] h = amplitudes;
        h[0] = 1;
        for (int cell = 1; cell < box.size; cell++) {
            int i = box.pivots[cell];
            int below = cell - box.strides[i];
            double re = beta[2 * i] * h[2 * below] - beta[2 * i + 1] * h[2 * below + 1];
            double im = beta[2 * i] * h[2 * below + 1] + beta[2 * i + 1] * h[2 * below];
            for (int j : box.active) {
                double root = box.roots[j][below];
                if (root > 0) {
                    int from = 2 * (below - box.strides[j]);
                    int entry = 2 * (i * modes + j);
                    re += root * (m[entry] * h[from] - m[entry + 1] * h[from + 1]);
                    im += root * (m[entry] * h[from + 1] + m[entry + 1] * h[from]);
                }
            }
            double scale = 1 / box.roots[i][cell];
            h[2 * cell] = re * scale;
            h[2 * cell + 1] = im * scale;
        }
        Arrays.fill(weights, 0);
    }

    /** The first and second derivatives of Σ w_k h_k by β; each lowers the photon number of its mode. */
    void differentiate(double[] first, double[] second) {
        Arrays.fill(first, 0);
        Arrays.fill(second, 0);
        double[] h = amplitudes;
        for (int cell = 1; cell < box.size; cell++) {
            if (weights[2 * cell] == 0 && weights[2 * cell + 1] == 0) {
                continue;
            }
            for (int i : box.active) {
                double root = box.roots[i][cell];
                if (root == 0) {
                    continue;
                }
                double re = root * weights[2 * cell];
                double im = root * weights[2 * cell + 1];
                int below = cell - box.strides[i];
                first[2 * i] += re * h[2 * below] - im * h[2 * below + 1];
                first[2 * i + 1] += re * h[2 * below + 1] + im * h[2 * below];
                for (int j = 0; j <= i; j++) {
                    double next = box.roots[j][below];
                    if (next > 0) {
                        int from = 2 * (below - box.strides[j]);
                        second[2 * (i * modes + j)] += next * (re * h[from] - im * h[from + 1]);
                        second[2 * (i * modes + j) + 1] += next * (re * h[from + 1] + im * h[from]);
                    }
                }
            }
        }
        for (int i = 0; i < modes; i++) {
            for (int j = 0; j < i; j++) {
                System.arraycopy(second, 2 * (i * modes + j), second, 2 * (j * modes + i), 2);
            }
        }
    }
}
