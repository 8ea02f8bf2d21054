package org.herald.solver.algebra;

import org.herald.api.solver.Coefficient;

/** One term of a polynomial, with an exponent for each of the system's variables. */
public record Term(int[] exponents, Coefficient coefficient) {
    /** About log₂ of the coefficient's magnitude, also beyond the range of a double. */
    int magnitudeBits() {
        return Math.max(
                        coefficient.re().abs().bitLength(),
                        coefficient.im().abs().bitLength())
                - coefficient.denominator().bitLength();
    }
}
