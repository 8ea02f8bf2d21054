package org.herald.solver.algebra;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A straight-line program that computes each of a set of monomials with one multiplication. */
public final class MonomialTable {
    private final int variables;
    private final Map<Exponents, Integer> positions = new HashMap<>();
    /** The two factors of each entry after the constant and the variables. */
    private int[] factors = new int[16];

    private record Exponents(int[] values) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Exponents exponents && Arrays.equals(values, exponents.values);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(values);
        }
    }

    public MonomialTable(int variables) {
        this.variables = variables;
        positions.put(new Exponents(new int[variables]), 0);
        for (int j = 0; j < variables; j++) {
            int[] unit = new int[variables];
            unit[j] = 1;
            positions.put(new Exponents(unit), j + 1);
        }
    }

    public int size() {
        return positions.size();
    }

    /** The monomial's position; it is added if new. Not thread-safe, unlike evaluation. */
    public int add(int[] exponents) {
        Integer known = positions.get(new Exponents(exponents));
        if (known != null) {
            return known;
        }
        int[] part = factorOf(exponents);
        int[] rest = new int[variables];
        Arrays.setAll(rest, j -> exponents[j] - part[j]);
        int left = add(part);
        int right = add(rest);
        int at = 2 * (size() - variables - 1);
        factors = at < factors.length ? factors : Arrays.copyOf(factors, 2 * at);
        factors[at] = left;
        factors[at + 1] = right;
        positions.put(new Exponents(exponents.clone()), size());
        return size() - 1;
    }

    /** A known monomial one degree lower if there is one, and otherwise a factor of half the degree. */
    private int[] factorOf(int[] exponents) {
        int[] part = exponents.clone();
        for (int j = 0; j < variables; j++) {
            part[j]--;
            if (part[j] >= 0 && positions.containsKey(new Exponents(part))) {
                return part;
            }
            part[j]++;
        }
        int remaining = Arrays.stream(exponents).sum() / 2;
        for (int j = 0; j < variables; j++) {
            part[j] = Math.min(exponents[j], remaining);
            remaining -= part[j];
        }
        return part;
    }

    /** Fills {@code table}, which has two places for each monomial. */
    public void evaluate(double[] x, double[] table) {
        table[0] = 1;
        System.arraycopy(x, 0, table, 2, x.length);
        for (int at = x.length + 2, k = 0; at < table.length; at += 2, k += 2) {
            int a = 2 * factors[k];
            int b = 2 * factors[k + 1];
            table[at] = table[a] * table[b] - table[a + 1] * table[b + 1];
            table[at + 1] = table[a] * table[b + 1] + table[a + 1] * table[b];
        }
    }

    /** Fills {@code table} with {@link DoubleDouble} numbers. */
    void evaluatePrecisely(double[] x, double[] table) {
        int width = DoubleDouble.WIDTH;
        Arrays.fill(table, 0);
        table[0] = 1;
        for (int k = 0; k < x.length; k++) {
            table[width + 2 * k] = x[k];
        }
        for (int at = width * (variables + 1), k = 0; at < table.length; at += width, k += 2) {
            DoubleDouble.addProduct(table, width * factors[k], table, width * factors[k + 1], table, at);
        }
    }
}
