package org.herald.api.design;

import java.math.BigDecimal;
import java.math.MathContext;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.optics.Squeezer;

/** Checks and spells the numbers that define named states. */
final class GoalParameters {
    private static final int LARGEST_CAT_AMPLITUDE = 10;
    private static final int MOST_GRID_DECIBELS = 15;
    private static final int MOST_SQUEEZING_DECIBELS = 20;

    private GoalParameters() {}

    static void requireCatAmplitude(Complex amplitude) {
        if (!amplitude.isFinite() || amplitude.isZero()) {
            throw new InvalidInputException("a cat's amplitude must be finite and not zero; got " + amplitude);
        }
        Limits.require("the cat's amplitude", amplitude.abs(), LARGEST_CAT_AMPLITUDE);
    }

    static void requireGridDecibels(double decibels) {
        if (!(decibels > 0)) {
            throw new InvalidInputException("a GKP state's db must be above 0; got " + decibels);
        }
        Limits.require("the GKP state's db", decibels, MOST_GRID_DECIBELS);
    }

    static void requireSqueezing(String name, double r) {
        requireFinite(name, r);
        Limits.require(name + " in dB", Squeezer.toDecibels(Math.abs(r)), MOST_SQUEEZING_DECIBELS);
    }

    static void requireFinite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(name + " must be a finite number; got " + value);
        }
    }

    static void requireWithin(String name, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InvalidInputException(name + " must be from " + least + " to " + most + "; got " + value);
        }
    }

    static String squeezed(double r) {
        return r == 0 ? "" : ", squeezed by r = " + text(r);
    }

    static String text(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 12 ? rounded.toString() : rounded.toPlainString();
    }

    static String text(Complex value) {
        if (value.im() == 0) {
            return text(value.re());
        }
        return (value.re() == 0 ? "" : text(value.re()) + (value.im() > 0 ? "+" : "")) + text(value.im()) + "i";
    }
}
