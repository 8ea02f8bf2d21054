package org.herald.commands;

import java.util.Objects;
import org.herald.api.InvalidInputException;
import org.herald.api.design.DesignResult;
import org.herald.api.documents.Documents;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.instrument.ApplyOptions;
import org.herald.api.instrument.ApplyReport;
import org.herald.api.instrument.SetpointApplier;
import org.herald.commands.text.LabSummary;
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

    @Option(names = "--write", description = "Really write. Without it, nothing changes.")
    boolean write;

    @Option(
            names = "--tolerance",
            paramLabel = "VALUE",
            description = "How far a readback may differ, beyond one step of the converter.")
    @Nullable
    String tolerance;

    @Option(names = "--settle", paramLabel = "SECONDS", description = "How long the readbacks may take to get there.")
    @Nullable
    String settle;

    @Mixin
    final MarginOption margin = new MarginOption();

    @Option(names = "--json", description = "Print each channel's state as JSON.")
    boolean json;

    @Override
    public int run(Session session) throws InterruptedException {
        if (write && instrument == null) {
            throw new InvalidInputException(
                    "--write needs --instrument NAME; to rehearse, name the instrument " + SetpointApplier.SIMULATED);
        }
        Documents documents = session.documents();
        ApplyOptions options = new ApplyOptions(
                write,
                OptionValues.number("--tolerance", tolerance, documents).orElse(ApplyOptions.DRY_RUN.tolerance()),
                OptionValues.number("--settle", settle, documents)
                        .map(OptionValues::seconds)
                        .orElse(ApplyOptions.DRY_RUN.settle()),
                margin.value(session));
        DesignResult result = saved.result(session);
        HardwareProfile profile = saved.namedProfile(result, session).orElse(null);
        SetpointApplier applier = session.service(SetpointApplier.class);
        String name = Objects.requireNonNullElse(instrument, SetpointApplier.SIMULATED);
        if (!applier.instruments().contains(name)) {
            session.console().load("epics");
        }
        ApplyReport report = applier.applyDesign(result, profile, name, options);
        session.answer(json ? documents.toJson(report) : LabSummary.of(report, name));
        if (!report.outcome().succeeded()) {
            session.tell(report.message());
            return ExitStatus.FAILED;
        }
        return ExitStatus.DONE;
    }
}
