package org.herald.optimizer.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.design.Candidate;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.control.ControlSystem;
import org.herald.optimizer.damping.ConvexDamping;
import org.herald.optimizer.goal.Approximation;
import org.herald.optimizer.goal.Target;
import org.herald.optimizer.plan.PatternChoice;
import org.herald.optimizer.plan.PatternPlan;
import org.herald.optimizer.plan.Strategy;
import org.herald.optimizer.plan.StrategyChoice;
import org.herald.optimizer.problem.CandidateRanking;
import org.herald.optimizer.problem.Evidence;
import org.herald.optimizer.problem.PatternResult;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.problem.Results;
import org.herald.optimizer.state.BargmannState;
import org.herald.optimizer.state.OutputFrame;

/** Takes the patterns of one photon number through their strategies, what is likely to give a design first. */
public record PatternStages(StageContext context, Target target) {
    private static final int SAMPLED_PATTERNS = 4;
    private static final int SAMPLED_PATHS = 600;

    /**
     * @param earlier the results for other photon numbers, which searches also start from
     * @param hints designs for a neighbouring request, likewise
     */
    public Results run(PatternChoice choice, Results earlier, List<Candidate> hints) throws InterruptedException {
        Problem problem = context.problem();
        if (!problem.displaced() || !problem.target().hasOneParity()) {
            return runStrategies(choice, earlier, hints);
        }
        // Designs whose detectors see no displacement are special solutions, which the wider problem could miss.
        Results plain = new PatternStages(context.with(problem.withoutDisplacedDetectors(), context.onDesign()), target)
                .runStrategies(choice, Results.NONE, List.of());
        Results results = runStrategies(
                choice,
                earlier.plus(plain.work()),
                Stream.concat(plain.candidates().stream(), hints.stream()).toList());
        List<PatternResult> merged = new ArrayList<>();
        for (PatternResult found : plain.patterns()) {
            PatternResult own = results.find(found.pattern())
                    .orElse(PatternResult.of(found.pattern(), Evidence.unexamined(""), List.of()));
            if (!found.candidates().isEmpty()) {
                merged.add(own.with(
                        own.evidence().examined(),
                        CandidateRanking.merge(found.candidates(), own.candidates(), context.top())));
            }
        }
        return results.with(merged);
    }

    private Results runStrategies(PatternChoice choice, Results earlier, List<Candidate> hints)
            throws InterruptedException {
        List<PatternPlan> plans = new ArrayList<>();
        List<PatternResult> initial = new ArrayList<>();
        StrategyChoice strategies = new StrategyChoice(context.request(), context.problem(), context.systems());
        for (DetectionPattern pattern : choice.patterns()) {
            context.run().control().requireAlive();
            PatternPlan plan = strategies.planFor(pattern);
            plans.add(plan);
            initial.add(withoutSearch(plan).withMoreSeeds(RootStage.seedsAmong(hints, pattern)));
        }
        announceCost(plans);
        RootStage roots = new RootStage(context);
        SearchStage search = new SearchStage(context);
        Results results = earlier.with(initial).plusPlannedPaths(plannedPaths(plans));

        RootStage.Tracked square = roots.track(on(plans, Strategy.ROOTS), Long.MAX_VALUE, results);
        // Over-determined patterns often reach a target with gaps, and their lead then shortens the searches.
        List<DetectionPattern> late = new ArrayList<>(on(plans, Strategy.OVER_DETERMINED_ROOTS));
        List<DetectionPattern> early = late.stream()
                .filter(pattern -> hasGaps(pattern) && context.systemOf(pattern).isQuick())
                .toList();
        late.removeAll(early);
        results = search.run(SearchPhase.FROM_ROOTS, square.toSearch(), special(early, square.results()));
        results = roots.seedFromClosestStates(on(plans, Strategy.SEARCH_FROM_ROOTS), target, results);
        List<DetectionPattern> open = on(plans, Strategy.SEARCH, Strategy.SEARCH_FROM_ROOTS, Strategy.SAMPLED_ROOTS);
        results = choice.fewestThatReach()
                ? search.untilFirstDesign(open, results)
                : search.run(SearchPhase.OPEN, open, results);
        results = searchFrom(SearchPhase.FROM_SAMPLE, trackLarge(on(plans, Strategy.SAMPLED_ROOTS), results));
        return new FinalStage(context).run(choice.patterns(), special(late, results));
    }

