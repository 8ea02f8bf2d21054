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

    /** The squeezer whose state has this singular value of A, in [0, 1). */
    public static Squeezer ofTanh(double singularValue) {
        return new Squeezer(Math.log1p(2 * singularValue / (1 - singularValue)) / 2);
    }

    public double decibels() {
        return toDecibels(r);
    }
}
