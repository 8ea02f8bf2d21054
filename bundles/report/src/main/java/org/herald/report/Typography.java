package org.herald.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.MeshElement;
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
            return Double.isNaN(value) ? "–" : value < 0 ? "−∞" : "∞";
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

    static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** For an axis or a column, such as "Effective squeezing (dB)". */
    static String heading(FigureOfMerit figure) {
        return capitalised(figure.label())
                + (figure.unit().isEmpty() ? "" : " (" + figure.unit().strip() + ")");
    }

    /** The shares of the power that stay in their mode and that cross, in per cent. */
    static String splitting(MeshElement element) {
        double kept = Math.round(1000 * Math.pow(Math.cos(element.theta()), 2)) / 10.0;
        return String.format(Locale.ROOT, "%.1f:%.1f", kept, 100 - kept);
    }
}
