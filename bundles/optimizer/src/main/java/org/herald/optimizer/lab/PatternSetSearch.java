package org.herald.optimizer.lab;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.lossy.CircuitModel;
import org.herald.optimizer.lossy.PatternFigures;
import org.herald.optimizer.lossy.Requirement;
import org.herald.optimizer.lossy.TrialCircuit;

/**
 * Finds the accepted set and the circuit together, best first. A good set is tried with each promising pattern added and
 * with each of its own dropped, from its own circuit; and the leading sets get fresh starts, since the circuit that
 * suits a set need not lie near one that suits its parts.
 */
final class PatternSetSearch {
    private static final double BUDGET_SECONDS = 12;
    private static final int PARENTS = 4;
    private static final int ADDITIONS = 5;
    private static final int QUIET_ROUNDS = 5;
    private static final int FIRST_STARTS = 16;

    /** A pattern with less than this share of the total is no gain, but would hold the circuit to its floor. */
    private static final double LEAST_SHARE = 1e-3;

    private final LocalSearchRunner searches;
    private final LabProblem problem;
    private final List<DetectionPattern> acceptable;
    private final double effort;
    /** Each set's score when its neighbours were last tried. */
    private final Map<List<DetectionPattern>, Double> expanded = new HashMap<>();

    PatternSetSearch(LocalSearchRunner searches, List<DetectionPattern> acceptable, double effort) {
        this.searches = searches;
        this.acceptable = acceptable;
        this.effort = effort;
        problem = searches.problem();
    }

    /** Builds on the sets and single patterns that are known. */
    void search() throws InterruptedException {
        double budget = BUDGET_SECONDS * effort;
        double end = searches.spentSeconds() + budget;
        searches.run("trying related patterns together", fresh(families(), budget / 4));
        double best = Double.NEGATIVE_INFINITY;
        for (int round = 1, quiet = 0; quiet < Math.max(2, QUIET_ROUNDS * effort); round++) {
            List<PatternSetOptima> parents = parents();
            if (parents.isEmpty() || searches.shouldStop() || (round > 2 && searches.spentSeconds() > end)) {
                return;
            }
            List<LocalSearchRunner.Order> orders = new ArrayList<>(fresh(leaders(), budget / 16));
            orders.addAll(neighbours(parents));
            searches.run("choosing the accepted patterns, round " + round, orders);
            double reached = searches.ranked().get(0).score();
            quiet = reached > best + PatternSetOptima.SAME ? 0 : quiet + 1;
            best = reached;
        }
    }

    /** Patterns that are rearrangements of each other, or count as many photons, tend to herald alike. */
    private List<PatternSetOptima> families() {
        List<Function<DetectionPattern, List<Integer>>> kinships = List.of(
                pattern -> pattern.counts().stream().sorted().toList(),
                pattern -> List.of(pattern.detectors(), pattern.photons()),
                pattern -> List.of(
                        pattern.detectors(), pattern.photons(), pattern.counts().contains(0) ? 0 : 1));
        List<List<DetectionPattern>> sets = new ArrayList<>();
        for (Function<DetectionPattern, List<Integer>> kinship : kinships) {
            Map<List<Integer>, List<DetectionPattern>> families = new LinkedHashMap<>();
            acceptable.forEach(pattern -> families.computeIfAbsent(kinship.apply(pattern), key -> new ArrayList<>())
                    .add(pattern));
            sets.addAll(families.values());
        }
        Map<Integer, Double> prospects = new HashMap<>();
        searches.ranked()
                .forEach(known -> prospects.putIfAbsent(known.patterns().get(0).photons(), known.score()));
        return sets.stream()
                .filter(set -> set.size() > 1 && set.size() <= 2 * ADDITIONS)
                .distinct()
                .sorted(Comparator.comparingDouble(
                        set -> -prospects.getOrDefault(set.get(0).photons(), Double.NEGATIVE_INFINITY)))
                .map(set ->
                        searches.optima(set.stream().sorted(LabPatterns.ORDER).toList()))
                .toList();
    }

    private List<PatternSetOptima> leaders() {
        return distinct(searches.ranked().stream()
                        .filter(each -> each.patterns().size() > 1))
                .stream()
                .limit(PARENTS)
                .toList();
    }

    private List<LocalSearchRunner.Order> fresh(List<PatternSetOptima> sets, double seconds) {
        List<LocalSearchRunner.Order> orders = new ArrayList<>();
        double left = seconds;
        for (PatternSetOptima set : sets) {
            double each = searches.secondsPerStart(set.patterns());
            int count = (int) Math.max(2, Math.min(FIRST_STARTS * effort, seconds / sets.size() / each));
            for (int drawn = 0; drawn < count && left > 0; drawn++, left -= each) {
                SearchStart start = drawn % 2 == 0 || set.best().isEmpty()
                        ? new SearchStart.Drawn()
                        : new SearchStart.Hop(set.best().orElseThrow());
                orders.add(new LocalSearchRunner.Order(set, start));
            }
        }
        return orders;
    }

