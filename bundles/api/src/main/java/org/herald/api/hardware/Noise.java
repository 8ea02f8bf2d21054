package org.herald.api.hardware;

import org.herald.api.Limits;

/**
 * Standard deviations of independent Gaussian errors.
 *
 * @param phaseRadians on every phase shifter
 * @param squeezingDb on every squeezer that is pumped
 */
public record Noise(double phaseRadians, double squeezingDb) {
    public Noise {
        Checks.notNegative("phaseRadians", phaseRadians);
        Checks.notNegative("squeezingDb", squeezingDb);
        Limits.require("squeezingDb", squeezingDb, Limits.SQUEEZING_DB);
    }
}
