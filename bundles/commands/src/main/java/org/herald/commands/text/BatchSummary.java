package org.herald.commands.text;

import java.util.List;
import org.herald.api.design.DesignResult;
import org.herald.api.documents.BatchItem;
import org.herald.api.optics.FigureOfMerit;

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
            FigureOfMerit figure = result.figureOfMerit();
            String quality = Figures.brief(SweepSummary.quality(result))
                    + figure.unit()
                    + (figure instanceof FigureOfMerit.Fidelity ? "" : " " + figure.label())
                    + (result.request().objective().optimiseUnderLoss() ? " with loss" : "");
            table.row(
                    item.file(),
                    result.request().name(),
                    SweepSummary.patterns(result),
                    Figures.brief(result.judgedProbability()),
                    quality,
                    Figures.fixed(result.best().setup().maxSqueezingDb(), 3),
                    DesignSummary.optimality(result),
                    item.error().isEmpty() && !result.warnings().isEmpty()
                            ? "WARNING: " + String.join("; ", result.warnings())
                            : item.error());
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
