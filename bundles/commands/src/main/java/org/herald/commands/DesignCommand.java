package org.herald.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.herald.api.InvalidInputException;
import org.herald.api.cluster.Membership;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.RunOptions;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.export.ExportOptions;
import org.herald.api.export.ExportService;
import org.herald.api.hardware.HardwareProfile;
import org.herald.commands.text.DesignSummary;
import org.herald.commands.text.LabSummary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Find the set-up that heralds a target most often.")
final class DesignCommand implements Action {
    @Parameters(
            paramLabel = "FILE",
            description = "Requests, in YAML or JSON. One that fails does not stop the others.")
    List<Path> files = new ArrayList<>();

    @Mixin
    final RequestOptions request = new RequestOptions();

    @Option(names = "--checkpoint", paramLabel = "FILE", description = "Keep progress there, and carry on from it.")
    @Nullable
    Path checkpoint;

    @Option(names = "--certify", description = "Prove each pattern's roots in interval arithmetic.")
    boolean certify;

    @Mixin
    final RunFlags run = new RunFlags();

    @Override
    public int run(Session session) throws IOException, InterruptedException, UnreachableTargetException {
        request.target.requireOneSource(!files.isEmpty());
        RunOptions options = run.options().withCertify(certify);
        OutputFolder.requireUsable(run.out);
        Consumer<DesignRequest.Builder> overrides = request.overrides(session);
        if (files.size() > 1) {
            if (checkpoint != null) {
                throw new InvalidInputException(
                        "--checkpoint takes one request; in a batch, each exhaustive request has its own");
            }
            try (Membership cluster = run.join(session)) {
                return new Batch(session, run, options.withExecutor(cluster)).run(files, overrides);
            }
        }
        Path file = files.isEmpty() ? null : files.get(0);
        DesignRequest asked = request.request(file, overrides, session);
        DesignResult result;
        try (Membership cluster = run.join(session)) {
            result = new LocalDesign(session)
                    .design(asked, file, options.withExecutor(cluster).withCheckpoint(checkpoint));
        }
        session.answer(run.json ? session.documents().toJson(result) : summary(result, session));
        if (run.json) {
            result.warnings().forEach(OptionValues.warnings(session)::notice);
            warnUnlessSettable(result, session);
        }
        if (run.out != null) {
            new OutputFolder(session, run.out).save(result);
        }
        return ExitStatus.DONE;
    }

    /** The summary says so itself, in place of the setpoints. */
    private static void warnUnlessSettable(DesignResult result, Session session) {
        HardwareProfile profile = result.request().hardware();
        try {
            if (profile != null && profile.calibration() != null) {
                session.service(ExportService.class).setpoints(result, profile, ExportOptions.DEFAULT);
            }
        } catch (InvalidInputException e) {
            session.tell("warning: this design cannot be set on the chip: " + e.getMessage());
        }
    }

    private String summary(DesignResult result, Session session) {
        String summary = DesignSummary.of(result) + (run.top == null ? "" : DesignSummary.candidates(result));
        HardwareProfile profile = result.request().hardware();
        if (profile == null || profile.calibration() == null) {
            return summary;
        }
        try {
            return summary
                    + LabSummary.of(
                            session.service(ExportService.class).setpoints(result, profile, ExportOptions.DEFAULT));
        } catch (InvalidInputException e) {
            return summary + "\nThis design CANNOT be set on the chip: " + e.getMessage() + "\n";
        }
    }
}
