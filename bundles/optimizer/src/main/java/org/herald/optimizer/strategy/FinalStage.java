package org.herald.optimizer.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.herald.api.design.Candidate;
import org.herald.api.design.DampingMethod;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.damping.Damping;
import org.herald.optimizer.damping.DampingSolver;
import org.herald.optimizer.model.CandidateEvaluator;
import org.herald.optimizer.model.FidelityFloorModel;
import org.herald.optimizer.model.IdealModel;
import org.herald.optimizer.problem.CandidateRanking;
import org.herald.optimizer.problem.PatternResult;
import org.herald.optimizer.problem.Results;
import org.herald.optimizer.search.LocalSearch;
import org.herald.optimizer.state.BargmannState;

/** Finishes the best designs that searches found, and gives all of them the request's damping method. */
record FinalStage(StageContext context) {
    /** Of ln F beside ln p_S: enough to follow a direction in which the probability does not change. */
    private static final double FIDELITY_WEIGHT = 1e-3;

    private static final double STIFFNESS = 100;
    private static final int MOST_CONTINUATIONS = 30;

    Results run(List<DetectionPattern> patterns, Results results) throws InterruptedException {
        List<PatternResult> finished = new ArrayList<>();
        for (PatternResult result : results.keeping(patterns::contains).patterns()) {
            boolean leads = result.probability() > 0
                    && CandidateRanking.keepsUpWith(result.probability(), results.probability());
            PatternResult best = leads && !result.evidence().isProven() ? followedToTheEnd(result) : result;
            best = leads && !context.problem().isExact() ? withHighestFidelity(best) : best;
            finished.add(
                    context.problem().method() == DampingMethod.CONVEX
                                    || best.evidence().isProven()
                            ? best
                            : redamped(best));
        }
        return results.with(finished);
    }

    /** In a narrow valley a search runs out of steps, so it is taken up again for as long as that gains. */
    private PatternResult followedToTheEnd(PatternResult result) throws InterruptedException {
        IdealModel model = IdealModel.of(context.problem(), result.pattern());
        LocalSearch<Candidate> search = new LocalSearch<>(model, context.run().control());
        Candidate best = result.candidates().get(0);
        for (int count = 0; count < MOST_CONTINUATIONS; count++) {
            double reached = best.probability();
            Optional<Candidate> further = search.climb(model.pointOf(best), STIFFNESS, Double.NEGATIVE_INFINITY)
                    .filter(other -> !CandidateRanking.keepsUpWith(reached, other.probability()));
            if (further.isEmpty()) {
                break;
            }
            best = further.get();
        }
        return withBest(result, best);
    }

    private static PatternResult withBest(PatternResult result, Candidate best) {
        return result.with(
                result.evidence(),
                Stream.concat(Stream.of(best), result.candidates().stream().skip(1))
                        .toList());
    }

    /** A search stops anywhere among equally likely designs, and may have given fidelity away for nothing. */
    private PatternResult withHighestFidelity(PatternResult result) throws InterruptedException {
        Candidate best = result.candidates().get(0);
        IdealModel weighted = new FidelityFloorModel(context.problem(), result.pattern(), FIDELITY_WEIGHT);
        double[] point = weighted.pointOf(best);
        new LocalSearch<>(weighted, context.run().control()).climb(point, STIFFNESS, Double.NEGATIVE_INFINITY);
        return new LocalSearch<>(
                        IdealModel.of(context.problem(), result.pattern()),
                        context.run().control())
                .climb(point, STIFFNESS, Double.NEGATIVE_INFINITY)
                .filter(other -> other.fidelity() > best.fidelity() + 1e-7
                        && CandidateRanking.keepsUpWith(other.probability(), best.probability()))
                .map(other -> withBest(result, other))
                .orElse(result);
    }

    /** Searches always damp by the convex method. A design that the other method cannot damp stays as it is. */
    private PatternResult redamped(PatternResult result) throws InterruptedException {
        if (result.candidates().isEmpty()) {
            return result;
        }
        DampingSolver damper = context.damper();
        CandidateEvaluator evaluator = new CandidateEvaluator(context.problem(), result.pattern());
        List<Candidate> redamped = new ArrayList<>();
        for (Candidate candidate : result.candidates()) {
            BargmannState control = BargmannState.controlOf(candidate);
            Optional<Damping> damping = context.run().control().shouldStop()
                    ? Optional.empty()
                    : damper.optimise(
                            control, result.pattern(), context.problem().limit());
            redamped.add(damping.filter(found -> !context.run().control().wasStopped())
                    .map(found -> evaluator.evaluate(control, found.x()))
                    .orElse(candidate));
        }
        return result.with(result.evidence(), CandidateRanking.best(redamped, context.top()));
    }
}
