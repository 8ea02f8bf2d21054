package org.herald.exporter.journal;

import org.herald.api.hardware.Setpoint;

/**
 * What an apply is about to do to one channel.
 *
 * @param before the value that it is set to just now
 */
public record Change(Setpoint setpoint, double before) {
    /** The setpoint that undoes it. No converter's code is known for a value that was only read. */
    Setpoint undoing() {
        return new Setpoint(
                setpoint.channel(),
                setpoint.role(),
                setpoint.unit(),
                before,
                before,
                0,
                setpoint.step(),
                setpoint.kind());
    }
}
