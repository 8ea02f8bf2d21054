package org.herald.api.optics;

import org.herald.api.InvalidInputException;

/** A single-mode squeezer S(r) = exp[r(a†² − a²)/2] acting on the vacuum, with r ≥ 0. */
public record Squeezer(double r) {
    private static final double DECIBELS_PER_R = 20 / Math.log(10);

    public Squeezer {
        if (!(r >= 0 && Double.isFinite(r))) {
            throw new InvalidInputException("a squeezer's r must be finite and 0 or more; got " + r);
        }
    }

    public static double toDecibels(double r) {
        return r * DECIBELS_PER_R;
    }

    public static Squeezer ofDecibels(double decibels) {
        return new Squeezer(decibels / DECIBELS_PER_R);
    }

    public double decibels() {
        return toDecibels(r);
    }
}
