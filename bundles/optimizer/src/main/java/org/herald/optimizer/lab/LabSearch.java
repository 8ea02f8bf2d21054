package org.herald.optimizer.lab;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.herald.api.InvalidInputException;
import org.herald.api.Progress;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.Setup;
import org.herald.optimizer.lossy.EvaluationCost;
import org.herald.optimizer.lossy.LossyModel;
import org.herald.optimizer.lossy.PatternFigures;
import org.herald.optimizer.lossy.Requirement;
import org.herald.optimizer.lossy.TrialCircuit;
import org.herald.optimizer.run.Run;

/** One problem's search, from the choice of patterns to polished set-ups. */
final class LabSearch {
    /** Of one evaluation: a local search then takes about ten seconds. */
    static final double MOST_OPERATIONS = 2e7;

    /** Complex numbers in one pattern's tables, on each thread. */
    static final double MOST_ENTRIES = 3e6;

    private static final int POLISHED = 5;
    private static final int INHERITED = 3;
    private static final double CHEAP_OPERATIONS = 5e5;

    /** In the objective: more than the terms that a search leaves out can change. */
    private static final double CLOSE = 0.01;

    /** An accepted pattern rarer than this share of the total would only lengthen the table. */
    private static final double LEAST_SHARE = 1e-6;

    /** How long a stopped run may still take to bring its best design within the requirement. */
    private static final long POLISH_NANOS = 3_000_000_000L;

    /**
     * What a search found.
     *
     * @param designs those that meet the requirement, the best first
     * @param nearest the trial that came nearest to the requirement, or the best
     * @param sets every set of patterns that was tried, the best first
     * @param considered the patterns that the request allows
     * @param reachable those of them that are not too large
     */
    record Findings(
            List<UnconfirmedDesign> designs,
            Optional<UnconfirmedDesign> nearest,
            List<PatternSetOptima> sets,
            List<DetectionPattern> considered,
            List<DetectionPattern> reachable,
            long starts) {
        /** What a neighbouring search may start from. */
        List<UnconfirmedDesign> leadingDesigns() {
            return designs.isEmpty()
                    ? nearest.stream().toList()
                    : designs.subList(0, Math.min(INHERITED, designs.size()));
        }

        /** These findings, which followed on from earlier ones for the same problem, with what only those tried. */
        Findings after(Findings earlier) {
            List<PatternSetOptima> all =
                    Stream.concat(sets.stream(), earlier.sets.stream()).toList();
            return new Findings(designs, nearest, all, considered, reachable, starts + earlier.starts);
        }
    }

    private final LabProblem problem;
    private final Run run;
    private final String label;
    private final LabPatterns patterns;
    private final LocalSearchRunner searches;
    private final List<DetectionPattern> singles;
    private final List<DetectionPattern> acceptable;
    private final List<DetectionPattern> reachable;
    private final LocalOptimiser polisher;
    private long stoppedAt;

    /** @throws InvalidInputException if the request allows no pattern, or only patterns that are too large */
    LabSearch(LabProblem problem, int hostPhotons, Run run, String label) {
        this.problem = problem;
        this.run = run;
        this.label = label;
        patterns = new LabPatterns(problem, hostPhotons);
        searches = new LocalSearchRunner(problem, run, label);
        singles = patterns.singles();
        acceptable = problem.request().objective().severalPatterns() ? patterns.acceptable() : singles;
        polisher = new LocalOptimiser(problem, problem.experiment(), this::isOutOfTime);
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
        EvaluationCost searched = problem.forSearch().cost(pattern);
        EvaluationCost exact = problem.experiment().cost(pattern);
        return searched.operations() <= MOST_OPERATIONS
                && exact.operations() <= 20 * MOST_OPERATIONS
                && exact.entries() <= MOST_ENTRIES;
    }

