package org.herald.exporter.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.herald.api.Keyword;
import org.herald.api.design.Design;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.Outcome;
import org.herald.api.design.SweepPoint;
import org.herald.api.design.SweepResult;
import org.jspecify.annotations.Nullable;

/** A sweep as CSV. Its probabilities are those of all accepted patterns, and its qualities those of the worst. */
final class SweepTable {
    private SweepTable() {}

    static String of(SweepResult sweep) {
        DesignRequest request = sweep.request().request();
        String quality =
                request.goal() instanceof Goal.Figure judged ? judged.figure().key() : "fidelity";
        List<String> columns = new ArrayList<>(List.of(
                sweep.request().parameter().key(),
                "pattern",
                "probability",
                quality,
                "idealFidelity",
                "squeezingDb",
                "optimality",
                "probabilityWithLoss",
                quality + "WithLoss",
                "statesPerSecond",
                "multiplexedSources",
                "note"));
        boolean idealWithLoss =
                request.goal() instanceof Goal.Named && request.imperfections().isPresent();
        if (idealWithLoss) {
            columns.add("idealFidelityWithLoss");
        }
        CsvTable table = new CsvTable(
                request.goal() instanceof Goal.Figure ? 2 : 1, Provenance.of(request, request.hardware()), columns);
        for (SweepPoint point : sweep.points()) {
            DesignResult result = point.result();
            @Nullable Object[] cells = result == null ? new Object[] {point.value()} : cells(point, result);
            cells = Arrays.copyOf(cells, columns.size());
            cells[columns.indexOf("note")] =
                    result != null && result.coverage().stoppedEarly() ? "stopped early" : point.note();
            table.row(cells);
        }
        return table.toString();
    }

    private static @Nullable Object[] cells(SweepPoint point, DesignResult result) {
        Design design = result.best();
        boolean lossy = design.candidate().withLoss() != null;
        return new @Nullable Object[] {
            point.value(),
            // Not (3,3), which spreadsheets read as a negative number.
            design.outcomes().stream()
                    .map(outcome -> outcome.pattern().counts().toString())
                    .collect(Collectors.joining(" ")),
            design.totalProbability(),
            result.worst(Outcome::lossless),
            design.idealFidelity(),
            design.setup().maxSqueezingDb(),
            Keyword.of(design.optimality()),
            lossy ? design.deliveredProbability() : null,
            lossy ? result.worst(Outcome::delivered) : null,
            design.statesPerSecond(),
            design.multiplexedSources(),
            null,
            design.idealFidelityWithLoss()
        };
    }
}
