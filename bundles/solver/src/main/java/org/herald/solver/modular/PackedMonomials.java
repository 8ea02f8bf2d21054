package org.herald.solver.modular;

import java.util.Arrays;

/**
 * Monomials as longs that add when they are multiplied, and compare in graded reverse lexicographic order. A long is
 * the degree, in the highest field, minus the exponents, in a field each. The monomial 1 is 0.
 */
final class PackedMonomials {
    private final int variables;
    private final int bits;
    private final long exponentFields;
    /** The top bit of each exponent's field, which stays free to show a borrow. */
    private final long guards;

    PackedMonomials(int variables) {
        this.variables = variables;
        bits = Math.min(Short.SIZE, Long.SIZE / (variables + 1));
        if (bits < 2) {
            throw new OutOfReach();
        }
        exponentFields = (1L << (bits * variables)) - 1;
        guards = exponentFields / ((1L << bits) - 1) << (bits - 1);
    }

    int variables() {
        return variables;
    }

    long of(int[] exponents) {
        long monomial = (long) fitting(Arrays.stream(exponents).sum()) << (bits * variables);
        for (int j = 0; j < variables; j++) {
            monomial -= (long) exponents[j] << (bits * j);
        }
        return monomial;
    }

    long variable(int j) {
        return (1L << (bits * variables)) - (1L << (bits * j));
    }

    int exponent(long monomial, int j) {
        return (int) ((-monomial >>> (bits * j)) & ((1L << bits) - 1));
    }

    int degree(long monomial) {
        return (int) ((monomial + exponentFields) >>> (bits * variables));
    }

    long product(long a, long b) {
        fitting(degree(a) + degree(b));
        return a + b;
    }

    boolean divides(long divisor, long monomial) {
        return ((((-monomial & exponentFields) | guards) - (-divisor & exponentFields)) & guards) == guards;
    }

    long lcm(long a, long b) {
        int[] exponents = new int[variables];
        Arrays.setAll(exponents, j -> Math.max(exponent(a, j), exponent(b, j)));
        return of(exponents);
    }

    private int fitting(int degree) {
        if (degree >= 1 << (bits - 1)) {
            throw new OutOfReach();
        }
        return degree;
    }
}
