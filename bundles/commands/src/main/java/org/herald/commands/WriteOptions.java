package org.herald.commands;

import org.herald.api.documents.Documents;
import org.herald.api.instrument.ApplyOptions;
import org.herald.api.instrument.ApplyReport;
import org.herald.api.instrument.SetpointApplier;
import org.herald.commands.text.LabSummary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code apply} and {@code restore} share: whether and how to write, and how to report it. */
final class WriteOptions {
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

    @Option(names = "--json", description = "Print each channel's state as JSON.")
    boolean json;

    ApplyOptions options(Session session) {
        Documents documents = session.documents();
        return new ApplyOptions(
                        write,
                        OptionValues.number("--tolerance", tolerance, documents)
                                .orElse(ApplyOptions.DRY_RUN.tolerance()),
                        OptionValues.number("--settle", settle, documents)
                                .map(OptionValues::seconds)
                                .orElse(ApplyOptions.DRY_RUN.settle()))
                .withCaller(session.console().caller());
    }

    static SetpointApplier applierFor(String instrument, Session session) {
        SetpointApplier applier = session.service(SetpointApplier.class);
        if (!applier.instruments().contains(instrument)) {
            session.console().load("epics");
        }
        return applier;
    }

    /** Returns the exit status. */
    int deliver(ApplyReport report, String instrument, Session session) {
        session.answer(json ? session.documents().toJson(report) : LabSummary.of(report, instrument));
        if (!report.outcome().succeeded()) {
            session.tell(report.message());
            return ExitStatus.FAILED;
        }
        return ExitStatus.DONE;
    }
}
