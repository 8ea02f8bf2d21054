package org.herald.optimizer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.herald.api.design.Candidate;
import org.herald.api.design.Design;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.Ranking;
import org.herald.api.design.RunOptions;
import org.herald.api.design.Suggestion;
import org.herald.api.optics.Squeezer;
import org.herald.optimizer.damping.ConvexDamping;
import org.herald.optimizer.problem.CandidateRanking;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.state.BargmannState;
import org.jspecify.annotations.Nullable;

/**
 * Finds the requests near a finished one that the user may have meant. Each is tried only where a cheap sign points to
 * it, so that an ordinary design costs no more.
 *
 * @param candidates each pattern's best, which need not all be in the result
 */
record Suggestions(Trials trials, DesignResult result, List<Candidate> candidates) {
    /** About the most that a lab has shown. */
    private static final double PRACTICAL_DECIBELS = 15;

    private static final double FAR_BETTER = 2;
    private static final double EFFORT = 0.1;
    private static final List<Double> FLOORS = List.of(0.999999, 0.99999, 0.9999, 0.999, 0.99);

    /** Balanced states of N photons come about 0.25 · 0.62^N of the time; a design is poor at this share of that. */
    private static final double POOR = 0.25;

    /** Searches on more than three detectors take too long for a remark. */
    private static final int MOST_DETECTORS = 3;

    List<Suggestion> find() throws InterruptedException {
        List<Suggestion> found = new ArrayList<>();
        DesignRequest request = result.request();
        boolean open = request.minFidelity() == null
                && request.patterns().isEmpty()
                && request.photons() == null
                && result.target().modes() == 1;
        if (open && request.goal() instanceof Goal.Superposition) {
            withFloor().ifPresent(found::add);
        }
        if (open && isPoor()) {
            withAnotherDetector().ifPresent(found::add);
        }
        if (result.best().setup().maxSqueezingDb() > PRACTICAL_DECIBELS + 1e-6) {
            withLessSqueezing().ifPresent(found::add);
        }
        return found;
    }

    /** Where the highest photon number has little weight, the highest floor that lets it go. */
    private Optional<Suggestion> withFloor() throws InterruptedException {
        int highest = result.target().highestPhotonNumber();
        double without = 1 - result.target().amplitude(highest).absSquared();
        Optional<Double> floor = FLOORS.stream().filter(each -> each <= without).findFirst();
        if (floor.isEmpty()) {
            return Optional.empty();
        }
        DesignRequest.Builder variant = lossless().minFidelity(floor.get()).maxPhotons(Math.max(1, highest - 1));
        return farBetter(variant).map(design -> suggestion(null, floor.get(), design));
    }

    /** Judged without the squeezing limit, since a tight one makes every design rare. */
    private boolean isPoor() {
        Candidate best = result.best().candidate();
        double typical = 0.25 * Math.pow(0.62, best.pattern().photons());
        return best.probability() < POOR * typical
                && new ConvexDamping()
                        .redamped(best, 1)
                        .filter(free -> free.probability() < POOR * typical)
                        .isPresent();
    }

    private Optional<Suggestion> withAnotherDetector() throws InterruptedException {
        int detectors = 1
                + result.patterns().stream()
                        .mapToInt(row -> row.pattern().detectors())
                        .max()
                        .orElse(0);
        if (detectors
                > Math.min(MOST_DETECTORS, result.best().candidate().pattern().photons())) {
            return Optional.empty();
        }
        return farBetter(lossless().heraldingModes(detectors)).map(design -> suggestion(detectors, null, design));
    }

    private DesignRequest.Builder lossless() {
        return result.request().toBuilder()
                .rankBy(Ranking.PROBABILITY)
                .loss(null)
                .exhaustive(false);
    }

    private Optional<Design> farBetter(DesignRequest.Builder variant) throws InterruptedException {
        return trials.quickly(variant, EFFORT)
                .result()
                .map(DesignResult::best)
                .filter(design -> design.candidate().probability()
                        >= FAR_BETTER * result.best().candidate().probability());
    }

    private static Suggestion suggestion(@Nullable Integer detectors, @Nullable Double floor, Design design) {
        return new Suggestion(
                detectors,
                floor,
                null,
                design.candidate().probability(),
                design.setup().maxSqueezingDb());
    }

    /** Only the damping changes, and a candidate that is rarer than the best so far even without a limit is passed over. */
    private Optional<Suggestion> withLessSqueezing() {
        double limit = Problem.limitOf(PRACTICAL_DECIBELS);
        Optional<Candidate> best = Optional.empty();
        for (Candidate candidate : CandidateRanking.best(candidates, RunOptions.ALL)) {
            double toBeat = best.map(Candidate::probability).orElse(0.0);
            if (candidate.probability() > toBeat && candidate.pattern().detectors() > 0) {
                Optional<Candidate> limited =
                        new ConvexDamping().redamped(candidate, limit).filter(own -> own.probability() > toBeat);
                best = limited.isPresent() ? limited : best;
            }
        }
        return best.map(design -> new Suggestion(
                null,
                null,
                PRACTICAL_DECIBELS,
                design.probability(),
                Squeezer.ofTanh(BargmannState.of(design.a())
                                .strongestSqueezing(design.b().size()))
                        .decibels()));
    }
}
