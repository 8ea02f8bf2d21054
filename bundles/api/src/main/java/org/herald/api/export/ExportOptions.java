package org.herald.api.export;

import org.herald.api.Monitor;
import org.herald.api.hardware.Setpoints;

/**
 * How to export a design.
 *
 * @param margin the share of the fidelity, and of the probability, that the rounding of exported setpoints may cost
 * @param monitor is told of warnings, which the file's provenance holds too
 */
public record ExportOptions(double margin, Monitor monitor) {
    public static final ExportOptions DEFAULT = new ExportOptions(Setpoints.DEFAULT_MARGIN, Monitor.NONE);

    public ExportOptions {
        Setpoints.requireMargin(margin);
    }

    public ExportOptions withMargin(double value) {
        return new ExportOptions(value, monitor);
    }

    public ExportOptions withMonitor(Monitor value) {
        return new ExportOptions(margin, value);
    }
}
