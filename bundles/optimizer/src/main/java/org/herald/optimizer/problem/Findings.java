package org.herald.optimizer.problem;

import java.util.ArrayList;
import java.util.List;
import org.herald.api.ComplexMatrix;
import org.herald.api.design.Candidate;
import org.herald.api.design.PatternReport;
import org.herald.api.design.PatternStatus;
import org.herald.api.optics.DetectionPattern;
import org.jspecify.annotations.Nullable;

/** What one run has learnt about one pattern. Only the calling thread touches it. */
public final class Findings {
    private final DetectionPattern pattern;
    private final int keep;
    private final List<ComplexMatrix> seeds = new ArrayList<>();
    private List<Candidate> candidates = List.of();
    private @Nullable Long configurations;
    private boolean exhausted;
    private boolean visited;
    private double bestFidelity;
    private String note = "";

    /** @param keep how many candidates to hold on to */
    public Findings(DetectionPattern pattern, int keep) {
        this.pattern = pattern;
        this.keep = keep;
    }

    public DetectionPattern pattern() {
        return pattern;
    }

    /** In falling order. */
    public List<Candidate> candidates() {
        return candidates;
    }

    /** The best probability, or 0. */
    public double probability() {
        return candidates.isEmpty() ? 0 : candidates.get(0).probability();
    }

    /** The highest fidelity that a search reached, whether or not it met the floor. */
    public double bestFidelity() {
        return bestFidelity;
    }

    /** Control matrices from which a search should start. */
    public List<ComplexMatrix> seeds() {
        return List.copyOf(seeds);
    }

    public void addSeeds(List<Candidate> starts) {
        starts.forEach(start -> seeds.add(start.b()));
    }

    public void add(List<Candidate> found) {
        visited = true;
        candidates = Shortlist.merge(candidates, found, keep);
    }

    public void replace(List<Candidate> found) {
        candidates = Shortlist.best(found, keep);
    }

    public void reached(double fidelity) {
        bestFidelity = Math.max(bestFidelity, fidelity);
    }

    public void countConfigurations(long count) {
        configurations = count;
    }

    /** Records that nothing better than the candidates exists; with no candidate, that the target is out of reach. */
    public void exhaust(String reason) {
        exhausted = true;
        note = reason;
    }

    public void explain(String reason) {
        note = reason;
    }

    public boolean isExhausted() {
        return exhausted;
    }

    public PatternReport report() {
        if (!candidates.isEmpty()) {
            return new PatternReport(
                    pattern,
                    exhausted ? PatternStatus.SOLVED : PatternStatus.SEARCHED,
                    configurations,
                    probability(),
                    note);
        }
        if (exhausted) {
            return new PatternReport(pattern, PatternStatus.UNREACHABLE, 0L, null, note);
        }
        if (visited) {
            return new PatternReport(
                    pattern,
                    PatternStatus.NOT_FOUND,
                    null,
                    null,
                    note.isEmpty() ? "no search reached the target" : note);
        }
        return new PatternReport(pattern, PatternStatus.NOT_SEARCHED, null, null, note);
    }
}
