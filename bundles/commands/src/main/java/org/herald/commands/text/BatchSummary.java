package org.herald.commands.text;

import java.util.List;
import java.util.Objects;
import org.herald.api.design.Candidate;
import org.herald.api.design.DesignResult;
import org.herald.api.documents.BatchItem;

/** One row for each request of a batch. */
public final class BatchSummary {
    private BatchSummary() {}

    public static String of(List<BatchItem> items) {
        Table table = new Table().row("file", "name", "pattern", "probability", "fidelity", "max dB", "optimality", "");
        for (BatchItem item : items) {
            DesignResult result = item.result();
            if (result == null) {
                table.row(item.file(), "FAILED with status " + item.status() + ": " + error(item));
                continue;
            }
            Candidate best = result.best().candidate();
            table.row(
                    item.file(),
                    result.request().name(),
                    best.pattern(),
                    Figures.brief(best.probability()),
                    Figures.brief(Objects.requireNonNullElse(result.best().idealFidelity(), best.fidelity())),
                    Figures.fixed(result.best().setup().maxSqueezingDb(), 3),
                    DesignSummary.optimality(result),
                    item.error());
        }
        return table.toString();
    }

    /** How one request ended, for the progress log. */
    public static String line(BatchItem item) {
        return Figures.oneLine(item.file() + ": " + (item.error().isEmpty() ? "done" : error(item)));
    }

    private static String error(BatchItem item) {
        String error = item.error();
        if (!error.startsWith(item.file() + ":")) {
            return error;
        }
        String rest = error.substring(item.file().length() + 1);
        return rest.startsWith(" ") ? rest.strip() : "line " + rest;
    }
}
