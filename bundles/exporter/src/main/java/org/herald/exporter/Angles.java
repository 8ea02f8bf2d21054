package org.herald.exporter;

/** Arithmetic on phases, in radians. */
public final class Angles {
    static final double TURN = 2 * Math.PI;

    /** A phase this close to a whole turn is rounding noise around 0. */
    private static final double NOISE = 2e-15;

    private Angles() {}

    /** The same phase in [0, 2π). */
    public static double wrap(double radians) {
        double wrapped = radians - TURN * Math.floor(radians / TURN);
        return wrapped < NOISE || wrapped > TURN - NOISE ? 0 : wrapped;
    }
}
