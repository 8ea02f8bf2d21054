package org.herald.optimizer.lossy;

import java.util.Arrays;
import org.herald.linalg.Vectors;

/**
 * The Fock matrix P of exp(zᵀCw) in a box, for the Hermitian moments C_ij = ⟨a_j† a_i⟩. Its entries are permanents, and
 * vanish unless both sides have the same degree, so it is kept in blocks: (3,3,3) needs 580 of its 4,096 entries.
 * Vectors are {@code re, im} pairs in the box's graded order. Not thread-safe.
 */
final class PermanentTable {
    /** By mode and graded position: the position with one photon fewer, or any in that block if there is none. */
    final int[][] below;
    /** By mode and graded position: the root of the mode's photon number. */
    final double[][] roots;

    private final CountBox box;
    private final double[][] blocks;
    private final double[] bounds;
    private double[] c = new double[0];
    private double norm;
    private int filled;
    private int used;

    /** @param pure whether C is zero, so that the first block is all of P */
    PermanentTable(CountBox box, boolean pure) {
        this.box = box;
        blocks = new double[pure ? 1 : box.starts.length - 1][];
        Arrays.setAll(blocks, degree -> new double[2 * width(degree) * width(degree)]);
        blocks[0][0] = 1;
        bounds = new double[blocks.length];
        int[] positions = new int[box.size];
        for (int position = 0; position < box.size; position++) {
            positions[box.graded[position]] = position;
        }
        below = new int[box.limits.length][length()];
        roots = new double[box.limits.length][length()];
        for (int mode : box.active) {
            for (int degree = 1; degree < blocks.length; degree++) {
                for (int at = box.starts[degree]; at < box.starts[degree + 1]; at++) {
                    int cell = box.graded[at];
                    roots[mode][at] = box.roots[mode][cell];
                    below[mode][at] =
                            roots[mode][at] > 0 ? positions[cell - box.strides[mode]] : box.starts[degree - 1];
                }
            }
        }
    }

    /** The number of graded positions that P covers. */
    int length() {
        return box.starts[blocks.length];
    }

    private int width(int degree) {
        return box.starts[degree + 1] - box.starts[degree];
    }

    /** Starts on new moments, which must not change while they are in use. Blocks are filled when they are needed. */
    void reset(double[] moments) {
        c = moments;
        filled = 1;
        norm = Vectors.norm(moments);
    }

    /**
     * Limits the products to the degrees that matter between two vectors. Where little light is lost, C is small, and a
     * block's norm is at most that of C to the power of its degree.
     *
     * @param tolerance the bound on all that is left out, over the largest bound of one degree
     */
    void limitTo(double[] left, double[] right, double tolerance) {
        double largest = 0;
        double power = 1;
        for (int degree = 0; degree < blocks.length; degree++, power *= norm) {
            double leftSquared = 0;
            double rightSquared = 0;
            for (int at = 2 * box.starts[degree]; at < 2 * box.starts[degree + 1]; at++) {
                leftSquared += left[at] * left[at];
                rightSquared += right[at] * right[at];
            }
            bounds[degree] = power * Math.sqrt(leftSquared * rightSquared);
            largest = Math.max(largest, bounds[degree]);
        }
        used = blocks.length;
        // The first degree stays even where C is 0, for the derivative by C.
        for (double tail = bounds[used - 1]; used > 2 && tail < tolerance * largest; tail += bounds[used - 1]) {
            used--;
        }
        for (; filled < used; filled++) {
            fill(filled);
        }
    }

    /** How many numbers of a vector the products now cover. */
    int usedLength() {
        return 2 * box.starts[used];
    }

    private void fill(int degree) {
        double[] block = blocks[degree];
        int width = width(degree);
        Arrays.fill(block, 0);
        for (int row = 0; row < width; row++) {
            fillRow(degree, row);
            for (int column = 0; column < row; column++) {
                block[2 * (column * width + row)] = block[2 * (row * width + column)];
                block[2 * (column * width + row) + 1] = -block[2 * (row * width + column) + 1];
            }
        }
    }

    /** Up to the diagonal, by √s_i P[s, t] = Σ_j C_ij √t_j P[s − e_i, t − e_j]. */
    private void fillRow(int degree, int row) {
        double[] block = blocks[degree];
        double[] lower = blocks[degree - 1];
        int start = box.starts[degree];
        int lowerStart = box.starts[degree - 1];
        int i = box.pivots[box.graded[start + row]];
        int source = (below[i][start + row] - lowerStart) * width(degree - 1) - lowerStart;
        int target = 2 * row * width(degree);
        double scale = 1 / roots[i][start + row];
        for (int j : box.active) {
            double re = scale * c[2 * (i * box.limits.length + j)];
            double im = scale * c[2 * (i * box.limits.length + j) + 1];
            int[] down = below[j];
            double[] root = roots[j];
            for (int column = 0; column <= row; column++) {
                int from = 2 * (source + down[start + column]);
                double factor = root[start + column];
                block[target + 2 * column] += factor * (re * lower[from] - im * lower[from + 1]);
                block[target + 2 * column + 1] += factor * (re * lower[from + 1] + im * lower[from]);
            }
        }
    }

    /** product = P · conj(vector), as far as {@link #usedLength}. */
    void applyToConjugate(double[] vector, double[] product) {
        for (int degree = 0; degree < used; degree++) {
            int start = 2 * box.starts[degree];
            int width = 2 * width(degree);
            // Parity empties every other block of an undisplaced state's vectors.
            int first = 0;
            int end = width;
            while (first < end && vector[start + first] == 0 && vector[start + first + 1] == 0) {
                first += 2;
            }
            while (end > first && vector[start + end - 2] == 0 && vector[start + end - 1] == 0) {
                end -= 2;
            }
            double[] block = blocks[degree];
            for (int row = 0, at = 0; row < width; row += 2, at += width) {
                double re = 0;
                double im = 0;
                for (int column = first; column < end; column += 2) {
                    re += block[at + column] * vector[start + column]
                            + block[at + column + 1] * vector[start + column + 1];
                    im += block[at + column + 1] * vector[start + column]
                            - block[at + column] * vector[start + column + 1];
                }
                product[start + row] = re;
                product[start + row + 1] = im;
            }
        }
    }

    /** The derivative of a vector's polynomial by one mode's variable. */
    void lower(int mode, double[] vector, double[] lowered) {
        Arrays.fill(lowered, 0, usedLength(), 0);
        int[] down = below[mode];
        double[] root = roots[mode];
        for (int at = 1; at < box.starts[used]; at++) {
            if (root[at] > 0) {
                lowered[2 * down[at]] = root[at] * vector[2 * at];
                lowered[2 * down[at] + 1] = root[at] * vector[2 * at + 1];
            }
        }
    }
}
