package org.herald.solver.algebra;

/** Minimises |A x − b|² + damping² |x|² by Gram–Schmidt, which unlike the normal equations keeps A's small directions. */
public final class DampedLeastSquares {
    private DampedLeastSquares() {}

    /** @param matrix A, complex, row by row */
    public static double[] solve(double[] matrix, double[] rightSide, double damping) {
        int rows = rightSide.length / 2;
        int size = matrix.length / rightSide.length;
        double[][] columns = new double[size + 1][2 * (rows + size)];
        for (int j = 0; j < size; j++) {
            for (int i = 0; i < rows; i++) {
                System.arraycopy(matrix, 2 * (i * size + j), columns[j], 2 * i, 2);
            }
            columns[j][2 * (rows + j)] = damping;
        }
        Points.copy(rightSide, columns[size]);
        double[][] upper = new double[size][2 * (size + 1)];
        for (int k = 0; k < size; k++) {
            for (int j = k + 1; j <= size; j++) {
                removeProjection(columns[k], columns[j], upper[k], 2 * j);
            }
        }
        double[] x = new double[2 * size];
        for (int k = size - 1; k >= 0; k--) {
            System.arraycopy(upper[k], 2 * size, x, 2 * k, 2);
            for (int j = 2 * k + 2; j < 2 * size; j += 2) {
                x[2 * k] -= upper[k][j] * x[j] - upper[k][j + 1] * x[j + 1];
                x[2 * k + 1] -= upper[k][j] * x[j + 1] + upper[k][j + 1] * x[j];
            }
        }
        return x;
    }

    private static void removeProjection(double[] axis, double[] column, double[] factors, int at) {
        double length = 0;
        double re = 0;
        double im = 0;
        for (int i = 0; i < axis.length; i += 2) {
            length += axis[i] * axis[i] + axis[i + 1] * axis[i + 1];
            re += axis[i] * column[i] + axis[i + 1] * column[i + 1];
            im += axis[i] * column[i + 1] - axis[i + 1] * column[i];
        }
        re /= length;
        im /= length;
        for (int i = 0; i < axis.length; i += 2) {
            column[i] -= re * axis[i] - im * axis[i + 1];
            column[i + 1] -= re * axis[i + 1] + im * axis[i];
        }
        factors[at] = re;
        factors[at + 1] = im;
    }
}
