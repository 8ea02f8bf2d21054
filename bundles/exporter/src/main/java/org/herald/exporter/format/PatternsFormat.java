package org.herald.exporter.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Outcome;
import org.herald.api.export.ExportFormat;
import org.herald.api.export.ExportJob;
import org.herald.api.hardware.Imperfections;
import org.herald.api.optics.FigureOfMerit;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The look-up table for the control electronics: for each reading, whether to accept it, and the correcting phase. */
@Component(property = ExportFormat.NAME + "=patterns")
public final class PatternsFormat implements ExportFormat {
    private static final int MOST_ROWS = 65_536;

    @Override
    public String fileExtension() {
        return "csv";
    }

    @Override
    public boolean supportsDisplacements() {
        return true;
    }

    @Override
    public boolean supportsOutcomes() {
        return true;
    }

    @Override
    public String render(ExportJob job) {
        DesignResult result = job.result();
        FigureOfMerit figure = result.figureOfMerit();
        int signals = result.target().modes();
        Map<List<Integer>, Outcome> accepted = new LinkedHashMap<>();
        result.best()
                .outcomes()
                .forEach(outcome -> accepted.put(outcome.pattern().counts(), outcome));
        List<String> columns = new ArrayList<>();
        IntStream.range(signals, result.best().setup().modes()).forEach(mode -> columns.add("output" + mode));
        columns.addAll(List.of("accept", "correctionRadians", "probability", figure.key()));
        CsvTable table = new CsvTable(2, job.provenance(), columns);
        for (List<Integer> reading : readings(result, accepted.keySet())) {
            List<@Nullable Object> cells = new ArrayList<>(reading);
            Outcome outcome = accepted.get(reading);
            cells.add(outcome == null ? 0 : 1);
            if (outcome != null) {
                cells.addAll(
                        List.of(outcome.correction(), outcome.delivered().probability(), quality(result, outcome)));
            }
            table.row(Arrays.copyOf(cells.toArray(), columns.size()));
        }
        return table.toString();
    }

    private static double quality(DesignResult result, Outcome outcome) {
        if (result.best().idealFidelity() == null) {
            return result.figureOfMerit().of(outcome.delivered());
        }
        return outcome.withLoss() == null
                ? result.namedQuality()
                : result.namedQualityWithLoss().orElse(Double.NaN);
    }

    /**
     * In rising order: all that the detectors can show, where they have a top reading, and otherwise all up to the
     * highest accepted counts. If those are too many, the accepted ones alone.
     */
    private static List<List<Integer>> readings(DesignResult result, Set<List<Integer>> accepted) {
        Imperfections lab = result.request().imperfections().orElse(Imperfections.NONE);
        List<List<Integer>> readings = List.of(List.of());
        for (int index = 0; index < result.best().candidate().pattern().detectors(); index++) {
            int detector = index;
            int top = Math.max(
                    lab.detector(detector).highestReading().orElse(0),
                    accepted.stream()
                            .mapToInt(counts -> counts.get(detector))
                            .max()
                            .orElseThrow());
            if ((long) readings.size() * (top + 1) > MOST_ROWS) {
                return List.copyOf(accepted);
            }
            readings = readings.stream()
                    .flatMap(start -> IntStream.rangeClosed(0, top)
                            .mapToObj(count -> Stream.concat(start.stream(), Stream.of(count))
                                    .toList()))
                    .toList();
        }
        return readings;
    }
}
