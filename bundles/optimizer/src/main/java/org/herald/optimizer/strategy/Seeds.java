package org.herald.optimizer.strategy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.herald.api.design.Candidate;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.problem.PatternResult;
import org.herald.optimizer.state.BargmannState;

/** Starting points for one pattern, made from the designs on its neighbours. */
final class Seeds {
    private Seeds() {}

    /**
     * Designs with one detector fewer, with that detector's light split in two. They herald the same state, so the
     * pattern has a design at once.
     */
    static List<BargmannState> bySplitting(DetectionPattern pattern, int signals, Collection<PatternResult> all) {
        List<BargmannState> seeds = new ArrayList<>();
        Set<List<Integer>> tried = new HashSet<>();
        for (int second = 1; second < pattern.detectors(); second++) {
            for (int first = 0; first < second; first++) {
                List<Integer> merged = new ArrayList<>(pattern.counts());
                merged.set(first, pattern.count(first) + pattern.count(second));
                merged.remove(second);
                Optional<Candidate> parent = bestOn(merged, all);
                if (parent.isPresent() && tried.add(List.of(pattern.count(first), pattern.count(second)))) {
                    List<Integer> sources =
                            matchByRank(merged, parent.get().pattern().counts());
                    sources.add(second, sources.get(first));
                    seeds.add(select(parent.get(), signals, sources));
                }
            }
        }
        return seeds;
    }

    /** The best designs of the other patterns on as many detectors, whose states are often close. */
    static List<BargmannState> fromNeighbours(
            DetectionPattern pattern, int signals, Collection<PatternResult> all, int count) {
        return all.stream()
                .filter(neighbour -> neighbour.pattern().detectors() == pattern.detectors()
                        && !neighbour.pattern().equals(pattern)
                        && neighbour.probability() > 0)
                .sorted(Comparator.comparingInt((PatternResult neighbour) -> distance(pattern, neighbour.pattern()))
                        .thenComparing(Comparator.comparingDouble(PatternResult::probability)
                                .reversed()))
                .limit(count)
                .map(neighbour -> select(
                        neighbour.candidates().get(0),
                        signals,
                        matchByRank(pattern.counts(), neighbour.pattern().counts())))
                .toList();
    }

    private static int distance(DetectionPattern first, DetectionPattern second) {
        List<Integer> match = matchByRank(first.counts(), second.counts());
        return IntStream.range(0, match.size())
                .map(at -> Math.abs(first.count(at) - second.count(match.get(at))))
                .sum();
    }

    private static Optional<Candidate> bestOn(List<Integer> counts, Collection<PatternResult> all) {
        List<Integer> sorted = counts.stream().sorted().toList();
        return all.stream()
                .filter(result -> result.probability() > 0
                        && result.pattern().counts().stream().sorted().toList().equals(sorted))
                .findFirst()
                .map(result -> result.candidates().get(0));
    }

    /** For each of our detectors, theirs whose count has the same rank. */
    private static List<Integer> matchByRank(List<Integer> ours, List<Integer> theirs) {
        List<Integer> ourOrder = byCount(ours);
        List<Integer> theirOrder = byCount(theirs);
        return IntStream.range(0, ours.size())
                .mapToObj(detector -> theirOrder.get(ourOrder.indexOf(detector)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static List<Integer> byCount(List<Integer> counts) {
        return IntStream.range(0, counts.size())
                .boxed()
                .sorted(Comparator.comparing(counts::get))
                .toList();
    }

    private static BargmannState select(Candidate design, int signals, List<Integer> sources) {
        return BargmannState.controlOf(design)
                .selectDetectors(
                        signals, sources.stream().mapToInt(source -> source).toArray());
    }
}
