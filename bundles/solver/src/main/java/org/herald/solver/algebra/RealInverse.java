package org.herald.solver.algebra;

/** Gauss–Jordan inversion of small real matrices, in place. */
public final class RealInverse {
    private RealInverse() {}

    /** Replaces a regular matrix by its inverse, and returns the magnitude of its determinant. */
    public static double invert(double[][] matrix) {
        int size = matrix.length;
        int[] exchanged = new int[size];
        double determinant = 1;
        for (int k = 0; k < size; k++) {
            exchanged[k] = k;
            for (int i = k + 1; i < size; i++) {
                exchanged[k] = Math.abs(matrix[i][k]) > Math.abs(matrix[exchanged[k]][k]) ? i : exchanged[k];
            }
            double[] pivotRow = matrix[exchanged[k]];
            matrix[exchanged[k]] = matrix[k];
            matrix[k] = pivotRow;
            determinant *= pivotRow[k];
            eliminate(matrix, k);
        }
        for (int k = size - 1; k >= 0; k--) {
            for (double[] row : matrix) {
                double held = row[k];
                row[k] = row[exchanged[k]];
                row[exchanged[k]] = held;
            }
        }
        return Math.abs(determinant);
    }

    private static void eliminate(double[][] matrix, int k) {
        double[] pivotRow = matrix[k];
        double inverse = 1 / pivotRow[k];
        pivotRow[k] = 1;
        for (int j = 0; j != pivotRow.length; j++) {
            pivotRow[j] *= inverse;
        }
        for (double[] row : matrix) {
            double factor = row[k];
            if (row != pivotRow && factor != 0) {
                row[k] = 0;
                for (int j = 0; j != row.length; j++) {
                    row[j] -= factor * pivotRow[j];
                }
            }
        }
    }

    public static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        for (int i = 0; i < product.length; i++) {
            for (int j = 0; j < vector.length; j++) {
                product[i] += matrix[i][j] * vector[j];
            }
        }
        return product;
    }
}
