package org.herald.optimizer.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.lossy.TrialCircuit;

/** The best local optima found so far for one set of accepted patterns. Used by the calling thread alone. */
final class PatternSetOptima {
    private static final int KEPT = 6;

    /** Scores closer than this are taken for the same optimum, or its mirror image. */
    static final double SAME = 3e-4;

    private final LabProblem problem;
    private final List<DetectionPattern> patterns;
    private final List<TrialCircuit> best = new ArrayList<>();
    private int starts;
    private int startsAtLastGain;
    private int repeats;

    PatternSetOptima(LabProblem problem, List<DetectionPattern> patterns) {
        this.problem = problem;
        this.patterns = List.copyOf(patterns);
    }

    List<DetectionPattern> patterns() {
        return patterns;
    }

    int detectors() {
        return patterns.get(0).detectors();
    }

    /** The best first. */
    List<TrialCircuit> trials() {
        return List.copyOf(best);
    }

    Optional<TrialCircuit> best() {
        return best.stream().findFirst();
    }

    double score() {
        return best.isEmpty() ? Double.NEGATIVE_INFINITY : problem.score(best.get(0));
    }

    int starts() {
        return starts;
    }

    int startsSinceLastGain() {
        return starts - startsAtLastGain;
    }

    /** How many starts that knew nothing of the best optimum have reached it. */
    int repeats() {
        return repeats;
    }

    void countStart() {
        starts++;
    }

    /** @param independent whether the search began without regard to what was known */
    void add(TrialCircuit trial, boolean independent) {
        double score = problem.score(trial);
        if (!Double.isFinite(score)) {
            return;
        }
        if (score > score() + SAME) {
            repeats = 0;
            startsAtLastGain = starts;
        }
        if (independent && score > score() - SAME) {
            repeats++;
        }
        if (best.stream().noneMatch(known -> problem.score(known) >= score && problem.score(known) < score + SAME)) {
            best.removeIf(known -> problem.score(known) < score && problem.score(known) > score - SAME);
            best.add(trial);
            best.sort(problem.bestFirst());
            best.subList(Math.min(KEPT, best.size()), best.size()).clear();
        }
    }
}
