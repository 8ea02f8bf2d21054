package org.herald.optimizer.lab;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.herald.api.design.DesignRequest;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.FockState;
import org.herald.optimizer.goal.Approximation;
import org.herald.optimizer.goal.Dust;
import org.herald.optimizer.goal.Target;
import org.herald.optimizer.state.BargmannState;

/** The lossless designs that herald a target exactly, or the closest state that a pattern's photons can, as starts. */
final class ExactRootStarts {
    private static final int MOST_ROOTS = 24;

    /** Under loss the optimum is dimmer, since a photon that is missed is then rarer. These multiply each X. */
    private static final double[] DAMPINGS = {1, 0.55, 0.25};

    /** The conditions that a pattern may have: more take longer to solve than the search that they would seed. */
    private static final int MOST_CONDITIONS = 6;

    private final LabProblem problem;
    private final LosslessDesigns lossless;
    private final Map<DetectionPattern, List<BargmannState>> known = new HashMap<>();

    ExactRootStarts(LabProblem problem, LosslessDesigns lossless) {
        this.problem = problem;
        this.lossless = lossless;
    }

    /** Those of the likeliest roots first. */
    List<SearchStart> starts(DetectionPattern pattern) throws InterruptedException {
        DetectionPattern sorted = new DetectionPattern(
                pattern.counts().stream().sorted(Comparator.reverseOrder()).toList());
        List<BargmannState> roots = known.get(sorted);
        if (roots == null) {
            roots = roots(sorted);
            known.put(sorted, roots);
        }
        List<SearchStart> starts = new ArrayList<>();
        for (BargmannState root : roots) {
            for (double damping : DAMPINGS) {
                starts.add(new SearchStart.Seeded(DetectorMapping.rewired(root, sorted, pattern)
                        .damped(Collections.nCopies(pattern.detectors(), damping))));
            }
        }
        return starts;
    }

    private List<BargmannState> roots(DetectionPattern pattern) throws InterruptedException {
        if (!(problem.experiment().figure() instanceof FigureOfMerit.Fidelity fidelity) || !hasIsolatedRoots(pattern)) {
            return List.of();
        }
        boolean displaced = problem.source().displacements();
        Target target = Target.whole(fidelity.target(), displaced);
        if (!displaced && !target.hasParityOf(pattern.photons())) {
            return List.of();
        }
        Approximation closest = target.closest(pattern.photons());
        FockState state = Dust.of(closest.state()).cleaned();
        if (state.highestPhotonNumber() != pattern.photons()) {
            return List.of();
        }
        DesignRequest request = DesignRequest.builder(state)
                .patterns(List.of(pattern))
                .displacements(displaced)
                .seed(problem.request().seed())
                .build();
        return lossless.candidates(request, MOST_ROOTS).stream()
                .map(root -> BargmannState.dampedOf(root).rotated(closest.rotation()))
                .toList();
    }

    /** With spare parameters the lossless design would itself be a search. */
    private boolean hasIsolatedRoots(DetectionPattern pattern) {
        boolean displaced = problem.source().displacements();
        int detectors = pattern.detectors();
        int conditions = displaced ? pattern.photons() : pattern.photons() / 2;
        int parameters = detectors * (detectors + (displaced ? 3 : 1)) / 2 - Collections.frequency(pattern.counts(), 1);
        return detectors > 0
                && problem.signals() == 1
                && !pattern.counts().contains(0)
                && conditions <= MOST_CONDITIONS
                && parameters <= conditions;
    }
}
