package org.herald.optimizer.problem;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.herald.api.design.Candidate;

/** Ranks candidates so that the order depends neither on rounding nor on the order in which they were found. */
public final class Shortlist {
    /** Mirror images and conjugates have the same probability but for rounding, which stays below this share. */
    private static final double TIE = 1e-9;

    private static final double SAME_ENTRY = 1e-7;

    private static final Comparator<Candidate> AMONG_TIES = Comparator.comparingInt(
                    (Candidate candidate) -> candidate.pattern().detectors())
            .thenComparing(candidate -> candidate.pattern().toString())
            .thenComparingDouble(Shortlist::signature);

    private Shortlist() {}

    /** The best distinct candidates in falling order: this many, and any that tie with the last. */
    public static List<Candidate> best(Collection<Candidate> candidates, int count) {
        return tiers(candidates, count).stream().flatMap(List::stream).toList();
    }

    public static List<Candidate> merge(List<Candidate> first, List<Candidate> second, int count) {
        List<Candidate> both = new ArrayList<>(first);
        both.addAll(second);
        return best(both, count);
    }

    /** As {@link #best}, for the user: no more than the count, and tied candidates show one probability. */
    public static List<Candidate> published(Collection<Candidate> candidates, int count) {
        return tiers(candidates, count).stream()
                .flatMap(tier -> tier.stream()
                        .map(tied -> new Candidate(
                                tied.pattern(),
                                tier.get(0).probability(),
                                tied.fidelity(),
                                tied.damping(),
                                tied.b(),
                                null)))
                .limit(count)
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
        double[] mine = first.b().interleaved();
        double[] theirs = second.b().interleaved();
        return IntStream.range(0, mine.length)
                .allMatch(at -> Math.abs(mine[at] - theirs[at]) <= SAME_ENTRY * (1 + Math.abs(mine[at])));
    }

    /** A linear function of B with unrelated coefficients, which tells mirror images and conjugates apart. */
    private static double signature(Candidate candidate) {
        double[] parts = candidate.b().interleaved();
        double sum = 0;
        for (int at = 0; at < parts.length; at++) {
            sum -= parts[at] / Math.sqrt(at + 2);
        }
        return sum;
    }
}
