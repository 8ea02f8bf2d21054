package org.herald.api.design;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.herald.api.optics.FigureOfMerit;

/** Says where a floor that holds without loss does not hold in the lab. */
final class FloorWarnings {
    /** A design that sits on its floor may miss it by rounding. */
    private static final double SLACK = 1e-7;

    private FloorWarnings() {}

    static List<String> of(DesignResult result) {
        DesignRequest request = result.request();
        FigureOfMerit figure = result.figureOfMerit();
        OptionalDouble floor = request.qualityFloor();
        Double least = request.objective().minProbability();
        if (request.imperfections().isEmpty() || (floor.isEmpty() && least == null)) {
            return List.of();
        }
        if (result.best().outcomes().stream().anyMatch(outcome -> outcome.withLoss() == null)) {
            return List.of("the floor was met without loss; whether it holds with loss is not known");
        }
        List<String> warnings = new ArrayList<>();
        double worst = result.worst(Outcome::delivered);
        if (floor.isPresent()
                && !figure.meets(worst, floor.getAsDouble())
                && Math.abs(worst - floor.getAsDouble()) > SLACK) {
            warnings.add(missed(figure.label(), worst, figure.floorKey(), floor.getAsDouble()));
        }
        double probability = result.best().deliveredProbability();
        if (least != null && probability < least * (1 - SLACK)) {
            warnings.add(missed("probability", probability, "minProbability", least));
        }
        return warnings;
    }

    private static String missed(String label, double value, String key, double floor) {
        return "with loss the " + label + " is " + text(value) + ", which misses " + key + ": " + text(floor)
                + "; that floor holds without loss, unless optimiseUnderLoss is set";
    }

    private static String text(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(7))
                        .stripTrailingZeros()
                        .toPlainString()
                : "unknown";
    }
}
