package org.herald.optimizer.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.herald.api.design.Candidate;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.control.ControlSystem;
import org.herald.optimizer.goal.Approximation;
import org.herald.optimizer.goal.Dust;
import org.herald.optimizer.goal.Target;
import org.herald.optimizer.problem.CandidateRanking;
import org.herald.optimizer.problem.Evidence;
import org.herald.optimizer.problem.PatternResult;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.problem.Results;
import org.herald.optimizer.state.BargmannState;
import org.herald.optimizer.tracking.PatternRoots;
import org.herald.optimizer.tracking.RangeWorker;
import org.herald.optimizer.tracking.Tracking;

/** Tracks patterns' roots, as designs or as starting points. */
record RootStage(StageContext context) {
    /** So many of a pattern's best controls become starting points, if it is searched afterwards. */
    private static final int SEEDS = 24;

    /** @param toSearch the patterns that a search could still improve */
    record Tracked(Results results, List<DetectionPattern> toSearch) {}

    static List<BargmannState> seedsAmong(List<Candidate> designs, DetectionPattern pattern) {
        return designs.stream()
                .filter(design -> design.pattern().equals(pattern))
                .limit(SEEDS)
                .map(BargmannState::controlOf)
                .toList();
    }

    Tracked track(List<DetectionPattern> patterns, long mostPaths, Results before) throws InterruptedException {
        Map<DetectionPattern, PatternRoots> found =
                roots(context, patterns, mostPaths, system -> Math.max(context.top(), seedCount(system)));
        Results results = before;
        List<DetectionPattern> toSearch = new ArrayList<>();
        for (Map.Entry<DetectionPattern, PatternRoots> entry : found.entrySet()) {
            PatternRoots roots = entry.getValue();
            ControlSystem system = context.systemOf(entry.getKey());
            PatternResult own = results.on(entry.getKey());
            // Where all roots are known, an earlier search has only found some of them again, and less precisely.
            Evidence evidence = roots.evidence(system).withCertified(roots.certified());
            List<Candidate> earlier = evidence.isProven() && !roots.best().isEmpty() ? List.of() : own.candidates();
            own = own.with(evidence, CandidateRanking.merge(earlier, roots.best(), context.top()));
            if (roots.leavesRoomToSearch(system)) {
                own = own.withMoreSeeds(seedsAmong(
                        roots.best().stream().limit(seedCount(system)).toList(), entry.getKey()));
                toSearch.add(entry.getKey());
            }
            results = results.with(List.of(own))
                    .plusTrackedPaths(roots.trackedPaths(), roots.failedPaths())
                    .plusPlannedPaths(roots.allPaths(system) - system.rootBound());
        }
        return new Tracked(results, toSearch);
    }

    /** Roots are ranked with their silent entries at 0, so where there are any, the best is not yet known. */
    private static int seedCount(ControlSystem system) {
        return system.variables().hasSilentEntries() ? SEEDS : 1;
    }

    /** Gives patterns under a floor the roots of the closest state that they can herald exactly. */
    Results seedFromClosestStates(List<DetectionPattern> patterns, Target target, Results before)
            throws InterruptedException {
        Map<Integer, List<DetectionPattern>> byPhotons = patterns.stream()
                .collect(Collectors.groupingBy(DetectionPattern::photons, TreeMap::new, Collectors.toList()));
        List<PatternResult> seeded = new ArrayList<>();
        for (Map.Entry<Integer, List<DetectionPattern>> group : byPhotons.entrySet()) {
            Approximation closest = target.closest(group.getKey());
            Problem exact = context.problem().exactFor(Dust.of(closest.state()).cleaned());
            if (exact.isHeraldedByCounting(group.getKey())) {
                roots(context.with(exact, () -> {}), group.getValue(), Long.MAX_VALUE, system -> SEEDS)
                        .forEach((pattern, roots) -> seeded.add(before.on(pattern)
                                .withMoreSeeds(seedsAmong(roots.best(), pattern).stream()
                                        .map(seed -> seed.rotated(closest.rotation()))
                                        .toList())));
            }
        }
        return before.with(seeded);
    }

    private static Map<DetectionPattern, PatternRoots> roots(
            StageContext context, List<DetectionPattern> patterns, long mostPaths, ToIntFunction<ControlSystem> keep)
            throws InterruptedException {
        RangeWorker worker = new RangeWorker(context.solver(), context.systems(), context.cache());
        return new Tracking(context.problem(), context.run(), worker, context.onDesign())
                .track(patterns.stream()
                        .map(context::systemOf)
                        .map(system ->
                                new Tracking.Share(system, mostPaths, keep.applyAsInt(system), context.certify()))
                        .toList());
    }
}
