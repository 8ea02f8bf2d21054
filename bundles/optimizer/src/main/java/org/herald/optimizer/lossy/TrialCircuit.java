package org.herald.optimizer.lossy;

import java.util.List;
import org.herald.api.optics.DetectionPattern;

/**
 * A circuit and what it heralds on the patterns that it accepts. It need not meet any requirement.
 *
 * @param coordinates the point of the {@link CircuitModel}
 */
public record TrialCircuit(List<Double> coordinates, List<PatternFigures> outcomes) {
    public TrialCircuit {
        coordinates = List.copyOf(coordinates);
        outcomes = List.copyOf(outcomes);
    }

    public double[] point() {
        return coordinates.stream().mapToDouble(Double::doubleValue).toArray();
    }

    public List<DetectionPattern> patterns() {
        return outcomes.stream().map(PatternFigures::pattern).toList();
    }

    public int detectors() {
        return outcomes.get(0).pattern().detectors();
    }

    /** Of all patterns together. */
    public double probability() {
        double sum = 0;
        for (PatternFigures outcome : outcomes) {
            sum += outcome.probability();
        }
        return sum;
    }

    /** The worst pattern's. */
    public double defect() {
        double worst = Double.NEGATIVE_INFINITY;
        for (PatternFigures outcome : outcomes) {
            worst = Math.max(worst, outcome.defect());
        }
        return worst;
    }
}
