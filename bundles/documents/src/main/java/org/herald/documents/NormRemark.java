package org.herald.documents;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.herald.api.Complex;
import org.herald.api.optics.Occupation;

/**
 * Spots amplitudes whose norm suggests a slip. Weights such as 1, 1, 0.5 are meant to be normalised, and get no remark.
 */
final class NormRemark {
    /** Amplitudes that are rounded to two decimals stay within this of a squared norm of 1. */
    private static final double ROUNDING = 0.03;

    /** How closely a guess at the slip has to give a sum of 1. */
    private static final double FIT = 2e-3;

    /** Smaller amplitudes are rounding dust, and say nothing about what was meant. */
    private static final double DUST = 1e-12;

    private NormRemark() {}

    static Optional<String> of(Map<Occupation, Complex> amplitudes) {
        Map.Entry<Occupation, Complex> largest = Collections.max(
                amplitudes.entrySet(),
                Comparator.comparingDouble(term -> term.getValue().abs()));
        double top = largest.getValue().abs();
        List<Complex> terms = amplitudes.values().stream()
                .filter(term -> term.abs() > DUST * top)
                .toList();
        double squares = terms.stream().mapToDouble(Complex::absSquared).sum();
        // Equal magnitudes give the same state, whatever was meant.
        if (Math.abs(squares - 1) <= ROUNDING || terms.stream().allMatch(term -> term.abs() == top)) {
            return Optional.empty();
        }
        String start =
                String.format(Locale.ROOT, "the amplitudes' squares add up to %.4g, and were scaled to 1. ", squares);
        if (terms.stream().allMatch(term -> term.im() == 0 && term.re() > 0)
                && Math.abs(terms.stream().mapToDouble(Complex::re).sum() - 1) <= FIT) {
            return Optional.of(
                    start + "The numbers themselves add up to 1: if they are probabilities, give their square roots");
        }
        if (top < 1) {
            return Optional.of(start + "If they should be normalised already, look for a missing or mistyped term");
        }
        double rest = terms.stream()
                .filter(term -> term.abs() < top)
                .mapToDouble(Complex::absSquared)
                .sum();
        for (double scaled = top / 10;
                rest > ROUNDING && scaled * scaled > ROUNDING && Double.isFinite(scaled);
                scaled /= 10) {
            if (Math.abs(rest + scaled * scaled - 1) <= FIT) {
                return Optional.of(start
                        + String.format(
                                Locale.ROOT,
                                "With a magnitude of %.4g for |%s> they would be normalised: check its decimal point",
                                scaled,
                                largest.getKey()));
            }
        }
        return Optional.empty();
    }
}
