package org.herald.api.solver;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.SortedMap;
import java.util.TreeMap;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;

/** Polynomial arithmetic that counts its work, so that a short text cannot take unbounded time or memory. */
final class Expansion {
    private static final int COEFFICIENT_BITS = (int) Math.ceil(SolverLimits.COEFFICIENT_DIGITS / Math.log10(2));
    /** More digits than double-double refinement can use. */
    private static final MathContext ROOT_PRECISION = new MathContext(40);

    private static final int STEPS_PER_TERM = 4;
    private static final int STEPS_PER_ROOT = 400;

    private long steps;
    private boolean rounded;

    /** Whether an irrational square root has been rounded. */
    boolean hasRounded() {
        return rounded;
    }

    void add(SortedMap<Monomial, Coefficient> sum, Polynomial addend, boolean negated) {
        addend.terms().forEach((monomial, value) -> addTerm(sum, monomial, negated ? value.negate() : value));
    }

    Polynomial times(Polynomial left, Polynomial right) {
        charge(STEPS_PER_TERM);
        SortedMap<Monomial, Coefficient> product = new TreeMap<>();
        left.terms().forEach((a, x) -> right.terms().forEach((b, y) -> addTerm(product, a.times(b), x.times(y))));
        return new Polynomial(product);
    }

    Polynomial dividedBy(Polynomial dividend, Polynomial divisor) {
        return times(
                dividend,
                Polynomial.constant(checked(constant(divisor, "a divisor").reciprocal())));
    }

    Polynomial power(Polynomial base, Polynomial exponent) {
        Coefficient value = constant(exponent, "an exponent");
        if (!value.isReal() || !value.denominator().equals(BigInteger.ONE)) {
            throw new InvalidInputException("an exponent must be a whole number");
        }
        Limits.require("the exponent", value.re().abs().doubleValue(), SolverLimits.DEGREE);
        int count = value.re().intValue();
        if (count < 0 && base.degree() > 0) {
            throw new InvalidInputException("a variable cannot have a negative exponent; multiply the equation out");
        }
        return raise(count < 0 ? dividedBy(Polynomial.ONE, base) : base, Math.abs(count));
    }

    private Polynomial raise(Polynomial base, int count) {
        if (count <= 1) {
            return count == 0 ? Polynomial.ONE : base;
        }
        if (base.terms().size() <= 1 && count % 2 == 0) {
            return raise(times(base, base), count / 2);
        }
        return times(raise(base, count - 1), base);
    }

    Polynomial squareRoot(Polynomial argument) {
        Coefficient value = constant(argument, "the argument of sqrt");
        if (!value.isReal()) {
            throw new InvalidInputException("the argument of sqrt must be real");
        }
        charge(STEPS_PER_ROOT + 100 * weight(value));
        BigInteger square = value.re().abs().multiply(value.denominator());
        BigInteger whole = square.sqrt();
        boolean exact = whole.pow(2).equals(square);
        rounded |= !exact;
        Coefficient root = Coefficient.of(exact ? new BigDecimal(whole) : new BigDecimal(square).sqrt(ROOT_PRECISION))
                .times(new Coefficient(BigInteger.ONE, BigInteger.ZERO, value.denominator()));
        return Polynomial.constant(value.re().signum() < 0 ? root.times(Coefficient.I) : root);
    }

    Coefficient checked(Coefficient value) {
        if (value.bitLength() > COEFFICIENT_BITS) {
            throw tooManyDigits();
        }
        charge(weight(value));
        return value;
    }

    static InvalidInputException tooManyDigits() {
        return new InvalidInputException(
                "a coefficient needs more than the limit of " + SolverLimits.COEFFICIENT_DIGITS + " digits");
    }

    private void addTerm(SortedMap<Monomial, Coefficient> sum, Monomial monomial, Coefficient value) {
        charge(STEPS_PER_TERM + monomial.variableCount());
        sum.merge(monomial, checked(value), (a, b) -> checked(a.plus(b)));
        Limits.require("the number of terms", sum.size(), SolverLimits.TERMS);
    }

    /** Reducing a fraction takes time quadratic in its length. */
    private static long weight(Coefficient value) {
        long words = value.bitLength() / Integer.SIZE;
        return value.denominator().equals(BigInteger.ONE) ? words : words * (words + 4);
    }

    private void charge(long count) {
        steps += count;
        if (steps > SolverLimits.EXPANSION_STEPS) {
            throw new InvalidInputException("multiplying the text out takes more than the limit of "
                    + SolverLimits.EXPANSION_STEPS + " steps; name large brackets with new variables");
        }
    }

    private static Coefficient constant(Polynomial polynomial, String role) {
        if (polynomial.degree() > 0) {
            throw new InvalidInputException(role + " must be a number, not an expression in variables");
        }
        return polynomial.coefficient(Monomial.ONE);
    }
}
