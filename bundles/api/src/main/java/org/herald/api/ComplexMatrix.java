package org.herald.api;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable square matrix of finite complex numbers. Rows and columns count from 0. */
public final class ComplexMatrix {
    private static final double SYMMETRY_TOLERANCE = 1e-12;

    private final int size;
    private final double[] parts;

    /** Gives the entry at a row and column. */
    @FunctionalInterface
    public interface Entries {
        Complex at(int row, int column);
    }

    private ComplexMatrix(int size, double[] parts) {
        for (int i = 0; i < parts.length; i++) {
            if (!Double.isFinite(parts[i])) {
                throw new InvalidInputException(
                        "the entry in row " + i / 2 / size + ", column " + i / 2 % size + " is not a finite number");
            }
            parts[i] += 0.0;
        }
        this.size = size;
        this.parts = parts;
    }

    public static ComplexMatrix of(int size, Entries entries) {
        double[] parts = new double[2 * size * size];
        for (int i = 0; i < size * size; i++) {
            Complex entry = entries.at(i / size, i % size);
            parts[2 * i] = entry.re();
            parts[2 * i + 1] = entry.im();
        }
        return new ComplexMatrix(size, parts);
    }

    /** @throws InvalidInputException unless the rows form a square of finite numbers */
    public static ComplexMatrix ofRows(List<List<Complex>> rows) {
        if (rows.isEmpty()) {
            throw new InvalidInputException("the matrix has no rows");
        }
        for (int row = 0; row < rows.size(); row++) {
            if (rows.get(row).size() != rows.size()) {
                throw new InvalidInputException("the matrix must be square: it has " + rows.size() + " rows, but row "
                        + row + " has " + rows.get(row).size() + " entries");
            }
        }
        return of(rows.size(), (row, column) -> rows.get(row).get(column));
    }

    /** Reads the entries row by row, each as a real and an imaginary part. */
    public static ComplexMatrix fromInterleaved(int size, double[] parts) {
        if (parts.length != 2 * size * size) {
            throw new InvalidInputException(parts.length + " numbers do not fill a complex matrix of size " + size);
        }
        return new ComplexMatrix(size, parts.clone());
    }

    public static ComplexMatrix identity(int size) {
        return of(size, (row, column) -> row == column ? Complex.ONE : Complex.ZERO);
    }

    public int size() {
        return size;
    }

    public Complex get(int row, int column) {
        int at = 2 * (Objects.checkIndex(row, size) * size + Objects.checkIndex(column, size));
        return new Complex(parts[at], parts[at + 1]);
    }

    public List<List<Complex>> rows() {
        List<Complex> entries = Complex.fromInterleaved(parts);
        return IntStream.range(0, size)
                .mapToObj(row -> entries.subList(row * size, (row + 1) * size))
                .toList();
    }

    /** A copy of the entries in the layout of {@link #fromInterleaved}. */
    public double[] interleaved() {
        return parts.clone();
    }

    public ComplexMatrix times(ComplexMatrix other) {
        requireSameSize(other);
        return of(size, (row, column) -> {
            Complex sum = Complex.ZERO;
            for (int k = 0; k < size; k++) {
                sum = sum.plus(get(row, k).times(other.get(k, column)));
            }
            return sum;
        });
    }

    /** ΛMΛ, for this matrix M and the real diagonal matrix Λ. */
    public ComplexMatrix scaled(double[] diagonal) {
        double[] result = new double[parts.length];
        scaleInto(diagonal, result);
        return new ComplexMatrix(size, result);
    }

    /** As {@link #scaled}, for inner loops: overwrites the start of an array, in the layout of {@link #interleaved}. */
    public void scaleInto(double[] diagonal, double[] result) {
        for (int row = 0, at = 0; row < size; row++) {
            for (int column = 0; column < size; column++, at += 2) {
                double factor = diagonal[row] * diagonal[column];
                result[at] = parts[at] * factor;
                result[at + 1] = parts[at + 1] * factor;
            }
        }
    }

    public ComplexMatrix transpose() {
        return of(size, (row, column) -> get(column, row));
    }

    public ComplexMatrix conjugate() {
        return of(size, (row, column) -> get(row, column).conjugate());
    }

    /** The largest magnitude among the entries. */
    public double maxAbs() {
        double largest = 0;
        for (int i = 0; i < parts.length; i += 2) {
            largest = Math.max(largest, Math.hypot(parts[i], parts[i + 1]));
        }
        return largest;
    }

    /** The largest magnitude by which an entry of M†M differs from the identity's. */
    public double distanceFromUnitary() {
        // An entry above 2 settles it, and its square might overflow.
        return maxAbs() > 2
                ? maxAbs() * maxAbs() - 1
                : transpose().conjugate().times(this).maxDistance(identity(size));
    }

    /** The largest magnitude by which two corresponding entries differ. */
    public double maxDistance(ComplexMatrix other) {
        requireSameSize(other);
        return of(size, (row, column) -> get(row, column).minus(other.get(row, column)))
                .maxAbs();
    }

    /**
     * This matrix with rounding differences between mirrored entries averaged away.
     *
     * @param name what the message calls the matrix
     * @throws InvalidInputException if mirrored entries differ by more than 1e-12 of the largest entry
     */
    public ComplexMatrix requireSymmetric(String name) {
        double tolerance = SYMMETRY_TOLERANCE * maxAbs();
        return of(size, (row, column) -> {
            Complex entry = get(row, column);
            Complex mirrored = get(column, row);
            if (entry.minus(mirrored).abs() > tolerance) {
                throw new InvalidInputException(name + " must be symmetric, but [" + row + "][" + column + "] is "
                        + entry + " and [" + column + "][" + row + "] is " + mirrored);
            }
            return entry.equals(mirrored) ? entry : entry.times(0.5).plus(mirrored.times(0.5));
        });
    }

    private void requireSameSize(ComplexMatrix other) {
        if (other.size != size) {
            throw new InvalidInputException("the matrices have different sizes, " + size + " and " + other.size);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ComplexMatrix matrix && Arrays.equals(parts, matrix.parts);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(parts);
    }

    @Override
    public String toString() {
        return rows().toString();
    }
}
