package org.herald.api.simulation;

import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.hardware.Noise;

/** Which noise to draw, and how often. The same seed gives the same samples. */
public record Sampling(Noise noise, int samples, long seed) {
    public static final int DEFAULT_SAMPLES = 200;
    private static final int MOST_SAMPLES = 1_000_000;

    public Sampling {
        if (samples < 2) {
            throw new InvalidInputException("samples must be 2 or more; got " + samples);
        }
        Limits.require("samples", samples, MOST_SAMPLES);
    }
}
