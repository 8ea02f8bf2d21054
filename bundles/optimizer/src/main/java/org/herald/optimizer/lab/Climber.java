package org.herald.optimizer.lab;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FigureOfMerit;
import org.herald.optimizer.lossy.Circuit;
import org.herald.optimizer.lossy.Demand;
import org.herald.optimizer.lossy.Detection;
import org.herald.optimizer.lossy.Experiment;
import org.herald.optimizer.lossy.LossyModel;
import org.herald.optimizer.lossy.Trial;
import org.herald.optimizer.search.Sqp;
import org.herald.optimizer.search.StopSignal;

/** One thread's tables for local searches in one experiment. What it finds does not depend on what it did before. */
final class Climber {
    private static final int STEPS_PER_COORDINATE = 25;

    private static final double CURVATURE = 20;

    /**
     * How far inside its demand a polish aims, and how stiff it starts. The later attempts are for readings whose terms
     * cancel many digits, and for floors so near 1 that an ordinary first step would leave them.
     */
    private static final List<Attempt> ATTEMPTS = List.of(
            new Attempt(2e-9, CURVATURE), new Attempt(2e-8, 1e5), new Attempt(2e-7, 1e8), new Attempt(2e-5, 1e8));

    /** Below this multiplier a demand costs nothing, and the other figure has room to improve. */
    private static final double IDLE = 1e-4;

    /** In the fidelity's defect; this one is a fidelity of 0.9975. */
    private static final double WIDEST_TUBE = 0.05;

    private static final double NARROWING = 4;

    private final LabProblem problem;
    private final Experiment experiment;
    private final Detection detection;
    private final StopSignal stop;
    private final Map<Integer, Circuit> circuits = new HashMap<>();
    private long evaluations;

    Climber(LabProblem problem, Experiment experiment, StopSignal stop) {
        this.problem = problem;
        this.experiment = experiment;
        this.stop = stop;
        detection = new Detection(experiment);
    }

    Circuit circuit(int detectors) {
        return circuits.computeIfAbsent(detectors, count -> Circuit.of(experiment, problem.source(), count));
    }

    Detection detection() {
        return detection;
    }

    LossyModel model(List<DetectionPattern> patterns) {
        return model(patterns, problem.demand());
    }

    private LossyModel model(List<DetectionPattern> patterns, Demand demand) {
        return new LossyModel(circuit(patterns.get(0).detectors()), detection, patterns, demand, problem.isRotating());
    }

    /** Of a model, in all searches so far. */
    long evaluations() {
        return evaluations;
    }

    /**
     * @param point the start, which is moved
     * @param cap see {@link Sqp.Settings}
     * @return where the search ends, whether or not that meets the demand; empty if the start has no figures
     */
    Optional<Trial> climb(List<DetectionPattern> patterns, double[] point, double cap) throws InterruptedException {
        LossyModel model = model(patterns);
        double nextCap = cap;
        for (Demand demand : approach(model, point)) {
            Sqp search = new Sqp(model(patterns, demand));
            Sqp.Settings settings = new Sqp.Settings(
                    nextCap, CURVATURE, 1e-6, LabProblem.SLACK / 2, STEPS_PER_COORDINATE * model.dimension());
            boolean defined = search.climb(point, settings, stop);
            evaluations += search.evaluations();
            if (!defined) {
                return Optional.empty();
            }
            if (demand.shortfall(model.trialAt(point)) > 100 * LabProblem.SLACK) {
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
    private List<Demand> approach(LossyModel model, double[] point) {
        List<Demand> demands = new ArrayList<>();
        if (problem.demand() instanceof Demand.Floor floor && experiment.figure() instanceof FigureOfMerit.Fidelity) {
            double widest = Math.min(WIDEST_TUBE, model.trialAt(point).defect());
            for (double defect = widest; defect > 2 * floor.defect(); defect /= NARROWING) {
                demands.add(new Demand.Floor(defect));
            }
        }
        demands.add(problem.demand());
        return demands;
    }

    /** Takes a trial to its optimum, strictly within the demand; or else leaves it as this experiment sees it. */
    Trial polish(Trial start) throws InterruptedException {
        Demand demand = problem.demand();
        LossyModel model = model(start.patterns());
        Trial given = model.trialAt(model.pointOf(start));
        Trial best = given;
        for (Attempt attempt : ATTEMPTS) {
            Polished polished = polish(given, demand, attempt);
            if (demand.shortfall(polished.trial) <= 0) {
                boolean gains = model.objectiveOf(polished.trial) > model.objectiveOf(given);
                best = gains ? polished.trial : given;
                return polished.multiplier < IDLE ? useRoom(best) : best;
            }
        }
        return best;
    }

    /** Of the designs that are as good by the objective, this finds the best by the demand's own figure. */
    private Trial useRoom(Trial optimum) throws InterruptedException {
        Demand demand = problem.demand();
        Demand swapped = demand instanceof Demand.Floor
                ? new Demand.Rate(optimum.probability() * (1 - 1e-10))
                : new Demand.Floor(optimum.defect() + 1e-9);
        Trial other = polish(optimum, swapped, new Attempt(1e-11, CURVATURE)).trial;
        boolean asGood = demand.objective(other) > demand.objective(optimum) - 1e-7;
        return asGood && demand.shortfall(other) < demand.shortfall(optimum) - 1e-2 ? other : optimum;
    }

    private record Attempt(double margin, double curvature) {}

    private record Polished(Trial trial, double multiplier) {}

    private Polished polish(Trial start, Demand demand, Attempt attempt) throws InterruptedException {
        LossyModel model = model(start.patterns(), demand.tightened(attempt.margin));
        double[] point = model.pointOf(start);
        Sqp search = new Sqp(model);
        search.climb(
                point,
                new Sqp.Settings(3e3, attempt.curvature, 1e-12, attempt.margin / 2, 60 * model.dimension()),
                stop);
        return new Polished(model.trialAt(point), search.largestMultiplier());
    }
}
