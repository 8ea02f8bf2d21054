package org.herald.optimizer.lab;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Outcome;
import org.herald.api.hardware.Imperfections;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.Performance;
import org.herald.api.optics.Setup;
import org.herald.api.simulation.Simulator;
import org.herald.optimizer.lossy.EvaluationCost;
import org.herald.optimizer.lossy.LossyExperiment;
import org.herald.optimizer.lossy.PatternModels;
import org.herald.optimizer.run.RunControl;

/** What a finished design heralds on every reading. The model finds each rotation, and the simulator the figures. */
public record OtherPatterns(Simulator simulator, RunControl control) {
    /** Of the search for rotations, over all patterns: about half a minute. */
    private static final double MOST_OPERATIONS = 1e10;

    private static final int EVALUATIONS_BESIDE_THE_SCAN = 60;

    /** The likeliest first. A reading that never occurs is left out. */
    public List<Outcome> of(DesignResult result, int maxPhotons, boolean upToRotation) throws InterruptedException {
        if (maxPhotons < 0) {
            throw new InvalidInputException("maxPhotons must be 0 or more; got " + maxPhotons);
        }
        Limits.require("maxPhotons", maxPhotons, Limits.DETECTED_PHOTONS);
        Optional<Imperfections> given = result.request().imperfections();
        Imperfections lab = given.orElse(Imperfections.NONE);
        List<DetectionPattern> patterns = new ArrayList<>();
        add(new int[result.best().candidate().pattern().detectors()], 0, maxPhotons, lab, patterns);
        FigureOfMerit figure = result.figureOfMerit();
        LossyExperiment experiment = new LossyExperiment(figure, lab, 1e-6);
        requireAffordable(
                experiment, patterns, upToRotation ? experiment.quality().rotations() : 0);
        PatternModels detection = new PatternModels(experiment);
        Setup setup = result.best().setup();
        List<Outcome> outcomes = new ArrayList<>();
        for (DetectionPattern pattern : patterns) {
            control.requireAlive();
            double rotation = result.best().outcomes().stream()
                    .filter(accepted -> accepted.pattern().equals(pattern))
                    .mapToDouble(Outcome::rotation)
                    .findFirst()
                    .orElseGet(() -> upToRotation
                            ? detection.bestRotation(setup, pattern).rotation()
                            : 0);
            Performance lossless =
                    LabVerifier.performance(simulator.herald(setup, pattern, Imperfections.NONE), rotation, figure);
            Performance withLoss = given.isEmpty()
                    ? null
                    : LabVerifier.performance(simulator.herald(setup, pattern, lab), rotation, figure);
            outcomes.add(new Outcome(pattern, rotation, lossless, withLoss));
        }
        return outcomes.stream()
                .filter(each -> each.delivered().probability() > 0)
                .sorted(Comparator.comparingDouble(
                                (Outcome each) -> -(float) each.delivered().probability())
                        .thenComparing(Outcome::pattern, LabPatterns.ORDER))
                .toList();
    }

    private static void add(int[] counts, int filled, int left, Imperfections lab, List<DetectionPattern> all) {
        if (filled == counts.length) {
            all.add(DetectionPattern.of(counts));
            if (all.size() > Limits.PATTERNS) {
                throw new InvalidInputException(
                        "there are more than " + Limits.PATTERNS + " patterns to list; lower maxPhotons");
            }
            return;
        }
        for (int count = 0; count <= left; count++) {
            if (lab.detector(filled).canRead(count)) {
                counts[filled] = count;
                add(counts, filled + 1, left - count, lab, all);
            }
        }
    }

    private static void requireAffordable(LossyExperiment experiment, List<DetectionPattern> patterns, int rotations) {
        double operations = 0;
        for (DetectionPattern pattern : patterns) {
            EvaluationCost cost = experiment.cost(pattern);
            operations += cost.operations() * (rotations + EVALUATIONS_BESIDE_THE_SCAN);
            if (operations > MOST_OPERATIONS || cost.entries() > LabSearch.MOST_ENTRIES) {
                throw new InvalidInputException(
                        "these " + patterns.size() + " patterns are too much work to list; lower maxPhotons");
            }
        }
    }
}