    private InvalidInputException tooLarge(DetectionPattern pattern) {
        EvaluationCost cost = problem.experiment().cost(pattern);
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
     * @param known designs for neighbouring requests; the answer is no worse than any of them that meets the requirement
     * @param effort 0 to follow those alone
     */
    Findings search(List<UnconfirmedDesign> known, double effort, LosslessDesigns lossless)
            throws InterruptedException {
        List<DetectionPattern> first =
                singles.stream().filter(reachable::contains).toList();
        List<TrialCircuit> inherited = new ArrayList<>();
        for (UnconfirmedDesign unconfirmed : known) {
            trialOf(unconfirmed).ifPresent(inherited::add);
        }
        SinglePatternSearch single = new SinglePatternSearch(searches, new ExactRootStarts(problem, lossless), effort);
        boolean several = problem.request().objective().severalPatterns();
        if (!several) {
            follow(inherited);
        }
        if (effort > 0) {
            single.search(first);
        }
        // So far this is the search for one pattern, start for start: allowing several can only add to it.
        List<TrialCircuit> finalists = new ArrayList<>(finalists());
        if (several) {
            follow(inherited);
        }
        if (several && effort > 0 && !searches.hasCertainDesign()) {
            new SinglePatternSearch(searches, new ExactRootStarts(problem, lossless), effort / 3)
                    .search(reachable.stream()
                            .filter(each ->
                                    !first.contains(each) && !each.counts().contains(0) && patterns.isSorted(each))
                            .toList());
            new PatternSetSearch(searches, reachable, effort).search();
        }
        finalists.addAll(finalists());
        return findings(
                finalists.stream().distinct().sorted(problem.bestFirst()).toList(), inherited);
    }

    private Optional<TrialCircuit> trialOf(UnconfirmedDesign unconfirmed) {
        List<PatternFigures> allowed = unconfirmed.outcomes().stream()
                .filter(each -> reachable.contains(each.pattern()))
                .sorted(Comparator.comparing(PatternFigures::pattern, LabPatterns.ORDER))
                .toList();
        if (allowed.isEmpty()) {
            return Optional.empty();
        }
        LossyModel model =
                polisher.model(allowed.stream().map(PatternFigures::pattern).toList());
        double[] coordinates =
                polisher.circuit(allowed.get(0).pattern().detectors()).pointOf(unconfirmed.setup());
        return Optional.of(model.trialAt(model.pointOf(
                coordinates, allowed.stream().map(PatternFigures::rotation).toList())));
    }

    private void follow(List<TrialCircuit> inherited) throws InterruptedException {
        inherited.forEach(searches::add);
        searches.run(
                "following known designs",
                inherited.stream()
                        .map(trial -> new LocalSearchRunner.Order(
                                searches.optima(trial.patterns()), new SearchStart.Continued(trial)))
                        .toList());
    }

    private List<TrialCircuit> finalists() {
        return searches.ranked().stream()
                .limit(POLISHED)
                .map(each -> each.best().orElseThrow())
                .toList();
    }

    private Findings findings(List<TrialCircuit> finalists, List<TrialCircuit> inherited) throws InterruptedException {
        Requirement requirement = problem.requirement();
        List<TrialCircuit> polished = new ArrayList<>(inherited);
        for (int rank = 0;
                rank < finalists.size() && (rank == 0 || !run.control().shouldStop());
                rank++) {
            if (rank == 0 || isWorthPolishing(finalists.get(rank), finalists.get(0), polished)) {
                run.control().progress(new Progress(label + "polishing the best designs", rank, finalists.size()));
                polished.add(polisher.polish(finalists.get(rank)));
            }
        }
        // Rounded, so that of equal designs the one with fewer detectors and photons wins.
        List<TrialCircuit> met = polished.stream()
                .filter(trial -> requirement.shortfall(trial) <= 0)
                .sorted(Comparator.comparingLong(
                                (TrialCircuit trial) -> -Math.round(1e9 * requirement.objective(trial)))
                        .thenComparing(trial -> trial.patterns().get(0), LabPatterns.ORDER))
                .toList();
        List<UnconfirmedDesign> designs = new ArrayList<>();
        List<List<DetectionPattern>> seen = new ArrayList<>();
        for (TrialCircuit trial : met) {
            if (!seen.contains(trial.patterns())) {
                seen.add(trial.patterns());
                designs.add((designs.isEmpty() ? completed(designOf(trial)) : designOf(trial))
                        .normalised(problem.signals()));
            }
        }
        Optional<UnconfirmedDesign> nearest = Stream.concat(
                        met.stream(), polished.stream().sorted(Comparator.comparingDouble(requirement::shortfall)))
                .filter(trial -> Double.isFinite(trial.defect()))
                .findFirst()
                .map(this::designOf);
        return new Findings(designs, nearest, searches.ranked(), acceptable, reachable, searches.starts());
    }

    /** A runner-up that is dear to polish is left out, unless it could still win. */
    private boolean isWorthPolishing(TrialCircuit trial, TrialCircuit leader, List<TrialCircuit> polished) {
        double operations = trial.patterns().stream()
                .mapToDouble(pattern -> problem.experiment().cost(pattern).operations())
                .sum();
        return problem.isNearlyMetBy(trial)
                && (operations < CHEAP_OPERATIONS
                        || problem.score(trial) > problem.score(leader) - CLOSE
                        || polished.stream()
                                .noneMatch(each -> problem.requirement().shortfall(each) <= 0));
    }

    private UnconfirmedDesign designOf(TrialCircuit trial) {
        return new UnconfirmedDesign(polisher.circuit(trial.detectors()).setupAt(trial.point()), trial.outcomes());
    }

    /** Accepts every further pattern that is as good as the requirement asks, or as the worst one accepted. */
    private UnconfirmedDesign completed(UnconfirmedDesign unconfirmed) throws InterruptedException {
        if (!problem.request().objective().severalPatterns()) {
            return unconfirmed;
        }
        TrialCircuit figures = unconfirmed.figures();
        double bound = problem.requirement() instanceof Requirement.Floor floor ? floor.defect() : figures.defect();
        Setup setup = unconfirmed.setup();
        List<PatternFigures> outcomes = new ArrayList<>(unconfirmed.outcomes());
        for (DetectionPattern pattern : reachable) {
            if (pattern.detectors() == figures.detectors()
                    && !figures.patterns().contains(pattern)
                    && !isOutOfTime()) {
                PatternFigures other = polisher.detection().figuresOf(setup, pattern, 0);
                if (other.probability() > LEAST_SHARE * figures.probability()) {
                    other = problem.isRotating() ? polisher.detection().bestRotation(setup, pattern) : other;
                    if (other.defect() <= bound) {
                        outcomes.add(other);
                    }
                }
            }
        }
        return new UnconfirmedDesign(setup, outcomes);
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
