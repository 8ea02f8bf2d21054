package org.herald.api.instrument;

import java.time.Duration;
import org.herald.api.InvalidInputException;

/**
 * How to apply setpoints.
 *
 * @param write false for a dry run, which checks and reads but changes nothing
 * @param tolerance by how much a readback may differ, in the channel's unit, beyond one step of its converter
 * @param settle how long the readbacks may take to get there
 */
public record ApplyOptions(boolean write, double tolerance, Duration settle) {
    public static final ApplyOptions DRY_RUN = new ApplyOptions(false, 0, Duration.ofSeconds(1));
    public static final ApplyOptions WRITE = DRY_RUN.withWrite(true);

    public ApplyOptions {
        if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
            throw new InvalidInputException("tolerance must be a finite number, 0 or more; got " + tolerance);
        }
        if (settle.isNegative() || settle.compareTo(Duration.ofHours(1)) > 0) {
            throw new InvalidInputException("settle must be from 0 to 3600 seconds; got " + settle.toSeconds());
        }
    }

    public ApplyOptions withWrite(boolean value) {
        return new ApplyOptions(value, tolerance, settle);
    }

    public ApplyOptions withTolerance(double value) {
        return new ApplyOptions(write, value, settle);
    }

    public ApplyOptions withSettle(Duration value) {
        return new ApplyOptions(write, tolerance, value);
    }
}
