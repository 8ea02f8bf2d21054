package org.herald.optimizer.lab;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.lossy.CircuitModel;
import org.herald.optimizer.lossy.TrialCircuit;

/**
 * Finds the best circuit for each of some patterns alone. They compete in rounds, and the worse half drops out after
 * each. Starts are drawn at random, seeded from the exact roots and from other patterns' optima, or hop from a pattern's
 * own.
 */
final class SinglePatternSearch {
    /** The budget at effort 1, in the seconds of {@link LocalSearchRunner#secondsPerEvaluation}. */
    static final double BUDGET_SECONDS = 14;

    static final int FEWEST_STARTS = 6;

    private static final int FINALISTS = 3;
    private static final int ROUNDS_IN_BUDGET = 7;
    private static final int RIVALS = 3;

    /** A leading pattern gets up to twice its usual starts while they take no longer than this together. */
    private static final double CHEAP_SECONDS = 2;

    /** In a larger field only the patterns that last two rounds have their roots tracked. */
    private static final int MOST_SEEDED = 12;

    /** A pattern this far behind in its objective is given up, once it has had a fair number of starts. */
    private static final double HOPELESS = 0.5;

    private final LocalSearchRunner searches;
    private final ExactRootStarts roots;
    private final LosslessSearchStarts losslessOptima;
    private final double effort;
    private final Set<DetectionPattern> seeded = new HashSet<>();

    SinglePatternSearch(LocalSearchRunner searches, ExactRootStarts roots, double effort) {
        this.searches = searches;
        this.roots = roots;
        this.effort = effort;
        losslessOptima = new LosslessSearchStarts(searches);
    }

    void search(List<DetectionPattern> patterns) throws InterruptedException {
        double budget = BUDGET_SECONDS * effort;
        double end = searches.spentSeconds() + budget;
        List<PatternSetOptima> field = affordable(patterns, budget);
        for (int round = 1; !field.isEmpty() && !searches.shouldStop(); round++) {
            List<LocalSearchRunner.Order> orders = orders(field, round, budget / ROUNDS_IN_BUDGET / field.size());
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

    /** The patterns take turns, so that a run which is stopped has seen them all. */
    private List<LocalSearchRunner.Order> orders(List<PatternSetOptima> field, int round, double secondsEach)
            throws InterruptedException {
        List<List<SearchStart>> starts = new ArrayList<>();
        for (PatternSetOptima optima : field) {
            starts.add(starts(optima, round, secondsEach, field.size()));
        }
        List<LocalSearchRunner.Order> orders = new ArrayList<>();
        int turns = starts.stream().mapToInt(List::size).max().orElse(0);
        for (int turn = 0; turn < turns; turn++) {
            for (int at = 0; at < field.size(); at++) {
                if (turn < starts.get(at).size()) {
                    orders.add(new LocalSearchRunner.Order(
                            field.get(at), starts.get(at).get(turn)));
                }
            }
        }
        return orders;
    }

    /** The cheapest first, for as long as a first round would not spend more than the whole budget. */
    private List<PatternSetOptima> affordable(List<DetectionPattern> patterns, double budget) {
        List<PatternSetOptima> field = new ArrayList<>();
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

    private List<PatternSetOptima> survivors(List<PatternSetOptima> field) {
        double leader = searches.ranked().stream()
                .mapToDouble(PatternSetOptima::score)
                .findFirst()
                .orElse(0);
        return field.stream()
                .sorted(Comparator.comparingDouble(each -> -each.score()))
                .limit(Math.max(FINALISTS, (2 * field.size() + 2) / 3))
                .filter(each -> !isSettled(each, each.score() < leader - HOPELESS))
                .toList();
    }

    private boolean isSettled(PatternSetOptima optima, boolean behind) {
        int dimension = searches.dimension(optima.detectors());
        // The number of local optima grows far faster than the number of coordinates.
        double usual = dimension * Math.min(dimension, 24);
        double cheap = Math.min(3 * usual, CHEAP_SECONDS / searches.secondsPerStart(optima.patterns()));
        double fair = effort * (behind ? 0.4 * usual : Math.max(1.5 * usual, cheap));
        return optima.starts() >= fair && optima.startsSinceLastGain() >= fair / 2 && (behind || optima.repeats() >= 4)
                || optima.startsSinceLastGain() >= 3 * fair;
    }

    private List<SearchStart> starts(PatternSetOptima optima, int round, double seconds, int fieldSize)
            throws InterruptedException {
        DetectionPattern pattern = optima.patterns().get(0);
        double wanted = Math.min(
                seconds / searches.secondsPerStart(optima.patterns()),
                effort * searches.dimension(pattern.detectors()) * Math.min(round + 2, 8));
        int count = (int) Math.max(FEWEST_STARTS, wanted);
        List<SearchStart> starts = new ArrayList<>();
        if ((fieldSize <= MOST_SEEDED || round > 2) && seeded.add(pattern)) {
            List<SearchStart> exact = roots.starts(pattern);
            starts.addAll(
                    exact.isEmpty()
                            ? losslessOptima.starts(pattern, seconds)
                            : exact.subList(0, Math.min(exact.size(), 2 * count)));
        }
        starts.addAll(fromRivals(pattern));
        SplittableRandom random = searches.random();
        List<TrialCircuit> known = optima.trials();
        for (int drawn = 0; drawn < count; drawn++) {
            // The square favours the best optimum, but a runner-up often lies nearer to a better one.
            int rank = (int) (known.size() * Math.pow(random.nextDouble(), 2));
            starts.add(
                    known.isEmpty() || drawn % 2 == 0 ? new SearchStart.Drawn() : new SearchStart.Hop(known.get(rank)));
        }
        return starts;
    }

    private List<SearchStart> fromRivals(DetectionPattern pattern) {
        LabProblem problem = searches.problem();
        List<SearchStart> starts = new ArrayList<>();
        for (PatternSetOptima rival : searches.ranked()) {
            DetectionPattern other = rival.patterns().get(0);
            if (starts.size() < RIVALS
                    && !other.equals(pattern)
                    && other.detectors() > 0
                    && other.detectors() <= pattern.detectors()) {
                CircuitModel circuit = CircuitModel.of(problem.experiment(), problem.source(), other.detectors());
                double[] point = rival.best().orElseThrow().point();
                starts.add(new SearchStart.Seeded(
                        DetectorMapping.rewired(circuit.bargmannStateAt(point), other, pattern)));
            }
        }
        return starts;
    }
}
