package org.herald.solver.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Adds monomials in a program's first inputs to it, most of them at one multiplication each. */
public final class Monomials {
    private final ProgramBuilder builder;
    private final Map<Exponents, Integer> nodes = new HashMap<>();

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

    /** Adds these monomials and their derivatives, lower degrees first, so that most find a factor there already. */
    public Monomials(ProgramBuilder builder, int variables, List<int[]> wanted) {
        this.builder = builder;
        nodes.put(new Exponents(new int[variables]), CompiledProgram.ONE);
        for (int j = 0; j < variables; j++) {
            int[] unit = new int[variables];
            unit[j] = 1;
            nodes.put(new Exponents(unit), builder.input(j));
        }
        Map<Integer, List<int[]>> byDegree = new TreeMap<>();
        for (int[] exponents : wanted) {
            int degree = degree(exponents);
            byDegree.computeIfAbsent(degree, key -> new ArrayList<>()).add(exponents);
            for (int j = 0; j < variables; j++) {
                if (exponents[j] > 0) {
                    byDegree.computeIfAbsent(degree - 1, key -> new ArrayList<>())
                            .add(lowered(exponents, j));
                }
            }
        }
        byDegree.values().forEach(group -> group.forEach(this::add));
    }

    public static int degree(int[] exponents) {
        int degree = 0;
        for (int exponent : exponents) {
            degree += exponent;
        }
        return degree;
    }

    private static int[] lowered(int[] exponents, int variable) {
        int[] lower = exponents.clone();
        lower[variable]--;
        return lower;
    }

    /** The node of a wanted monomial. */
    public int of(int[] exponents) {
        return Objects.requireNonNull(nodes.get(new Exponents(exponents)));
    }

    /** The node of a wanted monomial over one of its variables. */
    public int over(int[] exponents, int variable) {
        return of(lowered(exponents, variable));
    }

    private int add(int[] exponents) {
        Integer known = nodes.get(new Exponents(exponents));
        if (known != null) {
            return known;
        }
        int[] part = factorOf(exponents);
        int[] rest = new int[exponents.length];
        Arrays.setAll(rest, j -> exponents[j] - part[j]);
        int left = add(part);
        int right = add(rest);
        int node = builder.addProduct(left, right).endSum();
        nodes.put(new Exponents(exponents), node);
        return node;
    }

    /** A known monomial one degree lower if there is one, and otherwise a factor of half the degree. */
    private int[] factorOf(int[] exponents) {
        int[] part = exponents.clone();
        for (int j = 0; j < part.length; j++) {
            part[j]--;
            if (part[j] >= 0 && nodes.containsKey(new Exponents(part))) {
                return part;
            }
            part[j]++;
        }
        int remaining = degree(exponents) / 2;
        for (int j = 0; j < part.length; j++) {
            part[j] = Math.min(exponents[j], remaining);
            remaining -= part[j];
        }
        return part;
    }
}
