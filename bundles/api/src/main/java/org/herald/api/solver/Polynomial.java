package org.herald.api.solver;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.jspecify.annotations.Nullable;

/**
 * An immutable polynomial in named variables, with exact coefficients.
 *
 * <pre>{@code
 * Polynomial x = Polynomial.variable("x");
 * Polynomial y = Polynomial.variable("y");
 * Equations system = Equations.of(x.pow(2).plus(y.pow(2)).minus(1), Polynomial.parse("x*y - 1/4"));
 * }</pre>
 */
public final class Polynomial {
    public static final Polynomial ZERO = new Polynomial(new TreeMap<>());
    public static final Polynomial ONE = constant(Coefficient.ONE);

    private final SortedMap<Monomial, Coefficient> terms;

    /** Takes the map over. */
    Polynomial(SortedMap<Monomial, Coefficient> terms) {
        terms.values().removeIf(Coefficient::isZero);
        this.terms = terms;
    }

    public static Polynomial of(Map<Monomial, Coefficient> terms) {
        return new Polynomial(new TreeMap<>(terms));
    }

    public static Polynomial variable(String name) {
        return of(Map.of(Monomial.of(name, 1), Coefficient.ONE));
    }

    public static Polynomial constant(Coefficient value) {
        return of(Map.of(Monomial.ONE, value));
    }

    public static Polynomial constant(double value) {
        return constant(Coefficient.of(value));
    }

    public static Polynomial constant(Complex value) {
        return constant(Coefficient.of(value));
    }

    /**
     * Reads one expression, such as {@code (x - 1/3)^2*y + 2.5e-3*i}.
     *
     * @throws InvalidInputException naming the line, the column and the cause
     */
    public static Polynomial parse(String text) {
        return new SystemParser(text).single();
    }

    /** The non-zero terms, highest degree first. */
    public SortedMap<Monomial, Coefficient> terms() {
        return Collections.unmodifiableSortedMap(terms);
    }

    /** The total degree; 0 for a constant. */
    public int degree() {
        return terms.isEmpty() ? 0 : terms.firstKey().degree();
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    public Coefficient coefficient(Monomial monomial) {
        return terms.getOrDefault(monomial, Coefficient.ZERO);
    }

    /** The variables that occur, in alphabetical order. */
    public List<String> variables() {
        Set<String> names = new TreeSet<>();
        terms.keySet().forEach(monomial -> names.addAll(monomial.variables()));
        return List.copyOf(names);
    }

    public Polynomial plus(Polynomial other) {
        SortedMap<Monomial, Coefficient> sum = new TreeMap<>(terms);
        other.terms.forEach((monomial, value) -> sum.merge(monomial, value, Coefficient::plus));
        return new Polynomial(sum);
    }

    public Polynomial plus(double value) {
        return plus(constant(value));
    }

    public Polynomial minus(Polynomial other) {
        return plus(other.negate());
    }

    public Polynomial minus(double value) {
        return plus(-value);
    }

    public Polynomial negate() {
        SortedMap<Monomial, Coefficient> negated = new TreeMap<>(terms);
        negated.replaceAll((monomial, value) -> value.negate());
        return new Polynomial(negated);
    }

    public Polynomial times(Polynomial other) {
        SortedMap<Monomial, Coefficient> product = new TreeMap<>();
        terms.forEach((left, a) ->
                other.terms.forEach((right, b) -> product.merge(left.times(right), a.times(b), Coefficient::plus)));
        return new Polynomial(product);
    }

    public Polynomial times(Coefficient factor) {
        return times(constant(factor));
    }

    public Polynomial times(double factor) {
        return times(constant(factor));
    }

    public Polynomial pow(int exponent) {
        if (exponent < 0) {
            throw new InvalidInputException("an exponent must be 0 or more; got " + exponent);
        }
        Limits.require("the exponent", exponent, SolverLimits.DEGREE);
        Polynomial power = ONE;
        for (int k = 0; k < exponent; k++) {
            power = power.times(this);
        }
        return power;
    }

    public Polynomial derivative(String variable) {
        SortedMap<Monomial, Coefficient> derivative = new TreeMap<>();
        terms.forEach((monomial, value) -> {
            int exponent = monomial.exponent(variable);
            if (exponent > 0) {
                derivative.put(monomial.lowered(variable), value.times(Coefficient.of(exponent, 1)));
            }
        });
        return new Polynomial(derivative);
    }

    /**
     * The value at a point, in double precision.
     *
     * @param point a value for each of {@code variables}, which must include all that occur
     */
    public Complex evaluate(List<String> variables, List<Complex> point) {
        Complex sum = Complex.ZERO;
        for (Map.Entry<Monomial, Coefficient> term : terms.entrySet()) {
            Complex product = term.getValue().toComplex();
            for (String name : term.getKey().variables()) {
                int at = variables.indexOf(name);
                if (at < 0 || at >= point.size()) {
                    throw new InvalidInputException("the point gives no value for " + name);
                }
                for (int k = term.getKey().exponent(name); k > 0; k--) {
                    product = product.times(point.get(at));
                }
            }
            sum = sum.plus(product);
        }
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polynomial polynomial && terms.equals(polynomial.terms);
    }

    @Override
    public int hashCode() {
        return terms.hashCode();
    }

    /** The polynomial as {@link #parse} and PHCpack read it. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        terms.forEach((monomial, value) -> {
            boolean negative = value.isReal() && value.re().signum() < 0;
            Coefficient shown = negative ? value.negate() : value;
            text.append(text.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "));
            if (monomial.degree() == 0) {
                text.append(shown);
            } else {
                text.append(shown.equals(Coefficient.ONE) ? "" : shown + "*").append(monomial);
            }
        });
        return text.isEmpty() ? "0" : text.toString();
    }
}
