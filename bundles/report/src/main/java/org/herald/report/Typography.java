package org.herald.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Numbers as a journal sets them. */
final class Typography {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final int DIGITS = 5;

    private Typography() {}

    static String number(@Nullable Double value) {
        return value == null ? "–" : number(value, DIGITS);
    }

    static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "∞";
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits));
        int power = rounded.precision() - rounded.scale() - 1;
        if (power > -4 && power < 7) {
            return rounded.stripTrailingZeros().toPlainString().replace('-', '−');
        }
        StringBuilder text =
                new StringBuilder(number(rounded.scaleByPowerOfTen(-power).doubleValue(), digits)).append(" × 10");
        Integer.toString(power).chars().forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
        return text.toString();
    }

    /** For columns of settings, which people copy: a plain point and a fixed number of decimals. */
    static String setting(double value) {
        return String.format(Locale.ROOT, "%.6f", value);
    }
}
