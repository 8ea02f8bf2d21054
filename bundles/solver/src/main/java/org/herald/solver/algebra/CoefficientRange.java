package org.herald.solver.algebra;

import java.math.BigInteger;
import java.util.List;
import org.herald.api.solver.Coefficient;

/**
 * What the target's coefficients tell about how near it can come to a degenerate system without being one. That sets how
 * far a growing path must be followed before it counts as diverging.
 *
 * @param smallest the least coefficient relative to the greatest: s must fall below it before all terms count
 * @param longestBits the significant binary digits of the longest coefficient
 * @param totalBits the sum over the equations of each one's longest coefficient and spread of magnitudes, in bits
 * @param exact false for a caller's evaluator or program, whose numbers are taken to be rounded to double
 */
public record CoefficientRange(double smallest, int longestBits, int totalBits, boolean exact) {
    /** By Hadamard's bound, such coefficients give no determinant nearer to zero than 2⁻¹⁶ of its terms. */
    private static final int SHORT_BITS = 16;

    private static final BigInteger FIVE = BigInteger.valueOf(5);

    public static CoefficientRange rounded(double smallest) {
        return new CoefficientRange(smallest, 0, 0, false);
    }

    /** @param rows scaled so that the greatest coefficient of each is about 1 */
    static CoefficientRange of(List<List<Term>> rows, boolean holdsIrrationals) {
        int smallest = 0;
        int longest = 0;
        int total = 0;
        for (List<Term> row : rows) {
            int rowSmallest = 0;
            int rowLongest = 0;
            for (Term term : row) {
                Coefficient number = term.coefficient();
                int numerator = Math.max(significantBits(number.re()), significantBits(number.im()));
                rowLongest = Math.max(rowLongest, Math.max(numerator, significantBits(number.denominator())));
                rowSmallest = Math.min(rowSmallest, term.magnitudeBits());
            }
            smallest = Math.min(smallest, rowSmallest);
            longest = Math.max(longest, rowLongest);
            total += rowLongest - rowSmallest;
        }
        // The last digits of a square root are the parser's, and a degeneracy that they spoil was meant to be exact.
        return new CoefficientRange(Math.scalb(1.0, smallest), holdsIrrationals ? 0 : longest, total, true);
    }

    /** Factors of 2 and 5 only place the point. */
    private static int significantBits(BigInteger number) {
        if (number.signum() == 0) {
            return 0;
        }
        BigInteger rest = number.abs().shiftRight(number.getLowestSetBit());
        while (rest.bitLength() > 2 && rest.mod(FIVE).signum() == 0) {
            rest = rest.divide(FIVE);
        }
        return rest.bitLength() - 1;
    }

    /** Whether the coefficients are exact, and too plain to hide a near degeneracy. */
    public boolean isShort() {
        return exact && totalBits <= SHORT_BITS;
    }
}
