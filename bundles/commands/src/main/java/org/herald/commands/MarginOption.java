package org.herald.commands;

import org.herald.api.hardware.Setpoints;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the rounding of setpoints may cost. */
final class MarginOption {
    @Option(
            names = "--margin",
            paramLabel = "SHARE",
            description = "How much of the fidelity or the probability the converters' rounding may cost; by default "
                    + Setpoints.DEFAULT_MARGIN + ".")
    @Nullable
    String text;

    double value(Session session) {
        return OptionValues.number("--margin", text, session.documents()).orElse(Setpoints.DEFAULT_MARGIN);
    }
}
