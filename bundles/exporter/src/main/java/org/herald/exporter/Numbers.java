package org.herald.exporter;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers for messages. */
public final class Numbers {
    private static final MathContext DIGITS = new MathContext(6);
    private static final double LARGEST_PLAIN = 1e9;

    private Numbers() {}

    public static String brief(double value) {
        return Math.abs(value) < LARGEST_PLAIN
                ? new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }
}
