package org.herald.api.instrument;

import java.time.Duration;
import org.herald.api.InvalidInputException;
import org.herald.api.hardware.Setpoints;

/**
 * How to apply setpoints.
 *
 * @param write false for a dry run, which checks and reads but changes nothing
 * @param tolerance by how much a readback may differ, in the channel's unit, beyond one step of its converter
 * @param settle how long the readbacks may take to get there
 * @param margin the share of the fidelity, and of the probability, that the converters' rounding may cost
 * @param caller who asks, for the journal, which also records the process and its user; if empty, the calling class
 */
public record ApplyOptions(boolean write, double tolerance, Duration settle, double margin, String caller) {
    public static final ApplyOptions DRY_RUN = new ApplyOptions(false, 0, Duration.ofSeconds(1));
    public static final ApplyOptions WRITE = DRY_RUN.withWrite(true);

    public ApplyOptions {
        if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
            throw new InvalidInputException("tolerance must be a finite number, 0 or more; got " + tolerance);
        }
        if (settle.isNegative() || settle.compareTo(Duration.ofHours(1)) > 0) {
            throw new InvalidInputException("settle must be from 0 to 3600 seconds; got " + settle.toSeconds());
        }
        Setpoints.requireMargin(margin);
    }

    public ApplyOptions(boolean write, double tolerance, Duration settle, double margin) {
        this(write, tolerance, settle, margin, "");
    }

    public ApplyOptions(boolean write, double tolerance, Duration settle) {
        this(write, tolerance, settle, Setpoints.DEFAULT_MARGIN);
    }

    public ApplyOptions withWrite(boolean value) {
        return new ApplyOptions(value, tolerance, settle, margin, caller);
    }

    public ApplyOptions withTolerance(double value) {
        return new ApplyOptions(write, value, settle, margin, caller);
    }

    public ApplyOptions withSettle(Duration value) {
        return new ApplyOptions(write, tolerance, value, margin, caller);
    }

    public ApplyOptions withMargin(double value) {
        return new ApplyOptions(write, tolerance, settle, value, caller);
    }

    public ApplyOptions withCaller(String value) {
        return new ApplyOptions(write, tolerance, settle, margin, value);
    }
}
