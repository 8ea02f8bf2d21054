package org.herald.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.herald.api.InvalidInputException;
import org.herald.api.design.SweepResult;
import org.herald.api.export.ExportService;
import org.herald.commands.text.SweepSummary;
import org.jspecify.annotations.Nullable;

/** Where the points of a sweep or a front go. Make it before the run, so that a bad choice costs no time. */
record SweepOutput(boolean csv, boolean json, @Nullable Path out) {
    SweepOutput {
        if (csv && json) {
            throw new InvalidInputException("choose --csv or --json; --out DIR saves both");
        }
        OutputFolder.requireUsable(out);
    }

    /** Returns the exit status. */
    int deliver(SweepResult sweep, Session session) throws IOException {
        session.answer(text(sweep, session));
        if (out != null) {
            new OutputFolder(session, out).save(sweep);
        }
        if (sweep.points().stream().anyMatch(point -> point.result() != null)) {
            return ExitStatus.DONE;
        }
        session.tell("no point has a design: "
                + sweep.points().get(sweep.points().size() - 1).note());
        return session.isStopRequested() ? ExitStatus.FAILED : ExitStatus.OUT_OF_REACH;
    }

    private String text(SweepResult sweep, Session session) {
        if (csv) {
            return session.service(ExportService.class).renderSweep("csv", sweep);
        }
        return json ? session.documents().toJson(sweep) : SweepSummary.of(sweep);
    }
}
