package org.herald.commands.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.herald.api.Complex;
import org.jspecify.annotations.Nullable;

/** Numbers and names for people, the same in every locale. */
public final class Figures {
    private static final int DIGITS = 6;

    private Figures() {}

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** "1 path", "2 paths". */
    public static String counted(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString()
                : "" + value;
    }

    static String brief(@Nullable Double value) {
        return value == null ? "-" : significant(value, DIGITS);
    }

    static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "" + value;
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -4 && exponent < 9
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** Rounded down, for a lower bound. */
    static String atLeast(double value, int digits) {
        return significant(
                BigDecimal.valueOf(value)
                        .round(new MathContext(digits, RoundingMode.FLOOR))
                        .doubleValue(),
                digits);
    }

    /** Leaves out a part that is too small to show beside the other. */
    static String complex(Complex z, int digits) {
        double visible = z.abs() * Math.pow(10, -digits - 1);
        if (Math.abs(z.im()) <= visible) {
            return significant(z.re(), digits);
        }
        String real = Math.abs(z.re()) <= visible ? "" : significant(z.re(), digits) + (z.im() < 0 ? "" : "+");
        return real + significant(z.im(), digits) + "i";
    }

    /** A user's text, unable to break a line or to steer the terminal. */
    static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ");
    }
}
