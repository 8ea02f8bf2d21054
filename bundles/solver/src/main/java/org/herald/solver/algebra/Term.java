package org.herald.solver.algebra;

import java.util.List;
import org.herald.api.solver.Coefficient;
import org.herald.api.solver.Polynomial;

/** One term of a polynomial, with an exponent for each of the system's variables. */
public record Term(int[] exponents, Coefficient coefficient) {
    public static List<Term> allOf(Polynomial polynomial, List<String> variables) {
        return polynomial.terms().entrySet().stream()
                .map(term -> new Term(term.getKey().exponents(variables), term.getValue()))
                .toList();
    }

    /** About log₂ of the coefficient's magnitude, also beyond the range of a double. */
    int magnitudeBits() {
        return Math.max(
                        coefficient.re().abs().bitLength(),
                        coefficient.im().abs().bitLength())
                - coefficient.denominator().bitLength();
    }
}
