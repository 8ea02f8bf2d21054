package org.herald.optimizer.polynomial;

import java.util.Arrays;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.linalg.Vectors;

/**
 * det(I − BKB†K / μ²) as a polynomial in the X_j, each of which it holds to at most the second power. With μ = 1 this
 * is the paper's det(I − AA†), and with the squeezing limit it is the paper's D up to a constant.
 */
final class Determinant {
    /** The powers 0, 1 and 2. */
    static final int POWERS = 3;
    /** Coefficients below this share of the largest are the rounding errors of exact zeros. */
    private static final double NEGLIGIBLE = 1e-14;

    private Determinant() {}

    static int termCount(int detectors) {
        return (int) Math.pow(POWERS, detectors);
    }

    /** The power of X_j in a term: the terms are numbered in base 3, with X_0 as the lowest digit. */
    static int power(int term, int detector) {
        return term / termCount(detector) % POWERS;
    }

    /** The coefficients, scaled so that the largest has magnitude 1, by interpolation at X_j = −1, 0 and 1. */
    static double[] coefficients(ComplexMatrix b, int detectors, double limit) {
        double[] table = new double[termCount(detectors)];
        Arrays.setAll(table, term -> valueAt(b, detectors, limit, term));
        for (int detector = 0; detector < detectors; detector++) {
            int stride = termCount(detector);
            for (int term = 0; term < table.length; term++) {
                if (power(term, detector) == 0) {
                    double below = table[term];
                    double middle = table[term + stride];
                    double above = table[term + 2 * stride];
                    table[term] = middle;
                    table[term + stride] = (above - below) / 2;
                    table[term + 2 * stride] = (above + below) / 2 - middle;
                }
            }
        }
        double largest = Vectors.maxAbs(table);
        return Arrays.stream(table)
                .map(c -> Math.abs(c) < NEGLIGIBLE * largest ? 0 : c / largest)
                .toArray();
    }

    private static double valueAt(ComplexMatrix b, int detectors, double limit, int node) {
        int signals = b.size() - detectors;
        ComplexMatrix bk = ComplexMatrix.of(
                b.size(),
                (row, column) ->
                        b.get(row, column).times((column < signals ? 1 : power(node, column - signals) - 1) / limit));
        ComplexMatrix product = bk.times(bk.conjugate());
        Complex[][] rows = new Complex[b.size()][b.size()];
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < rows.length; column++) {
                rows[row][column] = Complex.of(row == column ? 1 : 0).minus(product.get(row, column));
            }
        }
        return eliminate(rows).re();
    }

    private static Complex eliminate(Complex[][] rows) {
        Complex determinant = Complex.ONE;
        for (int k = 0; k < rows.length; k++) {
            int best = k;
            for (int i = k + 1; i < rows.length; i++) {
                best = rows[i][k].absSquared() > rows[best][k].absSquared() ? i : best;
            }
            Complex[] pivotRow = rows[best];
            rows[best] = rows[k];
            if (pivotRow[k].isZero()) {
                return Complex.ZERO;
            }
            determinant = determinant.times(best == k ? pivotRow[k] : pivotRow[k].negate());
            for (int i = k + 1; i < rows.length; i++) {
                Complex factor = rows[i][k].dividedBy(pivotRow[k]);
                for (int j = k + 1; j < rows.length; j++) {
                    rows[i][j] = rows[i][j].minus(factor.times(pivotRow[j]));
                }
            }
        }
        return determinant;
    }
}
