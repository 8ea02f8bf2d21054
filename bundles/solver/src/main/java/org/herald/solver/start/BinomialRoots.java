package org.herald.solver.start;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.herald.api.Complex;
import org.herald.solver.algebra.RealInverse;

/** The roots of x^(edge_i) = exp(i·angle_i), which all lie on the unit torus. */
final class BinomialRoots {
    private final double[][] inverse;
    private final double[] angles;
    private final long[] periods;

    BinomialRoots(int[][] edges, double[] angles, long count) {
        this.angles = angles;
        inverse = Arrays.stream(edges)
                .map(edge -> Arrays.stream(edge).asDoubleStream().toArray())
                .toArray(double[][]::new);
        RealInverse.invert(inverse);
        periods = count == 1 ? LongStream.generate(() -> 1).limit(edges.length).toArray() : triangularDiagonal(edges);
    }

    /** Whole turns below these bounds, added to the angles, give each root once. Euclid's algorithm on the columns. */
    private static long[] triangularDiagonal(int[][] edges) {
        int size = edges.length;
        BigInteger[][] columns = new BigInteger[size][size];
        for (int j = 0; j < size; j++) {
            for (int i = 0; i < size; i++) {
                columns[j][i] = BigInteger.valueOf(edges[i][j]);
            }
        }
        long[] diagonal = new long[size];
        for (int i = 0; i < size; i++) {
            for (int j = i + 1; j < size; j++) {
                while (columns[j][i].signum() != 0) {
                    BigInteger quotient = columns[i][i].divide(columns[j][i]);
                    BigInteger[] reduced = columns[i];
                    for (int k = i; k < size; k++) {
                        reduced[k] = reduced[k].subtract(quotient.multiply(columns[j][k]));
                    }
                    columns[i] = columns[j];
                    columns[j] = reduced;
                }
            }
            diagonal[i] = columns[i][i].abs().longValueExact();
        }
        return diagonal;
    }

    double[] root(long number) {
        double[] turned = angles.clone();
        long rest = number;
        for (int i = 0; i < turned.length; i++) {
            turned[i] += 2 * Math.PI * (rest % periods[i]);
            rest /= periods[i];
        }
        return Complex.interleave(Arrays.stream(RealInverse.times(inverse, turned))
                .mapToObj(angle -> Complex.polar(1, angle))
                .toList());
    }
}
