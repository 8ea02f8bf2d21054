package org.herald.optimizer.lossy;

/** Small square real matrices, stored row by row. Nothing is allocated, and no result may be an operand. */
final class RealMatrices {
    private RealMatrices() {}

    static void multiply(int size, double[] left, double[] right, double[] product) {
        for (int row = 0; row < size * size; row += size) {
            for (int column = 0; column < size; column += 2) {
                // Sizes are even, as each mode has two quadratures.
                double first = 0;
                double second = 0;
                for (int k = 0, at = column; k < size; k++, at += size) {
                    first += left[row + k] * right[at];
                    second += left[row + k] * right[at + 1];
                }
                product[row + column] = first;
                product[row + column + 1] = second;
            }
        }
    }

    static void apply(int size, double[] matrix, double[] vector, double[] product) {
        for (int row = 0; row < size; row++) {
            double sum = 0;
            for (int column = 0; column < size; column++) {
                sum += matrix[row * size + column] * vector[column];
            }
            product[row] = sum;
        }
    }

    static void transpose(int size, double[] matrix, double[] transposed) {
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                transposed[column * size + row] = matrix[row * size + column];
            }
        }
    }

    /**
     * Inverts a symmetric matrix in place.
     *
     * @return its determinant, or NaN if it is not positive definite
     */
    static double invertPositiveDefinite(int size, double[] matrix) {
        double determinant = 1;
        for (int pivot = 0; pivot < size; pivot++) {
            int own = pivot * size;
            double diagonal = matrix[own + pivot];
            if (!(diagonal > 0)) {
                return Double.NaN;
            }
            determinant *= diagonal;
            matrix[own + pivot] = 1;
            double inverse = 1 / diagonal;
            for (int column = 0; column < size; column++) {
                matrix[own + column] *= inverse;
            }
            for (int row = 0; row < size * size; row += size) {
                double factor = matrix[row + pivot];
                if (row != own && factor != 0) {
                    matrix[row + pivot] = 0;
                    for (int column = 0; column < size; column++) {
                        matrix[row + column] -= factor * matrix[own + column];
                    }
                }
            }
        }
        return determinant;
    }
}
