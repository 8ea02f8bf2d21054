package org.herald.http;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.herald.api.InvalidInputException;
import org.herald.api.Monitor;
import org.herald.api.design.SweepResult;
import org.herald.api.export.ExportService;

/** Exports, which are answered at once and not as jobs, and so need a bound of their own. */
final class Exports {
    private static final long PATIENCE_SECONDS = 10;

    private final CommandCalls calls;
    private final ExportService service;
    private final Semaphore room;

    /** A file, with the warnings that the command line would print beside it. */
    record Document(String text, String contentType, List<String> warnings) {}

    Exports(CommandCalls calls, ExportService service, int atOnce) {
        this.calls = calls;
        this.service = service;
        room = new Semaphore(atOnce, true);
    }

    Document of(Job job, String format, Query query) throws InterruptedException {
        Answer answer = job.state().answer();
        if (answer == null
                || answer.exitStatus() != Answer.DONE
                || (job.route != Route.DESIGN && answer.sweep() == null)) {
            throw new Refusal(Refusal.CONFLICT, "only a design, a sweep or a front that is done can be exported");
        }
        SweepResult sweep = answer.sweep();
        if (sweep == null) {
            return of(answer.text(), format, query);
        }
        if (query.text("hardware").or(() -> query.text("margin")).isPresent()) {
            throw new InvalidInputException(
                    "a sweep's export has no setpoints, so it takes neither hardware nor margin");
        }
        return render(
                format,
                warnings -> Answer.done(
                        format.equalsIgnoreCase("json") ? answer.text() : service.renderSweep(format, sweep)));
    }

    Document of(String result, String format, Query query) throws InterruptedException {
        return render(format, warnings -> calls.export(format, query, result, warnings));
    }

    private Document render(String format, Function<Monitor, Answer> export) throws InterruptedException {
        if (!room.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            throw new Refusal(Refusal.BUSY, "too many exports are running; try again later");
        }
        try {
            List<String> warnings = new ArrayList<>();
            Answer answer = export.apply(new Monitor() {
                @Override
                public void notice(String message) {
                    warnings.add(message);
                }
            });
            if (answer.exitStatus() != Answer.DONE) {
                throw new Refusal(
                        answer.exitStatus() == Answer.BAD_INPUT ? Refusal.BAD_REQUEST : Refusal.BROKEN, answer.error());
            }
            String type = switch (service.fileExtension(format)) {
                case "json" -> Replies.JSON;
                case "html" -> "text/html";
                case "csv" -> "text/csv";
                default -> "text/plain";
            };
            return new Document(answer.text(), type, warnings);
        } finally {
            room.release();
        }
    }
}
