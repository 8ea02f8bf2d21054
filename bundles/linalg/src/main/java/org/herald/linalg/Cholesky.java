package org.herald.linalg;

/** Solves small real positive definite systems without allocating. Not thread-safe. */
public final class Cholesky {
    private final int size;
    private final double[] lower;

    public Cholesky(int size) {
        this.size = size;
        this.lower = new double[size * size];
    }

    /**
     * Factors a symmetric matrix, given row by row, with its diagonal multiplied by {@code 1 + ridge}.
     *
     * @return false if that matrix is not positive definite
     */
    public boolean factor(double[] matrix, double ridge) {
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                double rest = matrix[row * size + column] * (row == column ? 1 + ridge : 1);
                for (int k = 0; k < column; k++) {
                    rest -= lower[row * size + k] * lower[column * size + k];
                }
                if (row == column && !(rest > 0)) {
                    return false;
                }
                lower[row * size + column] = row == column ? Math.sqrt(rest) : rest / lower[column * size + column];
            }
        }
        return true;
    }

    /** Solves with the matrix that was last factored. */
    public void solve(double[] rightSide, double[] solution) {
        for (int row = 0; row < size; row++) {
            double rest = rightSide[row];
            for (int k = 0; k < row; k++) {
                rest -= lower[row * size + k] * solution[k];
            }
            solution[row] = rest / lower[row * size + row];
        }
        for (int row = size - 1; row >= 0; row--) {
            double rest = solution[row];
            for (int k = row + 1; k < size; k++) {
                rest -= lower[k * size + row] * solution[k];
            }
            solution[row] = rest / lower[row * size + row];
        }
    }
}