    /** The best sets whose neighbours are untried; the widest circuits always have one, as they have the most to add. */
    private List<PatternSetOptima> parents() {
        List<PatternSetOptima> open = distinct(searches.ranked().stream().filter(each -> each.detectors() > 0)).stream()
                .filter(each -> each.score()
                        > expanded.getOrDefault(each.patterns(), Double.NEGATIVE_INFINITY) + 10 * PatternSetOptima.SAME)
                .toList();
        int widest = open.stream().mapToInt(PatternSetOptima::detectors).max().orElse(0);
        return Stream.concat(
                        open.stream().limit(PARENTS),
                        open.stream().filter(each -> each.detectors() == widest).limit(2))
                .distinct()
                .toList();
    }

    /** Mirror images have the same size and score, and one of them is enough. */
    private static List<PatternSetOptima> distinct(Stream<PatternSetOptima> ranked) {
        List<PatternSetOptima> kept = new ArrayList<>();
        ranked.limit(200).forEach(next -> {
            if (kept.stream()
                    .noneMatch(
                            known -> known.patterns().size() == next.patterns().size()
                                    && known.detectors() == next.detectors()
                                    && known.score() < next.score() + PatternSetOptima.SAME / 10)) {
                kept.add(next);
            }
        });
        return kept;
    }

    private List<LocalSearchRunner.Order> neighbours(List<PatternSetOptima> parents) throws InterruptedException {
        List<LocalSearchRunner.Work<List<TrialCircuit>>> scans = new ArrayList<>();
        for (PatternSetOptima parent : parents) {
            expanded.put(parent.patterns(), parent.score());
            TrialCircuit trial = parent.best().orElseThrow();
            List<DetectionPattern> others = acceptable.stream()
                    .filter(pattern -> pattern.detectors() == trial.detectors())
                    .filter(pattern -> !parent.patterns().contains(pattern))
                    .toList();
            int rotations =
                    problem.isRotating() ? problem.experiment().quality().rotations() : 1;
            others.forEach(other -> searches.charge(rotations * searches.secondsPerEvaluation(List.of(other)) / 2));
            scans.add(optimiser -> neighbours(trial, figuresOf(optimiser, trial, others)));
        }
        List<LocalSearchRunner.Order> orders = new ArrayList<>();
        for (List<TrialCircuit> trials : searches.runAll(scans)) {
            for (TrialCircuit trial : trials) {
                PatternSetOptima set = searches.optima(trial.patterns());
                orders.add(new LocalSearchRunner.Order(set, new SearchStart.Continued(trial)));
                if (set.starts() == 0) {
                    orders.add(new LocalSearchRunner.Order(set, new SearchStart.Hop(trial)));
                }
            }
        }
        return orders;
    }

    private List<PatternFigures> figuresOf(LocalOptimiser optimiser, TrialCircuit trial, List<DetectionPattern> others)
            throws InterruptedException {
        CircuitModel circuit = optimiser.circuit(trial.detectors());
        double[] point = trial.point();
        List<PatternFigures> figures = new ArrayList<>();
        for (int at = 0; at < others.size() && !searches.shouldStop(); at++) {
            figures.add(
                    problem.isRotating()
                            ? optimiser.detection().scanRotations(circuit, point, others.get(at))
                            : optimiser.detection().figuresOf(circuit, point, others.get(at), 0));
        }
        return figures;
    }

    private List<TrialCircuit> neighbours(TrialCircuit parent, List<PatternFigures> others) {
        double bound = problem.requirement() instanceof Requirement.Floor floor ? floor.defect() : parent.defect();
        // A pattern's promise is its probability, less what bringing it to the floor is likely to cost.
        List<PatternFigures> promising = others.stream()
                .filter(other -> other.probability() > LEAST_SHARE * parent.probability())
                .sorted(Comparator.comparingDouble(
                        other -> Requirement.DEFECT_WEIGHT * Math.max(0, other.defect() - bound)
                                - Math.log(other.probability())))
                .toList();
        List<TrialCircuit> trials = new ArrayList<>();
        promising.stream().limit(ADDITIONS).forEach(other -> trials.add(with(parent, List.of(other))));
        for (double reach : new double[] {0, 0.05, 0.15}) {
            List<PatternFigures> near = promising.stream()
                    .filter(other -> other.defect() <= bound + reach)
                    .limit(4 * ADDITIONS)
                    .toList();
            if (near.size() > 1) {
                trials.add(with(parent, near));
            }
        }
        if (parent.outcomes().size() > 1) {
            parent.outcomes().stream()
                    .filter(outcome -> outcome.defect() > bound - 1e-4)
                    .sorted(Comparator.comparingDouble(PatternFigures::probability))
                    .limit(ADDITIONS)
                    .forEach(dropped -> trials.add(new TrialCircuit(
                            parent.coordinates(),
                            parent.outcomes().stream()
                                    .filter(kept -> !kept.equals(dropped))
                                    .toList())));
        }
        return trials.stream().distinct().toList();
    }

    private static TrialCircuit with(TrialCircuit parent, List<PatternFigures> added) {
        return new TrialCircuit(
                parent.coordinates(),
                Stream.concat(parent.outcomes().stream(), added.stream())
                        .sorted(Comparator.comparing(PatternFigures::pattern, LabPatterns.ORDER))
                        .toList());
    }
}
