package org.herald.optimizer.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.herald.api.design.Candidate;
import org.herald.optimizer.state.BargmannState;

/** Ranks candidates so that the order depends neither on rounding nor on the order in which they were found. */
public final class CandidateRanking {
    /** Mirror images and conjugates have the same probability but for rounding, which stays below this share. */
    private static final double TIE = 1e-9;

    private static final double SAME_ENTRY = 1e-7;

    /** Fidelities and values of tanh r that differ by less than this are as good as each other. */
    private static final double SAME_FIDELITY = 1e-9;

    private static final double SAME_SQUEEZING = 1e-5;

    private static final Comparator<Candidate> AMONG_TIES = Comparator.comparingInt(
                    (Candidate candidate) -> candidate.pattern().detectors())
            .thenComparing(candidate -> candidate.beta().size())
            .thenComparing(
                    candidate -> candidate.pattern().counts().stream()
                            .mapToInt(count -> count)
                            .toArray(),
                    Arrays::compare)
            .thenComparingDouble(CandidateRanking::signature);

    private CandidateRanking() {}

    /** The best distinct candidates in falling order: this many, and any that tie with the last. */
    public static List<Candidate> best(Collection<Candidate> candidates, int count) {
        return tiers(candidates, count).stream().flatMap(List::stream).toList();
    }

    public static List<Candidate> merge(List<Candidate> first, List<Candidate> second, int count) {
        List<Candidate> both = new ArrayList<>(first);
        both.addAll(second);
        return best(both, count);
    }

    /**
     * As {@link #best}, for the user: no more than the count, and tied candidates show one probability. Among those, the
     * highest fidelity comes first, and then the least squeezing.
     */
    public static List<Candidate> published(Collection<Candidate> candidates, int count) {
        return tiers(candidates, count).stream()
                .map(CandidateRanking::byPreference)
                .flatMap(tier -> tier.stream()
                        .map(tied -> tied.withProbability(tier.get(0).probability())))
                .limit(count)
                .toList();
    }

    /** The preferred one of each group that a search took to one optimum; their controls may differ along its flat directions. */
    public static List<Candidate> distinctOptima(Collection<Candidate> candidates) {
        List<Candidate> kept = new ArrayList<>();
        for (List<Candidate> tier : tiers(candidates, Integer.MAX_VALUE)) {
            if (kept.isEmpty()
                    || tier.get(0).probability() < kept.get(kept.size() - 1).probability() * (1 - 1e-5)) {
                kept.add(byPreference(tier).get(0));
            }
        }
        return kept;
    }

    private static List<Candidate> byPreference(List<Candidate> tier) {
        if (tier.size() == 1) {
            return tier;
        }
        IdentityHashMap<Candidate, Double> squeezing = new IdentityHashMap<>();
        tier.forEach(tied -> squeezing.put(
                tied, BargmannState.of(tied.a()).strongestSqueezing(tied.b().size())));
        double highest = tier.stream().mapToDouble(Candidate::fidelity).max().orElseThrow();
        ToLongFunction<Candidate> infidelity = tied -> (long) ((highest - tied.fidelity()) / SAME_FIDELITY);
        double least = Collections.min(squeezing.values());
        ToLongFunction<Candidate> extraSqueezing =
                tied -> (long) ((squeezing.getOrDefault(tied, 1.0) - least) / SAME_SQUEEZING);
        return tier.stream()
                .sorted(Comparator.comparingLong(infidelity).thenComparingLong(extraSqueezing))
                .toList();
    }

    /** Whether a probability is no lower than another, or ties with it. */
    public static boolean keepsUpWith(double probability, double other) {
        return probability >= other * (1 - TIE);
    }

    private static List<List<Candidate>> tiers(Collection<Candidate> candidates, int count) {
        List<Candidate> sorted = new ArrayList<>(candidates);
        sorted.sort(Comparator.comparingDouble(Candidate::probability).reversed());
        List<List<Candidate>> tiers = new ArrayList<>();
        for (int next = 0, taken = 0; next < sorted.size() && taken < count; ) {
            double leader = sorted.get(next).probability();
            List<Candidate> tier = new ArrayList<>();
            do {
                Candidate candidate = sorted.get(next++);
                if (tier.stream().noneMatch(other -> isSame(candidate, other))) {
                    tier.add(candidate);
                }
            } while (next < sorted.size() && keepsUpWith(sorted.get(next).probability(), leader));
            tier.sort(AMONG_TIES);
            tiers.add(tier);
            taken += tier.size();
        }
        return tiers;
    }

    private static boolean isSame(Candidate first, Candidate second) {
        if (!first.pattern().equals(second.pattern())) {
            return false;
        }
        double[] mine = BargmannState.controlOf(first).interleaved(true);
        double[] theirs = BargmannState.controlOf(second).interleaved(true);
        return IntStream.range(0, mine.length)
                .allMatch(at -> Math.abs(mine[at] - theirs[at]) <= SAME_ENTRY * (1 + Math.abs(mine[at])));
    }

    /** A linear function of B with unrelated coefficients, which tells mirror images and conjugates apart. */
    private static double signature(Candidate candidate) {
        double[] parts = BargmannState.controlOf(candidate).interleaved(true);
        double sum = 0;
        for (int at = 0; at < parts.length; at++) {
            sum -= parts[at] / Math.sqrt(at + 2);
        }
        return sum;
    }
}