    /** Whether the target lacks one of the photon numbers whose amplitudes a pattern's equations set. */
    private boolean hasGaps(DetectionPattern pattern) {
        long present = context.problem().target().amplitudes().values().stream()
                .filter(amplitude -> !amplitude.isZero())
                .count();
        return present <= context.systemOf(pattern).shape().conditions();
    }

    private Results special(List<DetectionPattern> overDetermined, Results results) throws InterruptedException {
        return searchFrom(
                SearchPhase.FROM_SPECIAL_ROOTS, new RootStage(context).track(overDetermined, Long.MAX_VALUE, results));
    }

    private PatternResult withoutSearch(PatternPlan plan) throws InterruptedException {
        PatternResult result = switch (plan.strategy()) {
            case GAUSSIAN -> gaussian(plan.pattern());
            case SINGLE_PHOTON -> SinglePhoton.design(context.problem(), context.damper());
            default ->
                PatternResult.of(plan.pattern(), plan.evidence(), List.of()).withMoreSeeds(singlePhotonSeeds(plan));
        };
        if (result.probability() > 0) {
            context.onDesign().run();
        }
        return result;
    }

    /** Under a floor, the best design for the closest state of one photon is a start, as roots are for more. */
    private List<BargmannState> singlePhotonSeeds(PatternPlan plan) throws InterruptedException {
        if (plan.pattern().photons() != 1
                || plan.strategy() == Strategy.NONE
                || context.problem().isExact()) {
            return List.of();
        }
        Approximation closest = target.closest(1);
        Problem exact = context.problem().exactFor(closest.state());
        if (!exact.isHeraldedByCounting(1)) {
            return List.of();
        }
        return SinglePhoton.design(exact, new ConvexDamping()).candidates().stream()
                .map(BargmannState::controlOf)
                .map(control -> exact.signals() == 1 ? control.rotated(closest.rotation()) : control)
                .toList();
    }

    private PatternResult gaussian(DetectionPattern none) {
        BargmannState vacuum =
                BargmannState.of(ComplexMatrix.of(context.problem().signals(), (row, column) -> Complex.ZERO));
        Candidate design =
                OutputFrame.of(context.problem().target()).restore(vacuum).toCandidate(none, 1, 1, List.of());
        return PatternResult.of(
                none, Evidence.solved(1, "the target is Gaussian and needs no detector"), List.of(design));
    }

    private Results searchFrom(SearchPhase phase, RootStage.Tracked tracked) throws InterruptedException {
        return new SearchStage(context).run(phase, tracked.toSearch(), tracked.results());
    }

    private RootStage.Tracked trackLarge(List<DetectionPattern> patterns, Results results) throws InterruptedException {
        List<DetectionPattern> ranked = SearchStage.byPromise(patterns, results);
        return context.request().exhaustive()
                ? new RootStage(context).track(ranked, Long.MAX_VALUE, results)
                : new RootStage(context)
                        .track(
                                ranked.stream().limit(SAMPLED_PATTERNS).toList(),
                                (long) Math.ceil(
                                        SAMPLED_PATHS * context.request().effort()),
                                results);
    }

    private static List<DetectionPattern> on(List<PatternPlan> plans, Strategy... wanted) {
        return plans.stream()
                .filter(plan -> List.of(wanted).contains(plan.strategy()))
                .map(PatternPlan::pattern)
                .toList();
    }

    private static long skippedPaths(List<PatternPlan> plans) {
        return plans.stream().mapToLong(PatternPlan::skippedPaths).sum();
    }

    private long plannedPaths(List<PatternPlan> plans) {
        return skippedPaths(plans)
                + on(plans, Strategy.ROOTS, Strategy.OVER_DETERMINED_ROOTS, Strategy.SAMPLED_ROOTS).stream()
                        .mapToLong(pattern -> context.systemOf(pattern).rootBound())
                        .sum();
    }

    private void announceCost(List<PatternPlan> plans) {
        List<ControlSystem> large = on(plans, Strategy.SAMPLED_ROOTS, Strategy.OVER_DETERMINED_ROOTS).stream()
                .map(context::systemOf)
                .filter(system -> !system.isQuick())
                .toList();
        if (!large.isEmpty()) {
            context.run()
                    .control()
                    .notice(PathCost.describe(
                            large,
                            skippedPaths(plans),
                            context.request().exhaustive(),
                            context.run().workers().threads()));
        }
    }
}
