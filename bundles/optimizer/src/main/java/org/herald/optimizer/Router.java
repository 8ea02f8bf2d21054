package org.herald.optimizer;

import java.util.List;
import java.util.Optional;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.design.Candidate;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.control.ControlShape;
import org.herald.optimizer.control.ControlSystem;
import org.herald.optimizer.control.ControlSystems;
import org.herald.optimizer.control.ControlVariables;
import org.herald.optimizer.problem.Findings;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.state.ModeSpan;
import org.herald.optimizer.tracking.Tracking;

/** Chooses each pattern's {@link Route}, and settles those that need no work. */
final class Router {
    /** Five detectors would have 15! paths. */
    private static final int MOST_TRACKED_DETECTORS = 4;

    private final Problem problem;
    private final boolean exhaustive;
    private final ControlSystems systems;
    private long skippedPaths;

    Router(Problem problem, boolean exhaustive, ControlSystems systems) {
        this.problem = problem;
        this.exhaustive = exhaustive;
        this.systems = systems;
    }

    /** The paths of the patterns that were left out because the request is not exhaustive. */
    long skippedPaths() {
        return skippedPaths;
    }

    Route route(Findings findings) {
        DetectionPattern pattern = findings.pattern();
        Optional<String> obstacle = obstacle(pattern);
        if (obstacle.isPresent()) {
            findings.exhaust(obstacle.get());
            return Route.NONE;
        }
        if (pattern.detectors() == 0) {
            return withoutDetectors(findings);
        }
        if (problem.signals() > 1
                || (problem.isExact() && pattern.photons() > problem.target().highestPhotonNumber())) {
            return Route.SEARCH;
        }
        if (!problem.isExact()) {
            return givesSeeds(pattern) ? Route.SEARCH_FROM_ROOTS : Route.SEARCH;
        }
        return pattern.detectors() > MOST_TRACKED_DETECTORS ? untracked(findings) : tracked(findings);
    }

    private Optional<String> obstacle(DetectionPattern pattern) {
        int highest = problem.target().highestPhotonNumber();
        if ((pattern.photons() - highest) % 2 != 0) {
            return Optional.of("counts an " + (highest % 2 == 0 ? "odd" : "even")
                    + " number of photons, and the target has the other parity");
        }
        if (problem.isExact() && pattern.photons() < highest) {
            return Optional.of("counts fewer photons than the target's highest number, " + highest);
        }
        int spanned = problem.isExact() && problem.signals() > 1 ? ModeSpan.of(problem.target()) : 0;
        return pattern.detectors() < spanned
                ? Optional.of("the target's photons span " + spanned + " modes, and each detector feeds only one")
                : Optional.empty();
    }

    /** A squeezed vacuum is a Gaussian state, and is there in every shot. */
    private Route withoutDetectors(Findings findings) {
        if (problem.target().highestPhotonNumber() > 0 || !problem.allowsOutputSqueezing()) {
            findings.explain("without a detector, only a squeezed vacuum within the limit is designed");
            return Route.NONE;
        }
        Complex squeezing = Complex.of(Math.tanh(problem.target().squeezing()));
        ComplexMatrix b =
                ComplexMatrix.of(problem.signals(), (row, column) -> row == column ? squeezing : Complex.ZERO);
        findings.add(List.of(new Candidate(findings.pattern(), 1, 1, List.of(), b, null)));
        findings.countConfigurations(1);
        findings.exhaust("the target is Gaussian and needs no detector");
        return Route.NONE;
    }

    private boolean givesSeeds(DetectionPattern pattern) {
        if (pattern.detectors() > 3 || new ControlVariables(pattern).count() != pattern.photons() / 2) {
            return false;
        }
        return !systems.of(pattern).shape().hasFreeDirections();
    }

    private static Route untracked(Findings findings) {
        if (new ControlVariables(findings.pattern()).count()
                >= findings.pattern().photons() / 2) {
            return Route.SEARCH;
        }
        findings.explain("over-determined, with too many paths to track");
        return Route.NONE;
    }

    private Route tracked(Findings findings) {
        ControlSystem system = systems.of(findings.pattern());
        ControlShape shape = system.shape();
        if (!shape.isOverDetermined()) {
            if (shape.hasFreeDirections() || shape.rank() == 0) {
                findings.explain("spare parameters");
                return Route.SEARCH;
            }
            return system.pathCount() > Tracking.FEW_PATHS ? Route.MANY_ROOTS : Route.ROOTS;
        }
        if (system.pathCount() <= Tracking.FEW_PATHS || exhaustive) {
            return Route.UNLIKELY_ROOTS;
        }
        skippedPaths += system.pathCount();
        findings.explain("over-determined, so only special targets are in reach; exhaustive: true would check");
        return Route.NONE;
    }
}
