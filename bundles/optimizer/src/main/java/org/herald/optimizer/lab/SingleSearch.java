package org.herald.optimizer.lab;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.lossy.Circuit;
import org.herald.optimizer.lossy.Trial;

/**
 * Finds the best circuit for each of some patterns alone. They compete in rounds, and the worse half drops out after
 * each. Starts are drawn at random, seeded from the exact roots and from other patterns' optima, or hop from a pattern's
 * own.
 */
final class SingleSearch {
    /** The budget at effort 1, in the seconds of {@link Searches#secondsPerEvaluation}. */
    static final double BUDGET_SECONDS = 14;

    static final int FEWEST_STARTS = 6;

    private static final int FINALISTS = 3;
    private static final int ROUNDS_IN_BUDGET = 7;
    private static final int RIVALS = 3;

    /** In a larger field only the patterns that last two rounds have their roots tracked. */
    private static final int MOST_SEEDED = 12;

    /** A pattern this far behind in its objective is given up, once it has had a fair number of starts. */
    private static final double HOPELESS = 0.5;

    private final Searches searches;
    private final ExactRoots roots;
    private final LosslessOptima losslessOptima;
    private final double effort;
    private final Set<DetectionPattern> seeded = new HashSet<>();

    SingleSearch(Searches searches, ExactRoots roots, double effort) {
        this.searches = searches;
        this.roots = roots;
        this.effort = effort;
        losslessOptima = new LosslessOptima(searches);
    }

    void search(List<DetectionPattern> patterns) throws InterruptedException {
        double budget = BUDGET_SECONDS * effort;
        double end = searches.spentSeconds() + budget;
        List<Optima> field = affordable(patterns, budget);
        for (int round = 1; !field.isEmpty() && !searches.shouldStop(); round++) {
            List<Searches.Order> orders = new ArrayList<>();
            for (Optima optima : field) {
                List<Start> starts = starts(optima, round, budget / ROUNDS_IN_BUDGET / field.size(), field.size());
                starts.forEach(start -> orders.add(new Searches.Order(optima, start)));
            }
            searches.run(
                    "searching " + (field.size() == 1 ? field.get(0).patterns().get(0) : field.size() + " patterns")
                            + ", round " + round,
                    orders);
            if (searches.hasCertainDesign() || (round > 1 && searches.spentSeconds() > end)) {
                return;
            }
            field = survivors(field);
        }
    }

    /** The cheapest first, for as long as a first round would not spend more than the whole budget. */
    private List<Optima> affordable(List<DetectionPattern> patterns, double budget) {
        List<Optima> field = new ArrayList<>();
        double seconds = 0;
        for (DetectionPattern pattern : patterns.stream()
                .sorted(Comparator.comparingDouble(each -> searches.secondsPerStart(List.of(each))))
                .toList()) {
            seconds += FEWEST_STARTS * searches.secondsPerStart(List.of(pattern));
            if (field.size() >= FINALISTS && seconds > Math.max(budget, BUDGET_SECONDS)) {
                break;
            }
            field.add(searches.optima(List.of(pattern)));
        }
        return field;
    }

    private List<Optima> survivors(List<Optima> field) {
        double leader = searches.ranked().stream()
                .mapToDouble(Optima::score)
                .findFirst()
                .orElse(0);
        return field.stream()
                .sorted(Comparator.comparingDouble(each -> -each.score()))
                .limit(Math.max(FINALISTS, (2 * field.size() + 2) / 3))
                .filter(each -> !isSettled(each, each.score() < leader - HOPELESS))
                .toList();
    }

    private boolean isSettled(Optima optima, boolean behind) {
        int dimension = searches.dimension(optima.detectors());
        // The number of local optima grows far faster than the number of coordinates.
        double fair = effort * dimension * Math.min(dimension, 24) * (behind ? 0.4 : 1.5);
        return optima.starts() >= fair && optima.startsSinceLastGain() >= fair / 2 && (behind || optima.repeats() >= 4)
                || optima.startsSinceLastGain() >= 3 * fair;
    }

    private List<Start> starts(Optima optima, int round, double seconds, int fieldSize) throws InterruptedException {
        DetectionPattern pattern = optima.patterns().get(0);
        double wanted = Math.min(
                seconds / searches.secondsPerStart(optima.patterns()),
                effort * searches.dimension(pattern.detectors()) * Math.min(round + 2, 8));
        int count = (int) Math.max(FEWEST_STARTS, wanted);
        List<Start> starts = new ArrayList<>();
        if ((fieldSize <= MOST_SEEDED || round > 2) && seeded.add(pattern)) {
            List<Start> exact = roots.starts(pattern);
            starts.addAll(
                    exact.isEmpty()
                            ? losslessOptima.starts(pattern, seconds)
                            : exact.subList(0, Math.min(exact.size(), 2 * count)));
        }
        starts.addAll(fromRivals(pattern));
        SplittableRandom random = searches.random();
        List<Trial> known = optima.trials();
        for (int drawn = 0; drawn < count; drawn++) {
            // The square favours the best optimum, but a runner-up often lies nearer to a better one.
            int rank = (int) (known.size() * Math.pow(random.nextDouble(), 2));
            starts.add(known.isEmpty() || drawn % 2 == 0 ? new Start.Drawn() : new Start.Hop(known.get(rank)));
        }
        return starts;
    }

    private List<Start> fromRivals(DetectionPattern pattern) {
        LabProblem problem = searches.problem();
        List<Start> starts = new ArrayList<>();
        for (Optima rival : searches.ranked()) {
            DetectionPattern other = rival.patterns().get(0);
            if (starts.size() < RIVALS
                    && !other.equals(pattern)
                    && other.detectors() > 0
                    && other.detectors() <= pattern.detectors()) {
                Circuit circuit = Circuit.of(problem.experiment(), problem.source(), other.detectors());
                double[] point = rival.best().orElseThrow().point();
                starts.add(new Start.Seeded(Neighbours.rewired(circuit.bargmannStateAt(point), other, pattern)));
            }
        }
        return starts;
    }
}
