package org.herald.linalg;

/**
 * Operations on small complex matrices for inner loops: they allocate nothing. A matrix is stored row by row as
 * {@code re, im} pairs, and no result may share its array with an operand.
 */
public final class ComplexArrays {
    private ComplexArrays() {}

    /** product = left · right. */
    public static void multiply(int size, double[] left, double[] right, double[] product) {
        for (int row = 0; row < size; row++) {
            multiplyRow(size, left, right, product, row, size);
        }
    }

    /** product = left · right, where that is known to be symmetric. */
    public static void symmetricProduct(int size, double[] left, double[] right, double[] product) {
        for (int row = 0; row < size; row++) {
            multiplyRow(size, left, right, product, row, row + 1);
            for (int at = 2 * row * size, mirror = 2 * row; at != mirror; at += 2, mirror += 2 * size) {
                product[mirror] = product[at];
                product[mirror + 1] = product[at + 1];
            }
        }
    }

    /** The first columns of a row of the product. */
    private static void multiplyRow(int size, double[] left, double[] right, double[] product, int row, int columns) {
        int stride = 2 * size;
        int first = row * stride;
        for (int column = 0; column < 2 * columns; column += 2) {
            double re = 0;
            double im = 0;
            for (int l = first, r = column; l < first + stride; l += 2, r += stride) {
                re += left[l] * right[r] - left[l + 1] * right[r + 1];
                im += left[l] * right[r + 1] + left[l + 1] * right[r];
            }
            product[first + column] = re;
            product[first + column + 1] = im;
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
            double pivot = matrix[k * stride + 2 * k];
            if (!(pivot > 0)) {
                return Double.NaN;
            }
            determinant *= pivot;
            if (determinant < 1e-100 || determinant > 1e100) {
                logDeterminant += Math.log(determinant);
                determinant = 1;
            }
            sweep(size, matrix, k, 1 / pivot);
        }
        for (int row = 0; row < size; row++) {
            for (int at = row * stride, mirror = 2 * row; at != mirror; at += 2, mirror += stride) {
                matrix[at] = -matrix[at];
                matrix[at + 1] = -matrix[at + 1];
                matrix[mirror] = matrix[at];
                matrix[mirror + 1] = -matrix[at + 1];
            }
            matrix[row * stride + 2 * row] = -matrix[row * stride + 2 * row];
            matrix[row * stride + 2 * row + 1] = 0;
        }
        return logDeterminant + Math.log(determinant);
    }

    /**
     * A Gauss-Jordan step that keeps the matrix Hermitian, so that only its lower triangle is worked on. Steps on all
     * pivots leave minus the inverse. Row k is first completed, and serves as the conjugate of column k.
     */
    private static void sweep(int size, double[] matrix, int k, double inverse) {
        int stride = 2 * size;
        int pivotRow = k * stride;
        for (int at = pivotRow + 2 * k + 2, below = at + stride - 2; at < pivotRow + stride; at += 2, below += stride) {
            matrix[at] = matrix[below];
            matrix[at + 1] = -matrix[below + 1];
        }
        for (int row = 0; row < size; row++) {
            if (row != k) {
                double re = inverse * matrix[pivotRow + 2 * row];
                double im = -inverse * matrix[pivotRow + 2 * row + 1];
                for (int at = row * stride, from = pivotRow; from < pivotRow + 2 * row + 2; at += 2, from += 2) {
                    double fromRe = matrix[from];
                    double fromIm = matrix[from + 1];
                    matrix[at] -= re * fromRe - im * fromIm;
                    matrix[at + 1] -= re * fromIm + im * fromRe;
                }
                if (row > k) {
                    matrix[row * stride + 2 * k] = re;
                    matrix[row * stride + 2 * k + 1] = im;
                }
            }
        }
        for (int at = pivotRow; at < pivotRow + 2 * k; at += 2) {
            matrix[at] *= inverse;
            matrix[at + 1] *= inverse;
        }
        matrix[pivotRow + 2 * k] = -inverse;
    }
}
