package org.herald.optimizer.lab;

import java.util.Comparator;
import java.util.OptionalDouble;
import org.herald.api.InvalidInputException;
import org.herald.api.design.DampingMethod;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.Goal;
import org.herald.api.design.Ranking;
import org.herald.api.hardware.HardwareExporter;
import org.herald.api.hardware.Imperfections;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.MeshLayout;
import org.herald.api.optics.Squeezer;
import org.herald.optimizer.lossy.AllowedOptics;
import org.herald.optimizer.lossy.LossyExperiment;
import org.herald.optimizer.lossy.Requirement;
import org.herald.optimizer.lossy.TrialCircuit;

/**
 * A request in the terms of the lossy model.
 *
 * @param experiment the one that the objective and the floors refer to, with nothing left out
 */
record LabProblem(DesignRequest request, LossyExperiment experiment, AllowedOptics source, Requirement requirement) {
    /** The limit where a request has none. A figure of merit can go on rising with the squeezing for ever. */
    static final double DEFAULT_LIMIT_DB = 30;

    /** What stands for the exact target. The model's fidelity has about 14 digits, and its slope half as many. */
    static final double EXACT_FIDELITY = 1 - 1e-9;

    /** A search ends when it misses its requirement by no more than this; only the final polish must meet it. */
    static final double SLACK = 1e-5;

    private static final double SEARCH_TOLERANCE = 1e-6;

    static LabProblem of(DesignRequest request, FigureOfMerit figure, HardwareExporter exporter) {
        requireSupported(request);
        Imperfections judged = request.objective().optimiseUnderLoss()
                ? request.imperfections().orElseThrow()
                : Imperfections.NONE;
        LossyExperiment experiment = new LossyExperiment(figure, judged, LossyExperiment.EXACT);
        MeshLayout layout = request.effectiveLayout();
        if (request.hardware() != null
                && layout != request.hardware().layout()
                && request.imperfections().orElseThrow().loss().cellTransmission() < 1) {
            throw new InvalidInputException("layout differs from the hardware profile's, whose cells lose light;"
                    + " leave it out, or change the profile");
        }
        // The margin keeps a squeezer at the limit inside it after the rounding of its decomposition.
        double limitDb = request.squeezingLimitDb().orElse(DEFAULT_LIMIT_DB) * (1 - 1e-12);
        AllowedOptics source = new AllowedOptics(
                Squeezer.ofDecibels(limitDb).r(),
                usesDisplacements(request, figure),
                a -> exporter.decompose(a, layout));
        return new LabProblem(request, experiment, source, requirement(request, experiment));
    }

    private static void requireSupported(DesignRequest request) {
        String other = request.pinSqueezing()
                ? "pinSqueezing"
                : request.method() != DampingMethod.CONVEX
                        ? "method: polynomial"
                        : request.rankBy() != Ranking.PROBABILITY
                                ? "rankBy: fidelity"
                                : request.exhaustive() ? "exhaustive" : "";
        if (!other.isEmpty()) {
            throw new InvalidInputException(other + " belongs to the likeliest design for a target state on one"
                    + " pattern without loss; leave it out with optimiseUnderLoss, minProbability, severalPatterns,"
                    + " upToRotation or another figure of merit");
        }
    }

    private static boolean usesDisplacements(DesignRequest request, FigureOfMerit figure) {
        Boolean given = request.displacements();
        if (given != null) {
            return given;
        }
        // Without displacements ⟨x²p⟩ vanishes, and no state is nonlinearly squeezed.
        return figure instanceof FigureOfMerit.Fidelity fidelity
                ? fidelity.target().needsDisplacements()
                : figure instanceof FigureOfMerit.NonlinearSqueezing;
    }

    private static Requirement requirement(DesignRequest request, LossyExperiment experiment) {
        FigureOfMerit figure = experiment.figure();
        OptionalDouble floor = request.qualityFloor();
        Double least = request.objective().minProbability();
        if (floor.isEmpty() && least != null) {
            return new Requirement.Rate(least);
        }
        if (!(figure instanceof FigureOfMerit.Fidelity)) {
            return new Requirement.Floor(experiment.quality().defectOf(floor.orElseThrow(() -> missingFloor(figure))));
        }
        if (floor.isEmpty() && (!experiment.imperfections().isPerfect() || request.goal() instanceof Goal.Named)) {
            throw missingFloor(figure);
        }
        return new Requirement.Floor(experiment.quality().defectOf(Math.min(floor.orElse(1), EXACT_FIDELITY)));
    }

    private static InvalidInputException missingFloor(FigureOfMerit figure) {
        return new InvalidInputException(figure.floorKey() + " or minProbability is needed: the " + figure.label()
                + " trades against the probability, so give the least that will do of one. The command front shows"
                + " the choice");
    }

    LabProblem withRequirement(Requirement value) {
        return new LabProblem(request, experiment, source, value);
    }

    /** The worst quality that the request allows, if it sets or implies one. */
    OptionalDouble floor() {
        boolean exact = request.qualityFloor().isEmpty() && request.objective().minProbability() == null;
        return exact ? OptionalDouble.of(1) : request.qualityFloor();
    }

    int signals() {
        return experiment.signals();
    }

    /** A single pattern's rotation is only the signal's output phase. */
    boolean isRotating() {
        return request.objective().upToRotation() && request.objective().severalPatterns();
    }

    /** The experiment with the terms left out that could not change where a search ends. */
    LossyExperiment forSearch() {
        double near =
                requirement instanceof Requirement.Floor floor && experiment.figure() instanceof FigureOfMerit.Fidelity
                        ? 1e-4 * floor.defect() * floor.defect()
                        : 1;
        return experiment.withTolerance(Math.max(LossyExperiment.EXACT, Math.min(SEARCH_TOLERANCE, near)));
    }

    boolean isNearlyMetBy(TrialCircuit trial) {
        return requirement.shortfall(trial) <= SLACK;
    }

    /** One scale for all trials: the objective of those that meet the requirement, and below them the others by their miss. */
    double score(TrialCircuit trial) {
        return isNearlyMetBy(trial) ? requirement.objective(trial) : -1_000 - requirement.shortfall(trial);
    }

    Comparator<TrialCircuit> bestFirst() {
        return Comparator.comparingDouble(trial -> -score(trial));
    }
}
