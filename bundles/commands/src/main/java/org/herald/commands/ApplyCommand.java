package org.herald.commands;

import java.util.Objects;
import org.herald.api.InvalidInputException;
import org.herald.api.design.DesignResult;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.instrument.ApplyOptions;
import org.herald.api.instrument.SetpointApplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Check a saved result's setpoints against an instrument, and with --write set them.")
final class ApplyCommand implements Action {
    @Mixin
    final SavedDesign saved = new SavedDesign();

    @Option(
            names = "--instrument",
            paramLabel = "NAME",
            description = "Such as epics. A dry run uses the simulated one by default.")
    @Nullable
    String instrument;

    @Mixin
    final WriteOptions writing = new WriteOptions();

    @Mixin
    final MarginOption margin = new MarginOption();

    @Override
    public int run(Session session) throws InterruptedException {
        if (writing.write && instrument == null) {
            throw new InvalidInputException(
                    "--write needs --instrument NAME; to rehearse, name the instrument " + SetpointApplier.SIMULATED);
        }
        ApplyOptions options = writing.options(session).withMargin(margin.value(session));
        DesignResult result = saved.result(session);
        HardwareProfile profile = saved.namedProfile(result, session).orElse(null);
        String name = Objects.requireNonNullElse(instrument, SetpointApplier.SIMULATED);
        return writing.deliver(
                WriteOptions.applierFor(name, session).applyDesign(result, profile, name, options), name, session);
    }
}
