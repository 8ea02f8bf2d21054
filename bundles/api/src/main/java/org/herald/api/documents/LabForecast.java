package org.herald.api.documents;

import java.util.List;
import org.herald.api.InvalidInputException;
import org.herald.api.hardware.Imperfections;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.Detector;
import org.herald.api.optics.FigureOfMerit;
import org.jspecify.annotations.Nullable;

/**
 * What a lab will get from each pattern that a design accepts.
 *
 * @param figure what the forecasts' performances and spreads hold
 * @param detectors as in {@link Imperfections}; they count among the loss
 * @param patterns in the order of the design's outcomes, each after its correcting phase
 * @param idealState where the result's target only stands in for a named state, the first forecast again with
 *     fidelities to that state
 */
public record LabForecast(
        FigureOfMerit figure,
        List<Detector> detectors,
        List<Entry> patterns,
        @Nullable Forecast idealState) {
    /** One accepted pattern's forecast. */
    public record Entry(DetectionPattern pattern, Forecast forecast) {}

    public LabForecast {
        detectors = List.copyOf(detectors);
        patterns = List.copyOf(patterns);
        if (patterns.isEmpty()) {
            throw new InvalidInputException("a forecast needs at least one pattern");
        }
    }
}
