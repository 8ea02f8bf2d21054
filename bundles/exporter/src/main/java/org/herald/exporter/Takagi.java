package org.herald.exporter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.optics.Squeezer;
import org.herald.linalg.SymmetricEigen;

/**
 * The factors of A = U diag(tanh r) Uᵀ, from the real embedding of A. Equal singular values need no special care there.
 * Only near zero do the eigenvectors of +σ and −σ mix, and orthonormalising in falling order undoes that.
 */
record Takagi(List<Squeezer> squeezers, ComplexMatrix unitary) {
    /** Singular values below this share of the largest are rounding noise. */
    private static final double IDLE = 2e-15;

    /** Closer to 1 than this, rounding decides whether the state exists. */
    private static final double HIGHEST_SINGULAR_VALUE = 1 - 1e-14;

    static Takagi of(ComplexMatrix matrix) {
        int size = matrix.size();
        ComplexMatrix a = matrix.requireSymmetric("A");
        // Scaling by a power of two is exact, and keeps tiny and huge matrices from under- and overflowing.
        int exponent = Math.getExponent(a.maxAbs());
        SymmetricEigen eigen = SymmetricEigen.ofRealEmbedding(ComplexMatrix.of(
                size,
                (row, column) -> new Complex(
                        Math.scalb(a.get(row, column).re(), -exponent),
                        Math.scalb(a.get(row, column).im(), -exponent))));
        requirePhysical(Math.scalb(eigen.value(0), exponent));
        List<Squeezer> squeezers = new ArrayList<>();
        List<Complex[]> columns = new ArrayList<>();
        for (int rank = 0; rank < size && eigen.value(rank) > IDLE * eigen.value(0); rank++) {
            Complex[] column = orthogonalPart(asComplex(eigen.vector(rank)), columns);
            // A vector that mostly repeats earlier ones belongs to a singular value within rounding of zero.
            if (norm(column) > 0.5) {
                double sigma = Math.scalb(eigen.value(rank), exponent);
                squeezers.add(new Squeezer(Math.log1p(2 * sigma / (1 - sigma)) / 2));
                columns.add(canonical(column));
            }
        }
        while (columns.size() < size) {
            squeezers.add(new Squeezer(0));
            columns.add(canonical(orthogonalPart(leastCoveredAxis(size, columns), columns)));
        }
        return new Takagi(squeezers, ComplexMatrix.of(size, (row, column) -> columns.get(column)[row]));
    }

    private static void requirePhysical(double largest) {
        if (!(largest < HIGHEST_SINGULAR_VALUE)) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "A is not a physical state: its largest singular value is %.6g, and every one must be below 1, being tanh r of a squeezer",
                    largest));
        }
    }

    private static Complex[] asComplex(double[] stacked) {
        Complex[] vector = new Complex[stacked.length / 2];
        for (int i = 0; i < vector.length; i++) {
            vector[i] = new Complex(stacked[i], stacked[vector.length + i]);
        }
        return vector;
    }

    private static Complex[] leastCoveredAxis(int size, List<Complex[]> columns) {
        double[] covered = new double[size];
        int least = 0;
        for (int i = 0; i < size; i++) {
            for (Complex[] column : columns) {
                covered[i] += column[i].absSquared();
            }
            least = covered[i] < covered[least] ? i : least;
        }
        Complex[] axis = new Complex[size];
        Arrays.fill(axis, Complex.ZERO);
        axis[least] = Complex.ONE;
        return axis;
    }

    /** Gram-Schmidt, twice, which leaves the result orthogonal to rounding. */
    private static Complex[] orthogonalPart(Complex[] vector, List<Complex[]> basis) {
        for (int pass = 0; pass < 2; pass++) {
            for (Complex[] column : basis) {
                Complex overlap = Complex.ZERO;
                for (int i = 0; i < vector.length; i++) {
                    overlap = overlap.plus(column[i].conjugate().times(vector[i]));
                }
                for (int i = 0; i < vector.length; i++) {
                    vector[i] = vector[i].minus(column[i].times(overlap));
                }
            }
        }
        return vector;
    }

    /** Normalises, and picks the one of the two signs that makes the first large part positive. */
    private static Complex[] canonical(Complex[] vector) {
        double[] parts = Complex.interleave(Arrays.asList(vector));
        double norm = norm(vector);
        int first = 0;
        while (Math.abs(parts[first]) < 0.6 * norm / Math.sqrt(parts.length)) {
            first++;
        }
        for (int i = 0; i < vector.length; i++) {
            vector[i] = vector[i].times(Math.signum(parts[first]) / norm);
        }
        return vector;
    }

    private static double norm(Complex[] vector) {
        double sum = 0;
        for (Complex entry : vector) {
            sum += entry.absSquared();
        }
        return Math.sqrt(sum);
    }
}
