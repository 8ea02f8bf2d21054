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
import org.herald.optimizer.lossy.Appraisal;
import org.herald.optimizer.lossy.Circuit;
import org.herald.optimizer.lossy.Demand;
import org.herald.optimizer.lossy.Trial;

/**
 * Finds the accepted set and the circuit together, best first. A good set is tried with each promising pattern added and
 * with each of its own dropped, from its own circuit; and the leading sets get fresh starts, since the circuit that
 * suits a set need not lie near one that suits its parts.
 */
final class SetSearch {
    private static final double BUDGET_SECONDS = 12;
    private static final int PARENTS = 4;
    private static final int ADDITIONS = 5;
    private static final int QUIET_ROUNDS = 5;
    private static final int FIRST_STARTS = 16;

    /** A pattern with less than this share of the total is no gain, but would hold the circuit to its floor. */
    private static final double LEAST_SHARE = 1e-3;

    private final Searches searches;
    private final LabProblem problem;
    private final List<DetectionPattern> acceptable;
    private final double effort;
    /** Each set's score when its neighbours were last tried. */
    private final Map<List<DetectionPattern>, Double> expanded = new HashMap<>();

    SetSearch(Searches searches, List<DetectionPattern> acceptable, double effort) {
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
            List<Optima> parents = parents();
            if (parents.isEmpty() || searches.shouldStop() || (round > 2 && searches.spentSeconds() > end)) {
                return;
            }
            List<Searches.Order> orders = new ArrayList<>(fresh(leaders(), budget / 16));
            orders.addAll(neighbours(parents));
            searches.run("choosing the accepted patterns, round " + round, orders);
            double reached = searches.ranked().get(0).score();
            quiet = reached > best + Optima.SAME ? 0 : quiet + 1;
            best = reached;
        }
    }

    /** Patterns that are rearrangements of each other, or count as many photons, tend to herald alike. */
    private List<Optima> families() {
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

    private List<Optima> leaders() {
        return distinct(searches.ranked().stream()
                        .filter(each -> each.patterns().size() > 1))
                .stream()
                .limit(PARENTS)
                .toList();
    }

    private List<Searches.Order> fresh(List<Optima> sets, double seconds) {
        List<Searches.Order> orders = new ArrayList<>();
        double left = seconds;
        for (Optima set : sets) {
            double each = searches.secondsPerStart(set.patterns());
            int count = (int) Math.max(2, Math.min(FIRST_STARTS * effort, seconds / sets.size() / each));
            for (int drawn = 0; drawn < count && left > 0; drawn++, left -= each) {
                Start start = drawn % 2 == 0 || set.best().isEmpty()
                        ? new Start.Drawn()
                        : new Start.Hop(set.best().orElseThrow());
                orders.add(new Searches.Order(set, start));
            }
        }
        return orders;
    }

    /** The best sets whose neighbours are untried; the widest circuits always have one, as they have the most to add. */
    private List<Optima> parents() {
        List<Optima> open = distinct(searches.ranked().stream().filter(each -> each.detectors() > 0)).stream()
                .filter(each -> each.score()
                        > expanded.getOrDefault(each.patterns(), Double.NEGATIVE_INFINITY) + 10 * Optima.SAME)
                .toList();
        int widest = open.stream().mapToInt(Optima::detectors).max().orElse(0);
        return Stream.concat(
                        open.stream().limit(PARENTS),
                        open.stream().filter(each -> each.detectors() == widest).limit(2))
                .distinct()
                .toList();
    }

    /** Mirror images have the same size and score, and one of them is enough. */
    private static List<Optima> distinct(Stream<Optima> ranked) {
        List<Optima> kept = new ArrayList<>();
        ranked.limit(200).forEach(next -> {
            if (kept.stream()
                    .noneMatch(
                            known -> known.patterns().size() == next.patterns().size()
                                    && known.detectors() == next.detectors()
                                    && known.score() < next.score() + Optima.SAME / 10)) {
                kept.add(next);
            }
        });
        return kept;
    }

    private List<Searches.Order> neighbours(List<Optima> parents) throws InterruptedException {
        List<Searches.Work<List<Trial>>> scans = new ArrayList<>();
        for (Optima parent : parents) {
            expanded.put(parent.patterns(), parent.score());
            Trial trial = parent.best().orElseThrow();
            List<DetectionPattern> others = acceptable.stream()
                    .filter(pattern -> pattern.detectors() == trial.detectors())
                    .filter(pattern -> !parent.patterns().contains(pattern))
                    .toList();
            int rotations =
                    problem.isRotating() ? problem.experiment().quality().rotations() : 1;
            others.forEach(other -> searches.charge(rotations * searches.secondsPerEvaluation(List.of(other)) / 2));
            scans.add(climber -> neighbours(trial, appraise(climber, trial, others)));
        }
        List<Searches.Order> orders = new ArrayList<>();
        for (List<Trial> trials : searches.runAll(scans)) {
            for (Trial trial : trials) {
                Optima set = searches.optima(trial.patterns());
                orders.add(new Searches.Order(set, new Start.Continued(trial)));
                if (set.starts() == 0) {
                    orders.add(new Searches.Order(set, new Start.Hop(trial)));
                }
            }
        }
        return orders;
    }

    private List<Appraisal> appraise(Climber climber, Trial trial, List<DetectionPattern> others)
            throws InterruptedException {
        Circuit circuit = climber.circuit(trial.detectors());
        double[] point = trial.point();
        List<Appraisal> appraisals = new ArrayList<>();
        for (int at = 0; at < others.size() && !searches.shouldStop(); at++) {
            appraisals.add(
                    problem.isRotating()
                            ? climber.detection().scanRotations(circuit, point, others.get(at))
                            : climber.detection().appraise(circuit, point, others.get(at), 0));
        }
        return appraisals;
    }

    private List<Trial> neighbours(Trial parent, List<Appraisal> others) {
        double bound = problem.demand() instanceof Demand.Floor floor ? floor.defect() : parent.defect();
        // A pattern's promise is its probability, less what bringing it to the floor is likely to cost.
        List<Appraisal> promising = others.stream()
                .filter(other -> other.probability() > LEAST_SHARE * parent.probability())
                .sorted(Comparator.comparingDouble(other ->
                        Demand.DEFECT_WEIGHT * Math.max(0, other.defect() - bound) - Math.log(other.probability())))
                .toList();
        List<Trial> trials = new ArrayList<>();
        promising.stream().limit(ADDITIONS).forEach(other -> trials.add(with(parent, List.of(other))));
        for (double reach : new double[] {0, 0.05, 0.15}) {
            List<Appraisal> near = promising.stream()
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
                    .sorted(Comparator.comparingDouble(Appraisal::probability))
                    .limit(ADDITIONS)
                    .forEach(dropped -> trials.add(new Trial(
                            parent.coordinates(),
                            parent.outcomes().stream()
                                    .filter(kept -> !kept.equals(dropped))
                                    .toList())));
        }
        return trials.stream().distinct().toList();
    }

    private static Trial with(Trial parent, List<Appraisal> added) {
        return new Trial(
                parent.coordinates(),
                Stream.concat(parent.outcomes().stream(), added.stream())
                        .sorted(Comparator.comparing(Appraisal::pattern, LabPatterns.ORDER))
                        .toList());
    }
}
