package org.herald.optimizer.lab;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FigureOfMerit;
import org.herald.optimizer.lossy.CircuitModel;
import org.herald.optimizer.lossy.LossyExperiment;
import org.herald.optimizer.lossy.LossyModel;
import org.herald.optimizer.lossy.PatternModels;
import org.herald.optimizer.lossy.Requirement;
import org.herald.optimizer.lossy.TrialCircuit;
import org.herald.optimizer.search.Sqp;
import org.herald.optimizer.search.StopSignal;

/** One thread's tables for local searches in one experiment. What it finds does not depend on what it did before. */
final class LocalOptimiser {
    private static final int STEPS_PER_COORDINATE = 25;

    private static final double CURVATURE = 20;

    /**
     * How far inside its requirement a polish aims, and how stiff it starts. The later attempts are for readings whose terms
     * cancel many digits, and for floors so near 1 that an ordinary first step would leave them.
     */
    private static final List<Attempt> ATTEMPTS = List.of(
            new Attempt(2e-9, CURVATURE), new Attempt(2e-8, 1e5), new Attempt(2e-7, 1e8), new Attempt(2e-5, 1e8));

    /** Below this multiplier a requirement costs nothing, and the other figure has room to improve. */
    private static final double IDLE = 1e-4;

    /** In the fidelity's defect; this one is a fidelity of 0.9975. */
    private static final double WIDEST_TUBE = 0.05;

    private static final double NARROWING = 4;

    private final LabProblem problem;
    private final LossyExperiment experiment;
    private final PatternModels detection;
    private final StopSignal stop;
    private final Map<Integer, CircuitModel> circuits = new HashMap<>();
    private long evaluations;

    LocalOptimiser(LabProblem problem, LossyExperiment experiment, StopSignal stop) {
        this.problem = problem;
        this.experiment = experiment;
        this.stop = stop;
        detection = new PatternModels(experiment);
    }

    CircuitModel circuit(int detectors) {
        return circuits.computeIfAbsent(detectors, count -> CircuitModel.of(experiment, problem.source(), count));
    }

    PatternModels detection() {
        return detection;
    }

    LossyModel model(List<DetectionPattern> patterns) {
        return model(patterns, problem.requirement());
    }

    private LossyModel model(List<DetectionPattern> patterns, Requirement requirement) {
        return new LossyModel(
                circuit(patterns.get(0).detectors()), detection, patterns, requirement, problem.isRotating());
    }

    /** Of a model, in all searches so far. */
    long evaluations() {
        return evaluations;
    }

    /**
     * @param point the start, which is moved
     * @param cap see {@link Sqp.Settings}
     * @return where the search ends, whether or not that meets the requirement; empty if the start has no figures
     */
    Optional<TrialCircuit> climb(List<DetectionPattern> patterns, double[] point, double cap)
            throws InterruptedException {
        LossyModel model = model(patterns);
        double nextCap = cap;
        for (Requirement requirement : approach(model, point)) {
            Sqp search = new Sqp(model(patterns, requirement));
            Sqp.Settings settings = new Sqp.Settings(
                    nextCap, CURVATURE, 1e-6, LabProblem.SLACK / 2, STEPS_PER_COORDINATE * model.dimension());
            boolean defined = search.climb(point, settings, stop);
            evaluations += search.evaluations();
            if (!defined) {
                return Optional.empty();
            }
            if (requirement.shortfall(model.trialAt(point)) > 100 * LabProblem.SLACK) {
                break;
            }
            nextCap = Math.max(nextCap, 3 * search.largestMultiplier());
        }
        return Optional.of(model.trialAt(point));
    }

    /**
     * A floor close to a fidelity of 1 leaves a thin tube around the exact designs, along which no step gets far. So the
     * search follows wider tubes first, down from the one that its start lies in.
     */
    private List<Requirement> approach(LossyModel model, double[] point) {
        List<Requirement> demands = new ArrayList<>();
        if (problem.requirement() instanceof Requirement.Floor floor
                && experiment.figure() instanceof FigureOfMerit.Fidelity) {
            double widest = Math.min(WIDEST_TUBE, model.trialAt(point).defect());
            for (double defect = widest; defect > 2 * floor.defect(); defect /= NARROWING) {
                demands.add(new Requirement.Floor(defect));
            }
        }
        demands.add(problem.requirement());
        return demands;
    }

    /** Takes a trial to its optimum, strictly within the requirement; or else leaves it as this experiment sees it. */
    TrialCircuit polish(TrialCircuit start) throws InterruptedException {
        Requirement requirement = problem.requirement();
        LossyModel model = model(start.patterns());
        TrialCircuit given = model.trialAt(model.pointOf(start));
        TrialCircuit best = given;
        for (Attempt attempt : ATTEMPTS) {
            Polished polished = polish(given, requirement, attempt);
            if (requirement.shortfall(polished.trial) <= 0) {
                boolean gains = model.objectiveOf(polished.trial) > model.objectiveOf(given);
                best = gains ? polished.trial : given;
                return polished.multiplier < IDLE ? useRoom(best) : best;
            }
        }
        return best;
    }

    /** Of the designs that are as good by the objective, this finds the best by the requirement's own figure. */
    private TrialCircuit useRoom(TrialCircuit optimum) throws InterruptedException {
        Requirement requirement = problem.requirement();
        Requirement swapped = requirement instanceof Requirement.Floor
                ? new Requirement.Rate(optimum.probability() * (1 - 1e-10))
                : new Requirement.Floor(optimum.defect() + 1e-9);
        TrialCircuit other = polish(optimum, swapped, new Attempt(1e-11, CURVATURE)).trial;
        boolean asGood = requirement.objective(other) > requirement.objective(optimum) - 1e-7;
        return asGood && requirement.shortfall(other) < requirement.shortfall(optimum) - 1e-2 ? other : optimum;
    }

    private record Attempt(double margin, double curvature) {}

    private record Polished(TrialCircuit trial, double multiplier) {}

    private Polished polish(TrialCircuit start, Requirement requirement, Attempt attempt) throws InterruptedException {
        LossyModel model = model(start.patterns(), requirement.tightened(attempt.margin));
        double[] point = model.pointOf(start);
        Sqp search = new Sqp(model);
        search.climb(
                point,
                new Sqp.Settings(3e3, attempt.curvature, 1e-12, attempt.margin / 2, 60 * model.dimension()),
                stop);
        return new Polished(model.trialAt(point), search.largestMultiplier());
    }
}
