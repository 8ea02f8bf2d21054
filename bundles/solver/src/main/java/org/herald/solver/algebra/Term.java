package org.herald.solver.algebra;

import java.math.BigInteger;
import java.util.List;
import org.herald.api.Complex;
import org.herald.api.solver.Coefficient;
import org.herald.api.solver.Polynomial;

/** One term of a polynomial, with an exponent for each of the system's variables. */
public record Term(int[] exponents, Coefficient coefficient) {
    public static List<Term> allOf(Polynomial polynomial, List<String> variables) {
        return polynomial.terms().entrySet().stream()
                .map(term -> new Term(term.getKey().exponents(variables), term.getValue()))
                .toList();
    }

    /** A term whose coefficient, of magnitude about 1, is rounded to 52 binary places. That spares long arithmetic. */
    public static Term nearUnitCircle(int[] exponents, Complex coefficient) {
        long unit = 1L << 52;
        return new Term(
                exponents,
                new Coefficient(
                        BigInteger.valueOf(Math.round(coefficient.re() * unit)),
                        BigInteger.valueOf(Math.round(coefficient.im() * unit)),
                        BigInteger.valueOf(unit)));
    }

    /** The coefficient of the term's derivative in a variable. */
    Coefficient derivativeCoefficient(int variable) {
        return exponents[variable] == 1 ? coefficient : coefficient.times(Coefficient.of(exponents[variable], 1));
    }

    /** About log₂ of the coefficient's magnitude, also beyond the range of a double. */
    int magnitudeBits() {
        return Math.max(
                        coefficient.re().abs().bitLength(),
                        coefficient.im().abs().bitLength())
                - coefficient.denominator().bitLength();
    }
}
