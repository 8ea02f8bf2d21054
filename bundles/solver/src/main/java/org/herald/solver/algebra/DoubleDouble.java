package org.herald.solver.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.herald.api.solver.Coefficient;

/**
 * Complex arithmetic with about 32 digits, after Dekker (1971). A number takes four array places: the high and low
 * parts of its real part, then those of its imaginary part.
 */
final class DoubleDouble {
    static final int WIDTH = 4;

    private DoubleDouble() {}

    static void store(Coefficient value, double[] into, int at) {
        store(value.re(), value.denominator(), into, at);
        store(value.im(), value.denominator(), into, at + 2);
    }

    private static void store(BigInteger numerator, BigInteger denominator, double[] into, int at) {
        if (numerator.signum() != 0) {
            BigDecimal value = new BigDecimal(numerator).divide(new BigDecimal(denominator), MathContext.DECIMAL128);
            into[at] = value.doubleValue();
            into[at + 1] = value.subtract(new BigDecimal(into[at])).doubleValue();
        }
    }

    /** sum += a · b. */
    static void addProduct(double[] a, int atA, double[] b, int atB, double[] sum, int at) {
        addRealProduct(a[atA], a[atA + 1], b[atB], b[atB + 1], sum, at);
        addRealProduct(a[atA], a[atA + 1], b[atB + 2], b[atB + 3], sum, at + 2);
        if (a[atA + 2] != 0) {
            addRealProduct(-a[atA + 2], -a[atA + 3], b[atB + 2], b[atB + 3], sum, at);
            addRealProduct(a[atA + 2], a[atA + 3], b[atB], b[atB + 1], sum, at + 2);
        }
    }

    static void addRealProduct(double aHigh, double aLow, double bHigh, double bLow, double[] sum, int at) {
        double product = aHigh * bHigh;
        double productError = Math.fma(aHigh, bHigh, -product) + (aHigh * bLow + aLow * bHigh);
        double high = sum[at] + product;
        double taken = high - sum[at];
        double low = (sum[at] - (high - taken)) + (product - taken) + (sum[at + 1] + productError);
        sum[at] = high + low;
        sum[at + 1] = low - (sum[at] - high);
    }
}
