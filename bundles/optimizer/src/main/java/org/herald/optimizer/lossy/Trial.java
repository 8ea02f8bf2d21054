package org.herald.optimizer.lossy;

import java.util.List;
import org.herald.api.optics.DetectionPattern;

/**
 * A circuit and what it heralds on the patterns that it accepts. It need not meet any demand.
 *
 * @param coordinates the point of the {@link Circuit}
 */
public record Trial(List<Double> coordinates, List<Appraisal> outcomes) {
    public Trial {
        coordinates = List.copyOf(coordinates);
        outcomes = List.copyOf(outcomes);
    }

    public double[] point() {
        return coordinates.stream().mapToDouble(Double::doubleValue).toArray();
    }

    public List<DetectionPattern> patterns() {
        return outcomes.stream().map(Appraisal::pattern).toList();
    }

    public int detectors() {
        return outcomes.get(0).pattern().detectors();
    }

    /** Of all patterns together. */
    public double probability() {
        double sum = 0;
        for (Appraisal outcome : outcomes) {
            sum += outcome.probability();
        }
        return sum;
    }

    /** The worst pattern's. */
    public double defect() {
        double worst = Double.NEGATIVE_INFINITY;
        for (Appraisal outcome : outcomes) {
            worst = Math.max(worst, outcome.defect());
        }
        return worst;
    }
}
