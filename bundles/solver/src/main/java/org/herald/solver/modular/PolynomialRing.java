package org.herald.solver.modular;

import java.util.Arrays;
import java.util.List;
import org.herald.solver.algebra.Term;

/** Arithmetic on polynomials modulo a prime, up to a limit on the terms that it handles. For one thread's use. */
final class PolynomialRing {
    /** Terms by falling monomial, none of them zero. */
    record Element(long[] monomials, int[] coefficients) {
        static final Element ZERO = new Element(new long[0], new int[0]);
        static final Element ONE = new Element(new long[] {0}, new int[] {1});

        int length() {
            return monomials.length;
        }

        boolean isZero() {
            return length() == 0;
        }

        long leading() {
            return monomials[0];
        }
    }

    private final Residues field;
    private final PackedMonomials monomials;
    private final Runnable cancellationCheck;
    private long workLeft;

    PolynomialRing(Residues field, PackedMonomials monomials, long work, Runnable cancellationCheck) {
        this.field = field;
        this.monomials = monomials;
        this.cancellationCheck = cancellationCheck;
        workLeft = work;
    }

    Residues field() {
        return field;
    }

    PackedMonomials monomials() {
        return monomials;
    }

    void spend(long work) {
        cancellationCheck.run();
        workLeft -= work;
        if (workLeft < 0) {
            throw new OutOfReach();
        }
    }

    Element of(List<Term> terms) {
        Element sum = Element.ZERO;
        for (Term term : terms) {
            sum = plusMultiple(sum, field.of(term.coefficient()), monomials.of(term.exponents()), Element.ONE);
        }
        return sum;
    }

    /** f + factor · monomial · g. */
    Element plusMultiple(Element f, int factor, long monomial, Element g) {
        if (g.isZero() || factor == 0) {
            return f;
        }
        // No other term has a higher degree, so they all fit if this one does.
        monomials.product(monomial, g.leading());
        spend((long) f.length() + g.length());
        long[] terms = new long[f.length() + g.length()];
        int[] coefficients = new int[terms.length];
        int count = 0;
        for (int i = 0, k = 0; i < f.length() || k < g.length(); ) {
            long first = i < f.length() ? f.monomials()[i] : -1;
            long second = k < g.length() ? g.monomials()[k] + monomial : -1;
            int kept = first >= second ? f.coefficients()[i++] : 0;
            terms[count] = Math.max(first, second);
            coefficients[count] = second >= first ? field.plusProduct(kept, factor, g.coefficients()[k++]) : kept;
            count += coefficients[count] == 0 ? 0 : 1;
        }
        return new Element(Arrays.copyOf(terms, count), Arrays.copyOf(coefficients, count));
    }

    /** f + factor · g · h. */
    Element plusProduct(Element f, int factor, Element g, Element h) {
        Element sum = f;
        for (int k = 0; k < g.length(); k++) {
            sum = plusMultiple(sum, field.times(factor, g.coefficients()[k]), g.monomials()[k], h);
        }
        return sum;
    }

    Element monic(Element f) {
        return plusMultiple(Element.ZERO, field.inverse(f.coefficients()[0]), 0, f);
    }

    /** Cancels a term of f with a multiple of a monic polynomial whose leading monomial divides it. */
    Element cancel(Element f, int term, Element monic) {
        return plusMultiple(f, field.negate(f.coefficients()[term]), f.monomials()[term] - monic.leading(), monic);
    }

    Element derivative(Element f, int variable) {
        long[] terms = new long[f.length()];
        int[] coefficients = new int[terms.length];
        int count = 0;
        for (int k = 0; k < f.length(); k++) {
            int exponent = monomials.exponent(f.monomials()[k], variable);
            if (exponent > 0) {
                terms[count] = f.monomials()[k] - monomials.variable(variable);
                coefficients[count++] = field.times(exponent, f.coefficients()[k]);
            }
        }
        return new Element(Arrays.copyOf(terms, count), Arrays.copyOf(coefficients, count));
    }
}
