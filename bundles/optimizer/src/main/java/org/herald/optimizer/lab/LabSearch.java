package org.herald.optimizer.lab;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.herald.api.InvalidInputException;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.Setup;
import org.herald.optimizer.lossy.Appraisal;
import org.herald.optimizer.lossy.Cost;
import org.herald.optimizer.lossy.Demand;
import org.herald.optimizer.lossy.LossyModel;
import org.herald.optimizer.lossy.Trial;
import org.herald.optimizer.run.Run;

/** One problem's search, from the choice of patterns to polished set-ups. */
final class LabSearch {
    /** Of one evaluation: a local search then takes about ten seconds. */
    static final double MOST_OPERATIONS = 2e7;

    /** Complex numbers in one pattern's tables, on each thread. */
    static final double MOST_ENTRIES = 3e6;

    private static final int POLISHED = 5;
    private static final int INHERITED = 3;

    /** An accepted pattern rarer than this share of the total would only lengthen the table. */
    private static final double LEAST_SHARE = 1e-6;

    /** How long a stopped run may still take to bring its best design within the demand. */
    private static final long POLISH_NANOS = 3_000_000_000L;

    /**
     * What a search found.
     *
     * @param designs those that meet the demand, the best first
     * @param nearest the trial that came nearest to the demand, or the best
     * @param sets every set of patterns that was tried, the best first
     * @param considered the patterns that the request allows
     * @param reachable those of them that are not too large
     */
    record Findings(
            List<Sketch> designs,
            Optional<Sketch> nearest,
            List<Optima> sets,
            List<DetectionPattern> considered,
            List<DetectionPattern> reachable,
            long starts) {
        /** What a neighbouring search may start from. */
        List<Sketch> sketches() {
            return designs.isEmpty()
                    ? nearest.stream().toList()
                    : designs.subList(0, Math.min(INHERITED, designs.size()));
        }

        /** These findings, which followed on from earlier ones for the same problem, with what only those tried. */
        Findings after(Findings earlier) {
            List<Optima> all =
                    Stream.concat(sets.stream(), earlier.sets.stream()).toList();
            return new Findings(designs, nearest, all, considered, reachable, starts + earlier.starts);
        }
    }

    private final LabProblem problem;
    private final Run run;
    private final LabPatterns patterns;
    private final Searches searches;
    private final List<DetectionPattern> singles;
    private final List<DetectionPattern> acceptable;
    private final List<DetectionPattern> reachable;
    private final Climber polisher;
    private long stoppedAt;

    /** @throws InvalidInputException if the request allows no pattern, or only patterns that are too large */
    LabSearch(LabProblem problem, int hostPhotons, Run run, String label) {
        this.problem = problem;
        this.run = run;
        patterns = new LabPatterns(problem, hostPhotons);
        searches = new Searches(problem, run, label);
        singles = patterns.singles();
        acceptable = problem.request().objective().severalPatterns() ? patterns.acceptable() : singles;
        polisher = new Climber(problem, problem.experiment(), this::isOutOfTime);
        if (acceptable.isEmpty()) {
            throw new InvalidInputException("no pattern that the detectors can read counts "
                    + problem.request().photons() + " photons; lower photons, or raise heraldingModes");
        }
        reachable = acceptable.stream().filter(this::isWithinReach).toList();
        // What the user listed or counted is what they want; a default range only loses its far end.
        boolean chosen =
                !problem.request().patterns().isEmpty() || problem.request().photons() != null;
        int most = acceptable.stream().mapToInt(DetectionPattern::photons).max().orElseThrow();
        if (reachable.stream().noneMatch(pattern -> !chosen || pattern.photons() == most)) {
            throw tooLarge(acceptable.stream()
                    .filter(pattern -> pattern.photons() == most)
                    .findFirst()
                    .orElseThrow());
        }
    }

    /** Every pattern that a design may accept. */
    List<DetectionPattern> acceptable() {
        return acceptable;
    }

    private boolean isWithinReach(DetectionPattern pattern) {
        Cost searched = problem.forSearch().cost(pattern);
        Cost exact = problem.experiment().cost(pattern);
        return searched.operations() <= MOST_OPERATIONS
                && exact.operations() <= 20 * MOST_OPERATIONS
                && exact.entries() <= MOST_ENTRIES;
    }

    private InvalidInputException tooLarge(DetectionPattern pattern) {
        Cost cost = problem.experiment().cost(pattern);
        return new InvalidInputException(String.format(
                Locale.ROOT,
                "pattern %s is too large for this search: one evaluation would take %.1e operations on %.1e table"
                        + " entries, and the limits are %.0e and %.0e. Detect fewer photons, use fewer detectors, or"
                        + " shorten the target; dark counts, bins and a response each multiply the work",
                pattern,
                cost.operations(),
                cost.entries(),
                MOST_OPERATIONS,
                MOST_ENTRIES));
    }

