package org.herald.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.herald.api.AtomicFiles;
import org.herald.api.InvalidInputException;
import org.herald.api.design.DesignResult;
import org.herald.api.design.SweepResult;
import org.herald.api.export.ExportService;
import org.jspecify.annotations.Nullable;

/** Saves answers under fixed file names, so that nothing in a request chooses a path. */
final class OutputFolder {
    private final Session session;
    private final Path folder;

    OutputFolder(Session session, Path folder) {
        this.session = session;
        this.folder = folder;
    }

    /** Call this before a long run, so that its result has somewhere to go. */
    static void requireUsable(@Nullable Path folder) {
        Path existing = folder == null ? null : folder.toAbsolutePath();
        while (existing != null && !Files.exists(existing)) {
            existing = existing.getParent();
        }
        if (existing != null && !(Files.isDirectory(existing) && Files.isWritable(existing))) {
            throw new InvalidInputException("--out: " + existing + " is not a folder that you can write to");
        }
    }

    void save(DesignResult result) throws IOException {
        AtomicFiles.write(folder.resolve("result.json"), session.documents().toJson(result));
        ExportService exports = exports();
        Path patterns = folder.resolve("patterns.csv");
        Files.deleteIfExists(patterns);
        if (!result.best().isSingleOutcome()) {
            AtomicFiles.write(patterns, exports.render("patterns", result, null));
            session.tell("saved the accepted patterns in " + patterns);
        }
        saveEach(exports, "result.json", "settings.csv", format -> exports.render(format, result, null));
    }

    void save(SweepResult sweep) throws IOException {
        AtomicFiles.write(folder.resolve("sweep.json"), session.documents().toJson(sweep));
        ExportService exports = exports();
        saveEach(exports, "sweep.json", "sweep.csv", format -> exports.renderSweep(format, sweep));
    }

    private ExportService exports() {
        session.console().load("report");
        return session.service(ExportService.class);
    }

    /** An earlier run's files go first: if a format refuses, old settings must not stand beside the new result. */
    private void saveEach(ExportService exports, String saved, String table, UnaryOperator<String> render)
            throws IOException {
        Path report = folder.resolve("report.html");
        Files.deleteIfExists(report);
        Files.deleteIfExists(folder.resolve(table));
        boolean reports = exports.formats().contains("html");
        if (reports) {
            AtomicFiles.write(report, render.apply("html"));
        }
        AtomicFiles.write(folder.resolve(table), render.apply("csv"));
        session.tell("saved " + folder.resolve(saved) + ", " + folder.resolve(table)
                + (reports ? " and " + report : "; this host has no report bundle"));
    }
}
