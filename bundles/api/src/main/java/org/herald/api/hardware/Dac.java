package org.herald.api.hardware;

/** A converter with 2^bits evenly spaced levels from 0 to {@code fullScale}, both included. */
public record Dac(Unit unit, double fullScale, int bits) {
    private static final int MOST_BITS = 48;

    public Dac {
        Checks.positive("fullScale", fullScale);
        Checks.require(bits >= 1 && bits <= MOST_BITS, "bits", "from 1 to " + MOST_BITS, bits);
    }

    /** The distance between two levels. */
    public double step() {
        return fullScale / highestCode();
    }

    /** The output at a code. */
    public double level(long code) {
        return fullScale * ((double) code / highestCode());
    }

    private long highestCode() {
        return (1L << bits) - 1;
    }
}
