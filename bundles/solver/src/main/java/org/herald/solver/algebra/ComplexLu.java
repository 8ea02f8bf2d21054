package org.herald.solver.algebra;

/** LU factorisation of a small complex matrix, in place and without allocation: the solver's innermost loop. */
public final class ComplexLu {
    private final int size;
    private final double[] matrix;
    private final double[] rowScales;
    /** Where each row of the factors starts in {@link #matrix}; rows are exchanged here only. */
    private final int[] rowStarts;

    private final int[] rowOrder;

    public ComplexLu(int size) {
        this.size = size;
        matrix = new double[2 * size * size];
        rowScales = new double[size];
        rowStarts = new int[size];
        rowOrder = new int[size];
    }

    /** The storage to fill, row by row, before {@link #factor}. */
    public double[] matrix() {
        return matrix;
    }

    /**
     * Chooses pivots as if the columns were multiplied by the weights and the rows then scaled to equal size. A singular
     * matrix makes {@link #solve} give numbers that are not finite.
     */
    public void factor(double[] weights) {
        for (int i = 0; i < size; i++) {
            rowOrder[i] = i;
            rowStarts[i] = 2 * size * i;
            rowScales[i] = 1 / rowSize(matrix, i, weights);
        }
        for (int k = 0; k < size; k++) {
            choosePivot(k);
            eliminate(k);
        }
    }

    /** Σ_j |m_ij| weight_j. */
    public static double rowSize(double[] matrix, int row, double[] weights) {
        double sum = 0;
        for (int j = 0, at = 2 * row * weights.length; j < weights.length; j++, at += 2) {
            sum += (Math.abs(matrix[at]) + Math.abs(matrix[at + 1])) * weights[j];
        }
        return sum;
    }

    private void choosePivot(int k) {
        int best = k;
        double largest = 0;
        for (int i = k; i < size; i++) {
            int at = rowStarts[i] + 2 * k;
            double candidate = (Math.abs(matrix[at]) + Math.abs(matrix[at + 1])) * rowScales[rowOrder[i]];
            if (candidate > largest) {
                largest = candidate;
                best = i;
            }
        }
        int row = rowOrder[best];
        rowOrder[best] = rowOrder[k];
        rowStarts[best] = rowStarts[k];
        rowOrder[k] = row;
        rowStarts[k] = 2 * size * row;
    }

    /** Leaves the pivot's reciprocal on the diagonal. */
    private void eliminate(int k) {
        double[] m = matrix;
        int pivot = rowStarts[k] + 2 * k;
        double shrink = 1 / (Math.abs(m[pivot]) + Math.abs(m[pivot + 1]));
        double re = m[pivot] * shrink;
        double im = m[pivot + 1] * shrink;
        double scale = shrink / (re * re + im * im);
        double inverseRe = re * scale;
        double inverseIm = -im * scale;
        m[pivot] = inverseRe;
        m[pivot + 1] = inverseIm;
        int width = 2 * (size - k);
        for (int i = k + 1; i < size; i++) {
            int row = rowStarts[i] + 2 * k;
            double factorRe = m[row] * inverseRe - m[row + 1] * inverseIm;
            double factorIm = m[row] * inverseIm + m[row + 1] * inverseRe;
            m[row] = factorRe;
            m[row + 1] = factorIm;
            for (int j = 2; j < width; j += 2) {
                double upperRe = m[pivot + j];
                double upperIm = m[pivot + j + 1];
                m[row + j] -= factorRe * upperRe - factorIm * upperIm;
                m[row + j + 1] -= factorRe * upperIm + factorIm * upperRe;
            }
        }
    }

    /** The two arrays must differ. */
    public void solve(double[] rightSide, double[] solution) {
        double[] m = matrix;
        for (int i = 0; i < size; i++) {
            int row = rowStarts[i];
            double re = rightSide[2 * rowOrder[i]];
            double im = rightSide[2 * rowOrder[i] + 1];
            for (int j = 0; j < 2 * i; j += 2) {
                re -= m[row + j] * solution[j] - m[row + j + 1] * solution[j + 1];
                im -= m[row + j] * solution[j + 1] + m[row + j + 1] * solution[j];
            }
            solution[2 * i] = re;
            solution[2 * i + 1] = im;
        }
        for (int i = size - 1; i >= 0; i--) {
            int row = rowStarts[i];
            double re = solution[2 * i];
            double im = solution[2 * i + 1];
            for (int j = 2 * size - 2; j > 2 * i; j -= 2) {
                re -= m[row + j] * solution[j] - m[row + j + 1] * solution[j + 1];
                im -= m[row + j] * solution[j + 1] + m[row + j + 1] * solution[j];
            }
            solution[2 * i] = re * m[row + 2 * i] - im * m[row + 2 * i + 1];
            solution[2 * i + 1] = re * m[row + 2 * i + 1] + im * m[row + 2 * i];
        }
    }
}
