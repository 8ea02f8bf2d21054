package org.herald.api.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class CoefficientTest {
    @Test
    void fractionsAreInLowestTermsOnBothSidesOfTheRangeOfALong() {
        for (int bits = 0; bits < 70; bits++) {
            for (int offset = -1; offset <= 1; offset++) {
                BigInteger common = BigInteger.TWO.shiftLeft(bits).add(BigInteger.valueOf(offset));
                Coefficient fraction =
                        new Coefficient(common.shiftLeft(1), common.negate(), common.multiply(BigInteger.valueOf(-4)));

                assertEquals(
                        List.of(BigInteger.valueOf(-2), BigInteger.ONE, BigInteger.valueOf(4)),
                        List.of(fraction.re(), fraction.im(), fraction.denominator()));
            }
        }
    }
}
