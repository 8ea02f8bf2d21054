package org.herald.optimizer.lab;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.herald.api.hardware.Imperfections;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.lossy.Circuit;
import org.herald.optimizer.lossy.Demand;
import org.herald.optimizer.lossy.Experiment;
import org.herald.optimizer.lossy.Trial;
import org.herald.optimizer.state.BargmannState;

/**
 * Starts for a pattern without exact roots, where an evaluation under loss is dear: the best local optima of a search
 * without loss, which affords many more starts. A long target or a detector's many terms make it so.
 */
final class LosslessOptima {
    /** The least ratio of the two evaluations' costs at which this pays. */
    private static final double LEAST_SAVING = 4;

    /** The rate at which the best states are sought, where the request has a floor instead. */
    private static final double MODEST_RATE = 1e-4;

    private static final int MOST_STARTS = 200;
    private static final int FOLLOWED = 4;
    private static final double DIMMER = 0.55;

    private final Searches lossy;
    private final LabProblem problem;
    private final Searches lossless;

    LosslessOptima(Searches lossy) {
        this.lossy = lossy;
        LabProblem given = lossy.problem();
        problem = new LabProblem(
                given.request(),
                new Experiment(given.experiment().figure(), Imperfections.NONE, Experiment.EXACT),
                given.source(),
                given.demand() instanceof Demand.Rate ? given.demand() : new Demand.Rate(MODEST_RATE));
        lossless = lossy.forStarts(problem);
    }

    /** @param seconds what may be spent on them */
    List<Start> starts(DetectionPattern pattern, double seconds) throws InterruptedException {
        List<DetectionPattern> alone = List.of(pattern);
        if (lossy.secondsPerEvaluation(alone) < LEAST_SAVING * lossless.secondsPerEvaluation(alone)) {
            return List.of();
        }
        Optima optima = lossless.optima(alone);
        int count = (int) Math.min(
                MOST_STARTS, Math.max(4 * SingleSearch.FEWEST_STARTS, seconds / lossless.secondsPerStart(alone)));
        double before = lossless.spentSeconds();
        lossless.run(
                "searching " + pattern + " without loss",
                Collections.nCopies(count, new Searches.Order(optima, new Start.Drawn())));
        lossy.charge(lossless.spentSeconds() - before);
        Circuit circuit = Circuit.of(problem.experiment(), problem.source(), pattern.detectors());
        List<Start> starts = new ArrayList<>();
        for (Trial trial : optima.trials().stream().limit(FOLLOWED).toList()) {
            BargmannState state = circuit.bargmannStateAt(trial.point());
            starts.add(new Start.Seeded(state));
            starts.add(new Start.Seeded(state.damped(Collections.nCopies(pattern.detectors(), DIMMER))));
        }
        return starts;
    }
}
