package org.herald.optimizer.problem;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.herald.api.design.Candidate;
import org.herald.api.design.Coverage;
import org.herald.api.design.PatternReport;
import org.herald.api.optics.DetectionPattern;

/**
 * The results for each pattern considered so far, and the work that went into them. Each stage makes a new one.
 *
 * @param work its {@code stoppedEarly} is not kept up; the run knows that
 */
public record Results(List<PatternResult> patterns, Coverage work) {
    public static final Results NONE = new Results(List.of(), new Coverage(0, 0, 0, 0, false));

    public Results {
        patterns = List.copyOf(patterns);
    }

    public Optional<PatternResult> find(DetectionPattern pattern) {
        return patterns.stream()
                .filter(result -> result.pattern().equals(pattern))
                .findFirst();
    }

    public PatternResult on(DetectionPattern pattern) {
        return find(pattern).orElseThrow();
    }

    /** With these in the place of the results on the same patterns, or else behind all others. */
    public Results with(Collection<PatternResult> newer) {
        Map<DetectionPattern, PatternResult> all = new LinkedHashMap<>();
        Stream.concat(patterns.stream(), newer.stream()).forEach(result -> all.put(result.pattern(), result));
        return new Results(List.copyOf(all.values()), work);
    }

    public Results keeping(Predicate<DetectionPattern> kept) {
        return new Results(
                patterns.stream().filter(result -> kept.test(result.pattern())).toList(), work);
    }

    public Results plusPlannedPaths(long paths) {
        return plus(new Coverage(paths, 0, 0, 0, false));
    }

    public Results plusTrackedPaths(long tracked, long failed) {
        return plus(new Coverage(0, tracked, failed, 0, false));
    }

    public Results plusStarts(long starts) {
        return plus(new Coverage(0, 0, 0, starts, false));
    }

    public Results plus(Coverage more) {
        return new Results(
                patterns,
                new Coverage(
                        work.paths() + more.paths(),
                        work.trackedPaths() + more.trackedPaths(),
                        work.failedPaths() + more.failedPaths(),
                        work.searchStarts() + more.searchStarts(),
                        false));
    }

    public Coverage coverage(boolean stoppedEarly) {
        return new Coverage(work.paths(), work.trackedPaths(), work.failedPaths(), work.searchStarts(), stoppedEarly);
    }

    public List<Candidate> candidates() {
        return patterns.stream().flatMap(result -> result.candidates().stream()).toList();
    }

    /** The best probability, or 0. */
    public double probability() {
        return patterns.stream().mapToDouble(PatternResult::probability).max().orElse(0);
    }

    public List<PatternReport> reports() {
        return patterns.stream().map(PatternResult::report).toList();
    }

    /** What is established about the likeliest of all candidates. */
    public Evidence evidence() {
        return Evidence.weakest(patterns.stream().map(PatternResult::evidence).toList());
    }
}
