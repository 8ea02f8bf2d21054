package org.herald.optimizer.lab;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.herald.api.hardware.Imperfections;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.lossy.CircuitModel;
import org.herald.optimizer.lossy.LossyExperiment;
import org.herald.optimizer.lossy.Requirement;
import org.herald.optimizer.lossy.TrialCircuit;
import org.herald.optimizer.state.BargmannState;

/**
 * Starts for a pattern without exact roots, where an evaluation under loss is dear: the best local optima of a search
 * without loss, which affords many more starts. A long target or a detector's many terms make it so.
 */
final class LosslessSearchStarts {
    /** The least ratio of the two evaluations' costs at which this pays. */
    private static final double LEAST_SAVING = 4;

    /** The rate at which the best states are sought, where the request has a floor instead. */
    private static final double MODEST_RATE = 1e-4;

    private static final int MOST_STARTS = 200;
    private static final int FOLLOWED = 4;
    private static final double DIMMER = 0.55;

    private final LocalSearchRunner lossy;
    private final LabProblem problem;
    private final LocalSearchRunner lossless;

    LosslessSearchStarts(LocalSearchRunner lossy) {
        this.lossy = lossy;
        LabProblem given = lossy.problem();
        problem = new LabProblem(
                given.request(),
                new LossyExperiment(given.experiment().figure(), Imperfections.NONE, LossyExperiment.EXACT),
                given.source(),
                given.requirement() instanceof Requirement.Rate
                        ? given.requirement()
                        : new Requirement.Rate(MODEST_RATE));
        lossless = lossy.forStarts(problem);
    }

    /** @param seconds what may be spent on them */
    List<SearchStart> starts(DetectionPattern pattern, double seconds) throws InterruptedException {
        List<DetectionPattern> alone = List.of(pattern);
        if (lossy.secondsPerEvaluation(alone) < LEAST_SAVING * lossless.secondsPerEvaluation(alone)) {
            return List.of();
        }
        PatternSetOptima optima = lossless.optima(alone);
        int count = (int) Math.min(
                MOST_STARTS,
                Math.max(4 * SinglePatternSearch.FEWEST_STARTS, seconds / lossless.secondsPerStart(alone)));
        double before = lossless.spentSeconds();
        lossless.run(
                "searching " + pattern + " without loss",
                Collections.nCopies(count, new LocalSearchRunner.Order(optima, new SearchStart.Drawn())));
        lossy.charge(lossless.spentSeconds() - before);
        CircuitModel circuit = CircuitModel.of(problem.experiment(), problem.source(), pattern.detectors());
        List<SearchStart> starts = new ArrayList<>();
        for (TrialCircuit trial : optima.trials().stream().limit(FOLLOWED).toList()) {
            BargmannState state = circuit.bargmannStateAt(trial.point());
            starts.add(new SearchStart.Seeded(state));
            starts.add(new SearchStart.Seeded(state.damped(Collections.nCopies(pattern.detectors(), DIMMER))));
        }
        return starts;
    }
}
