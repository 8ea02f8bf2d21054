package org.herald.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.herald.api.AtomicFiles;
import org.herald.api.InvalidInputException;
import org.herald.api.design.DesignResult;
import org.herald.api.export.ExportOptions;
import org.herald.api.export.ExportService;
import org.herald.api.hardware.HardwareProfile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Write a saved result in another format.")
final class ExportCommand implements Action {
    @Mixin
    final SavedDesign saved = new SavedDesign();

    @Option(
            names = "--format",
            required = true,
            paramLabel = "NAME",
            completionCandidates = BuiltInFormats.class,
            description = "${COMPLETION-CANDIDATES}, or one that your lab has added.")
    String format = "";

    @Option(names = "--out", paramLabel = "FILE", description = "By default, standard output.")
    @Nullable
    Path out;

    @Mixin
    final MarginOption margin = new MarginOption();

    /** For help and completion only: the export service knows which formats there are. */
    static final class BuiltInFormats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return List.of("json", "csv", "blackbird", "autosave", "patterns", "html")
                    .iterator();
        }
    }

    @Override
    public int run(Session session) throws IOException {
        DesignResult result = saved.result(session);
        HardwareProfile profile = saved.namedProfile(result, session).orElse(null);
        ExportService exports = session.service(ExportService.class);
        if (exports.formats().stream().noneMatch(format::equalsIgnoreCase)) {
            session.console().load("report");
        }
        if (out != null && Files.isDirectory(out)) {
            throw new InvalidInputException("--out: " + out + " is a folder; name a file");
        }
        String text = exports.render(
                format, result, profile, new ExportOptions(margin.value(session), OptionValues.warnings(session)));
        if (out == null) {
            session.answer(text);
        } else {
            AtomicFiles.write(out, text);
        }
        return ExitStatus.DONE;
    }
}
