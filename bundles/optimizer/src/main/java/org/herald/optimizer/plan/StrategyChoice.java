package org.herald.optimizer.plan;

import java.util.Optional;
import org.herald.api.design.DesignRequest;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.optimizer.control.ControlShape;
import org.herald.optimizer.control.ControlSystem;
import org.herald.optimizer.control.ControlSystems;
import org.herald.optimizer.control.ControlVariables;
import org.herald.optimizer.problem.Evidence;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.state.ModeSpan;

/** Chooses each pattern's {@link Strategy} from the shape of its equations. */
public record StrategyChoice(DesignRequest request, Problem problem, ControlSystems systems) {
    /** Five detectors would have 15! paths, and four with displacements 14!. */
    private static final int MOST_TRACKED_DETECTORS = 4;

    private static final int MOST_QUICK_DETECTORS = 3;

    public PatternPlan planFor(DetectionPattern pattern) {
        Optional<String> obstacle = obstacle(pattern);
        if (obstacle.isPresent()) {
            return new PatternPlan(pattern, Strategy.NONE, Evidence.unreachable(obstacle.get()), 0);
        }
        if (!problem.isExact()) {
            return PatternPlan.of(pattern, givesSeeds(pattern) ? Strategy.SEARCH_FROM_ROOTS : Strategy.SEARCH, "");
        }
        if (pattern.photons() > problem.target().highestPhotonNumber()) {
            return PatternPlan.of(pattern, Strategy.SEARCH, "");
        }
        if (pattern.photons() == 0) {
            return PatternPlan.of(pattern, Strategy.GAUSSIAN, "");
        }
        if (pattern.photons() == 1) {
            return PatternPlan.of(pattern, problem.pinned() ? Strategy.SEARCH : Strategy.SINGLE_PHOTON, "");
        }
        if (problem.signals() > 1) {
            return PatternPlan.of(pattern, Strategy.SEARCH, "");
        }
        return pattern.detectors() > (problem.displaced() ? MOST_QUICK_DETECTORS : MOST_TRACKED_DETECTORS)
                ? untracked(pattern)
                : tracked(pattern);
    }

    private Optional<String> obstacle(DetectionPattern pattern) {
        FockState target = problem.target();
        int highest = target.highestPhotonNumber();
        if (!problem.displaced() && target.hasOneParity() && (pattern.photons() - highest) % 2 != 0) {
            return Optional.of("counts an " + (highest % 2 == 0 ? "odd" : "even")
                    + " number of photons, and the target has the other parity");
        }
        if (!problem.isExact()) {
            return Optional.empty();
        }
        if (pattern.photons() < highest) {
            return Optional.of("counts fewer photons than the target's highest number, " + highest);
        }
        int spanned = problem.signals() > 1 ? ModeSpan.of(target) : 0;
        return pattern.detectors() < spanned
                ? Optional.of("the target's photons span " + spanned + " modes, and each detector feeds only one")
                : Optional.empty();
    }

    private boolean givesSeeds(DetectionPattern pattern) {
        ControlVariables variables = new ControlVariables(pattern, problem.displaced());
        if (problem.signals() > 1
                || pattern.detectors() > MOST_QUICK_DETECTORS
                || variables.count() != variables.conditions()
                || pattern.photons() <= 1) {
            return false;
        }
        ControlSystem system = systems.of(pattern, problem.displaced());
        return !system.shape().hasFreeDirections() && system.isQuick();
    }

    private PatternPlan untracked(DetectionPattern pattern) {
        ControlVariables variables = new ControlVariables(pattern, problem.displaced());
        return variables.count() >= variables.conditions() || isListedWithDisplacements()
                ? PatternPlan.of(pattern, Strategy.SEARCH, "")
                : PatternPlan.of(pattern, Strategy.NONE, "over-determined, with too many paths to track");
    }

    /** Whoever lists an over-determined pattern expects it to reach the target, and with displacements only a search is quick. */
    private boolean isListedWithDisplacements() {
        return problem.displaced() && !request.patterns().isEmpty();
    }

    private PatternPlan tracked(DetectionPattern pattern) {
        ControlSystem system = systems.of(pattern, problem.displaced());
        ControlShape shape = system.shape();
        if (!shape.isOverDetermined()) {
            return shape.hasFreeDirections()
                    ? PatternPlan.of(pattern, Strategy.SEARCH, "spare parameters")
                    : PatternPlan.of(pattern, system.isQuick() ? Strategy.ROOTS : Strategy.SAMPLED_ROOTS, "");
        }
        if (system.isQuick() || request.exhaustive()) {
            return PatternPlan.of(pattern, Strategy.OVER_DETERMINED_ROOTS, "");
        }
        String note = "over-determined, so only special targets are in reach; exhaustive: true would check";
        return new PatternPlan(
                pattern,
                isListedWithDisplacements() ? Strategy.SEARCH : Strategy.NONE,
                Evidence.unexamined(note),
                system.pathCount());
    }
}
