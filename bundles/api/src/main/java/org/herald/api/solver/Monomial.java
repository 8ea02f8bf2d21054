package org.herald.api.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.jspecify.annotations.Nullable;

/** A product of powers of named variables. Monomials sort by falling degree, then by their variables' names. */
public final class Monomial implements Comparable<Monomial> {
    public static final Monomial ONE = new Monomial(new String[0], new int[0]);

    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]{0,63}");
    private static final Set<String> RESERVED =
            Set.of("i", "I", "im", "sqrt", "Sqrt", "nan", "NaN", "inf", "Inf", "Infinity");

    private final String[] names;
    private final int[] exponents;
    private final int degree;

    private Monomial(String[] sortedNames, int[] exponents) {
        long sum = 0;
        for (int exponent : exponents) {
            sum += exponent;
        }
        Limits.require("the degree", sum, SolverLimits.DEGREE);
        this.names = sortedNames;
        this.exponents = exponents;
        this.degree = (int) sum;
    }

    /** @throws InvalidInputException unless the name is a letter followed by letters, digits and underscores */
    public static Monomial of(String variable, int exponent) {
        if (RESERVED.contains(variable)) {
            throw new InvalidInputException("'" + variable + "' is neither a finite number nor a free variable name");
        }
        if (!NAME.matcher(variable).matches()) {
            throw new InvalidInputException(
                    "a variable's name is a letter followed by up to 63 letters, digits and underscores");
        }
        if (exponent < 0) {
            throw new InvalidInputException("an exponent must be 0 or more; got " + exponent);
        }
        return exponent == 0 ? ONE : new Monomial(new String[] {variable}, new int[] {exponent});
    }

    public int degree() {
        return degree;
    }

    /** The variables that occur, in alphabetical order. */
    public List<String> variables() {
        return List.of(names);
    }

    public int exponent(String variable) {
        int at = Arrays.binarySearch(names, variable);
        return at < 0 ? 0 : exponents[at];
    }

    /** The exponent of each of these variables. */
    public int[] exponents(List<String> variables) {
        int[] all = new int[variables.size()];
        Arrays.setAll(all, j -> exponent(variables.get(j)));
        return all;
    }

    public Monomial times(Monomial other) {
        return merge(other, 1);
    }

    /** This monomial with one factor of a variable that occurs in it taken out. */
    Monomial lowered(String variable) {
        return merge(of(variable, 1), -1);
    }

    int variableCount() {
        return names.length;
    }

    private Monomial merge(Monomial other, int sign) {
        String[] merged = new String[names.length + other.names.length];
        int[] sums = new int[merged.length];
        int count = 0;
        int a = 0;
        int b = 0;
        while (a < names.length || b < other.names.length) {
            int order = a == names.length ? 1 : b == other.names.length ? -1 : names[a].compareTo(other.names[b]);
            merged[count] = order <= 0 ? names[a] : other.names[b];
            sums[count] = (order <= 0 ? exponents[a++] : 0) + (order >= 0 ? sign * other.exponents[b++] : 0);
            count += sums[count] == 0 ? 0 : 1;
        }
        return new Monomial(Arrays.copyOf(merged, count), Arrays.copyOf(sums, count));
    }

    @Override
    public int compareTo(Monomial other) {
        int order = other.degree - degree;
        for (int k = 0; order == 0 && k < Math.min(names.length, other.names.length); k++) {
            order = names[k].compareTo(other.names[k]);
            order = order == 0 ? other.exponents[k] - exponents[k] : order;
        }
        return order;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Monomial monomial && compareTo(monomial) == 0;
    }

    @Override
    public int hashCode() {
        return 8191 * Arrays.hashCode(names) + Arrays.hashCode(exponents);
    }

    @Override
    public String toString() {
        return IntStream.range(0, names.length)
                .mapToObj(k -> names[k] + (exponents[k] == 1 ? "" : "^" + exponents[k]))
                .reduce((left, right) -> left + "*" + right)
                .orElse("1");
    }
}
