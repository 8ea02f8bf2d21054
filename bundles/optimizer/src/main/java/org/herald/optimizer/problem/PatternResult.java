package org.herald.optimizer.problem;

import java.util.List;
import java.util.stream.Stream;
import org.herald.api.design.Candidate;
import org.herald.api.design.PatternReport;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.state.BargmannState;

/**
 * What is known about one pattern.
 *
 * @param candidates in falling order
 * @param seeds controls from which a search on it should start
 * @param bestFidelity the highest that a search reached, whether or not it met the floor
 */
public record PatternResult(
        DetectionPattern pattern,
        Evidence evidence,
        List<Candidate> candidates,
        List<BargmannState> seeds,
        double bestFidelity) {
    public PatternResult {
        candidates = List.copyOf(candidates);
        seeds = List.copyOf(seeds);
        if (evidence.isProven() && candidates.isEmpty() != Long.valueOf(0).equals(evidence.configurations())) {
            evidence = Evidence.unproven("its designs do not match its count of solutions");
        }
    }

    public static PatternResult of(DetectionPattern pattern, Evidence evidence, List<Candidate> candidates) {
        return new PatternResult(pattern, evidence, candidates, List.of(), 0);
    }

    /** The best probability, or 0. */
    public double probability() {
        return candidates.isEmpty() ? 0 : candidates.get(0).probability();
    }

    public PatternResult with(Evidence newEvidence, List<Candidate> newCandidates) {
        return new PatternResult(pattern, newEvidence, newCandidates, seeds, bestFidelity);
    }

    public PatternResult withMoreSeeds(List<BargmannState> more) {
        List<BargmannState> all = Stream.concat(seeds.stream(), more.stream()).toList();
        return new PatternResult(pattern, evidence, candidates, all, bestFidelity);
    }

    public PatternResult reaching(double fidelity) {
        return new PatternResult(pattern, evidence, candidates, seeds, Math.max(bestFidelity, fidelity));
    }

    public PatternReport report() {
        return evidence.report(pattern, probability());
    }
}
