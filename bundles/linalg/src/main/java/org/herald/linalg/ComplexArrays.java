package org.herald.linalg;

/**
 * Operations on small complex matrices for inner loops: they allocate nothing. A matrix is stored row by row as
 * {@code re, im} pairs, and no result may share its array with an operand.
 */
public final class ComplexArrays {
    private ComplexArrays() {}

    /** product = left · right. */
    public static void multiply(int size, double[] left, double[] right, double[] product) {
        int stride = 2 * size;
        for (int row = 0; row < size * stride; row += stride) {
            for (int column = 0; column < stride; column += 2) {
                double re = 0;
                double im = 0;
                for (int l = row, r = column; l < row + stride; l += 2, r += stride) {
                    re += left[l] * right[r] - left[l + 1] * right[r + 1];
                    im += left[l] * right[r + 1] + left[l + 1] * right[r];
                }
                product[row + column] = re;
                product[row + column + 1] = im;
            }
        }
    }

    /** result = I + factor · a a†. */
    public static void identityPlusGram(int size, double factor, double[] a, double[] result) {
        int stride = 2 * size;
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                double re = 0;
                double im = 0;
                for (int l = row * stride, r = column * stride; l < (row + 1) * stride; l += 2, r += 2) {
                    re += a[l] * a[r] + a[l + 1] * a[r + 1];
                    im += a[l + 1] * a[r] - a[l] * a[r + 1];
                }
                re = factor * re + (row == column ? 1 : 0);
                result[row * stride + 2 * column] = re;
                result[row * stride + 2 * column + 1] = factor * im;
                result[column * stride + 2 * row] = re;
                result[column * stride + 2 * row + 1] = -factor * im;
            }
        }
    }

    /**
     * Inverts a Hermitian matrix in place. Its pivots are those of a Cholesky factorisation.
     *
     * @return the logarithm of its determinant, or NaN if it is not positive definite; it is then left spoilt
     */
    public static double invertPositiveDefinite(int size, double[] matrix) {
        int stride = 2 * size;
        double logDeterminant = 0;
        double determinant = 1;
        for (int k = 0; k < size; k++) {
            int pivotRow = k * stride;
            double pivot = matrix[pivotRow + 2 * k];
            if (!(pivot > 0)) {
                return Double.NaN;
            }
            determinant *= pivot;
            if (determinant < 1e-100 || determinant > 1e100) {
                logDeterminant += Math.log(determinant);
                determinant = 1;
            }
            matrix[pivotRow + 2 * k] = 1;
            matrix[pivotRow + 2 * k + 1] = 0;
            double inverse = 1 / pivot;
            for (int at = pivotRow; at < pivotRow + stride; at++) {
                matrix[at] *= inverse;
            }
            for (int row = 0; row < size * stride; row += stride) {
                if (row != pivotRow) {
                    eliminate(matrix, stride, row, pivotRow, 2 * k);
                }
            }
        }
        return logDeterminant + Math.log(determinant);
    }

    private static void eliminate(double[] matrix, int stride, int row, int pivotRow, int pivotColumn) {
        double re = matrix[row + pivotColumn];
        double im = matrix[row + pivotColumn + 1];
        matrix[row + pivotColumn] = 0;
        matrix[row + pivotColumn + 1] = 0;
        for (int column = 0; column < stride; column += 2) {
            double pivotRe = matrix[pivotRow + column];
            double pivotIm = matrix[pivotRow + column + 1];
            matrix[row + column] -= re * pivotRe - im * pivotIm;
            matrix[row + column + 1] -= re * pivotIm + im * pivotRe;
        }
    }
}