    /**
     * @param known designs for neighbouring requests; the answer is no worse than any of them that meets the demand
     * @param effort 0 to follow those alone
     */
    Findings search(List<Sketch> known, double effort, Lossless lossless) throws InterruptedException {
        List<DetectionPattern> first =
                singles.stream().filter(reachable::contains).toList();
        List<Trial> inherited = new ArrayList<>();
        for (Sketch sketch : known) {
            trialOf(sketch).ifPresent(inherited::add);
        }
        SingleSearch single = new SingleSearch(searches, new ExactRoots(problem, lossless), effort);
        boolean several = problem.request().objective().severalPatterns();
        if (!several) {
            follow(inherited);
        }
        if (effort > 0) {
            single.search(first);
        }
        // So far this is the search for one pattern, start for start: allowing several can only add to it.
        List<Trial> finalists = new ArrayList<>(finalists());
        if (several) {
            follow(inherited);
        }
        if (several && effort > 0 && !searches.hasCertainDesign()) {
            new SingleSearch(searches, new ExactRoots(problem, lossless), effort / 3)
                    .search(reachable.stream()
                            .filter(each ->
                                    !first.contains(each) && !each.counts().contains(0) && patterns.isSorted(each))
                            .toList());
            new SetSearch(searches, reachable, effort).search();
        }
        finalists.addAll(finalists());
        return findings(
                finalists.stream().distinct().sorted(problem.bestFirst()).toList(), inherited);
    }

    private Optional<Trial> trialOf(Sketch sketch) {
        List<Appraisal> allowed = sketch.outcomes().stream()
                .filter(each -> reachable.contains(each.pattern()))
                .sorted(Comparator.comparing(Appraisal::pattern, LabPatterns.ORDER))
                .toList();
        if (allowed.isEmpty()) {
            return Optional.empty();
        }
        LossyModel model =
                polisher.model(allowed.stream().map(Appraisal::pattern).toList());
        double[] coordinates =
                polisher.circuit(allowed.get(0).pattern().detectors()).pointOf(sketch.setup());
        return Optional.of(model.trialAt(model.pointOf(
                coordinates, allowed.stream().map(Appraisal::rotation).toList())));
    }

    private void follow(List<Trial> inherited) throws InterruptedException {
        inherited.forEach(searches::add);
        searches.run(
                "following known designs",
                inherited.stream()
                        .map(trial -> new Searches.Order(searches.optima(trial.patterns()), new Start.Continued(trial)))
                        .toList());
    }

    private List<Trial> finalists() {
        return searches.ranked().stream()
                .limit(POLISHED)
                .map(each -> each.best().orElseThrow())
                .toList();
    }

    private Findings findings(List<Trial> finalists, List<Trial> inherited) throws InterruptedException {
        Demand demand = problem.demand();
        List<Trial> polished = new ArrayList<>(inherited);
        for (int rank = 0;
                rank < finalists.size() && (rank == 0 || !run.control().shouldStop());
                rank++) {
            if (rank == 0 || problem.isNearlyMetBy(finalists.get(rank))) {
                polished.add(polisher.polish(finalists.get(rank)));
            }
        }
        // Rounded, so that of equal designs the one with fewer detectors and photons wins.
        List<Trial> met = polished.stream()
                .filter(trial -> demand.shortfall(trial) <= 0)
                .sorted(Comparator.comparingLong((Trial trial) -> -Math.round(1e9 * demand.objective(trial)))
                        .thenComparing(trial -> trial.patterns().get(0), LabPatterns.ORDER))
                .toList();
        List<Sketch> designs = new ArrayList<>();
        List<List<DetectionPattern>> seen = new ArrayList<>();
        for (Trial trial : met) {
            if (!seen.contains(trial.patterns())) {
                seen.add(trial.patterns());
                designs.add((designs.isEmpty() ? completed(sketchOf(trial)) : sketchOf(trial))
                        .normalised(problem.signals()));
            }
        }
        Optional<Sketch> nearest = Stream.concat(
                        met.stream(), polished.stream().sorted(Comparator.comparingDouble(demand::shortfall)))
                .filter(trial -> Double.isFinite(trial.defect()))
                .findFirst()
                .map(this::sketchOf);
        return new Findings(designs, nearest, searches.ranked(), acceptable, reachable, searches.starts());
    }

    private Sketch sketchOf(Trial trial) {
        return new Sketch(polisher.circuit(trial.detectors()).setupAt(trial.point()), trial.outcomes());
    }

    /** Accepts every further pattern that is as good as the demand asks, or as the worst one accepted. */
    private Sketch completed(Sketch sketch) throws InterruptedException {
        if (!problem.request().objective().severalPatterns()) {
            return sketch;
        }
        Trial figures = sketch.figures();
        double bound = problem.demand() instanceof Demand.Floor floor ? floor.defect() : figures.defect();
        Setup setup = sketch.setup();
        List<Appraisal> outcomes = new ArrayList<>(sketch.outcomes());
        for (DetectionPattern pattern : reachable) {
            if (pattern.detectors() == figures.detectors()
                    && !figures.patterns().contains(pattern)
                    && !isOutOfTime()) {
                Appraisal other = polisher.detection().appraise(setup, pattern, 0);
                if (other.probability() > LEAST_SHARE * figures.probability()) {
                    other = problem.isRotating() ? polisher.detection().bestRotation(setup, pattern) : other;
                    if (other.defect() <= bound) {
                        outcomes.add(other);
                    }
                }
            }
        }
        return new Sketch(setup, outcomes);
    }

    private boolean isOutOfTime() throws InterruptedException {
        if (!run.control().shouldStop()) {
            return false;
        }
        if (stoppedAt == 0) {
            stoppedAt = System.nanoTime();
        }
        return System.nanoTime() - stoppedAt > POLISH_NANOS;
    }
}
