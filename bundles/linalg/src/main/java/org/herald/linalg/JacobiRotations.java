package org.herald.linalg;

import java.util.stream.IntStream;

/** The cyclic Jacobi method for a real symmetric matrix. Slower than the QR iteration, but it always converges. */
final class JacobiRotations {
    /** Convergence is quadratic, and takes about ten sweeps. */
    private static final int MOST_SWEEPS = 60;

    /** Entries below this share of the largest change no eigenvalue by more than rounding. */
    private static final double NEGLIGIBLE = 1e-18;

    private final double[][] a;
    private final double[][] vectors;

    JacobiRotations(double[][] matrix) {
        int size = matrix.length;
        a = new double[size][];
        vectors = new double[size][size];
        double largest = 0;
        for (int row = 0; row < size; row++) {
            a[row] = matrix[row].clone();
            vectors[row][row] = 1;
            largest = Math.max(largest, Vectors.maxAbs(a[row]));
        }
        boolean rotated = true;
        for (int sweep = 0; rotated && sweep < MOST_SWEEPS; sweep++) {
            rotated = sweep(NEGLIGIBLE * largest);
        }
    }

    double[] values() {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i][i]).toArray();
    }

    /** One in each row, in the order of the values. */
    double[][] vectors() {
        return vectors;
    }

    private boolean sweep(double threshold) {
        boolean rotated = false;
        for (int p = 0; p < a.length; p++) {
            for (int q = p + 1; q < a.length; q++) {
                if (Math.abs(a[p][q]) > threshold) {
                    annihilate(p, q);
                    rotated = true;
                }
            }
        }
        return rotated;
    }

    private void annihilate(int p, int q) {
        double cotangent = (a[q][q] - a[p][p]) / (2 * a[p][q]);
        double tan = Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.hypot(cotangent, 1));
        double cos = 1 / Math.hypot(tan, 1);
        double first = a[p][p] - tan * a[p][q];
        double second = a[q][q] + tan * a[p][q];
        rotate(a[p], a[q], cos, tan * cos);
        rotate(vectors[p], vectors[q], cos, tan * cos);
        a[p][p] = first;
        a[q][q] = second;
        a[p][q] = 0;
        a[q][p] = 0;
        for (int row = 0; row < a.length; row++) {
            a[row][p] = a[p][row];
            a[row][q] = a[q][row];
        }
    }

    private static void rotate(double[] first, double[] second, double cos, double sin) {
        for (int i = 0; i < first.length; i++) {
            double rotated = cos * first[i] - sin * second[i];
            second[i] = sin * first[i] + cos * second[i];
            first[i] = rotated;
        }
    }
}
