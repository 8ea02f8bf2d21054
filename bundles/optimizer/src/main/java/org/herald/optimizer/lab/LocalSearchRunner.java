package org.herald.optimizer.lab;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.herald.api.Progress;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.lossy.LossyExperiment;
import org.herald.optimizer.lossy.LossyModel;
import org.herald.optimizer.lossy.Requirement;
import org.herald.optimizer.lossy.TrialCircuit;
import org.herald.optimizer.run.Run;
import org.herald.optimizer.run.Workers;

/**
 * Runs local searches on a run's threads, and keeps their optima and their cost. The cost is counted, not timed, and
 * answers are taken in order, so the outcome depends on the seed alone.
 */
final class LocalSearchRunner {
    /** Evaluations in a typical local search, for each coordinate. */
    private static final int EVALUATIONS_PER_COORDINATE = 8;

    /** One local search to be run. */
    record Order(PatternSetOptima optima, SearchStart start) {}

    /** Work for any thread, on tables of its own. */
    @FunctionalInterface
    interface Work<T> {
        T run(LocalOptimiser optimiser) throws InterruptedException;
    }

    private record Climb(Optional<TrialCircuit> trial, long evaluations) {}

    private final LabProblem problem;
    private final LossyExperiment experiment;
    private final Run run;
    private final String label;
    private final Runnable onDesign;
    private final SplittableRandom random;
    private final Queue<LocalOptimiser> idle = new ConcurrentLinkedQueue<>();
    private final Map<List<DetectionPattern>, PatternSetOptima> optima = new LinkedHashMap<>();
    private final Map<DetectionPattern, Double> costs = new HashMap<>();
    private double spentSeconds;
    private long starts;

    /** @param label starts each stage's name */
    LocalSearchRunner(LabProblem problem, Run run, String label) {
        this(problem, run, label, run.control()::foundDesign);
    }

    private LocalSearchRunner(LabProblem problem, Run run, String label, Runnable onDesign) {
        this.onDesign = onDesign;
        this.label = label;
        this.problem = problem;
        this.run = run;
        experiment = problem.forSearch();
        random = new SplittableRandom(problem.request().seed());
    }

    /** Searches on another problem, whose optima are only starts for these. */
    LocalSearchRunner forStarts(LabProblem other) {
        return new LocalSearchRunner(other, run, label, () -> {});
    }

    LabProblem problem() {
        return problem;
    }

    SplittableRandom random() {
        return random;
    }

    boolean shouldStop() throws InterruptedException {
        return run.control().shouldStop();
    }

    /** In the seconds of {@link #secondsPerEvaluation}. */
    double spentSeconds() {
        return spentSeconds;
    }

    long starts() {
        return starts;
    }

    /** @param patterns in the order of {@link LabPatterns#ORDER} */
    PatternSetOptima optima(List<DetectionPattern> patterns) {
        return optima.computeIfAbsent(patterns, key -> new PatternSetOptima(problem, key));
    }

    /** Every set of patterns that has a trial, the best first. */
    List<PatternSetOptima> ranked() {
        return optima.values().stream()
                .filter(each -> each.best().isPresent())
                .sorted(Comparator.comparingDouble(each -> -each.score()))
                .toList();
    }

    /** Whether a design without detectors meets the floor, so that none can be likelier. */
    boolean hasCertainDesign() {
        return problem.requirement() instanceof Requirement.Floor
                && ranked().stream()
                        .anyMatch(each -> each.detectors() == 0
                                && problem.requirement().shortfall(each.best().orElseThrow()) < 0);
    }

    int dimension(int detectors) {
        int modes = problem.signals() + detectors;
        return modes * (modes + (problem.source().displacements() ? 3 : 1));
    }

    /** An estimate for one core of an ordinary machine, the optimiser's own step included. */
    double secondsPerEvaluation(List<DetectionPattern> patterns) {
        int dimension = dimension(patterns.get(0).detectors()) + patterns.size();
        double nanos = 3_000 + 12.0 * dimension * dimension;
        for (DetectionPattern pattern : patterns) {
            nanos += 2_000
                    + 3
                            * costs.computeIfAbsent(
                                    pattern, key -> experiment.cost(key).operations());
        }
        return nanos / 1e9;
    }

    double secondsPerStart(List<DetectionPattern> patterns) {
        return secondsPerEvaluation(patterns)
                * EVALUATIONS_PER_COORDINATE
                * dimension(patterns.get(0).detectors());
    }

    void charge(double seconds) {
        spentSeconds += seconds;
    }

    void add(TrialCircuit trial) {
        add(optima(trial.patterns()), trial, false);
    }

    private void add(PatternSetOptima known, TrialCircuit trial, boolean independent) {
        known.add(trial, independent);
        if (problem.isNearlyMetBy(trial)) {
            onDesign.run();
        }
    }

    void run(String stage, List<Order> orders) throws InterruptedException {
        List<Workers.Task> tasks = new ArrayList<>();
        for (Order order : orders) {
            long seed = random.nextLong();
            int done = tasks.size() + 1;
            List<DetectionPattern> patterns = order.optima.patterns();
            tasks.add(task(optimiser -> climb(optimiser, patterns, order.start, new SplittableRandom(seed)), climb -> {
                starts++;

                order.optima.countStart();
                charge(climb.evaluations * secondsPerEvaluation(patterns));
                climb.trial.ifPresent(trial -> add(order.optima, trial, order.start instanceof SearchStart.Drawn));
                run.control().progress(new Progress(label + stage, done, orders.size()));
            }));
        }
        run.inOrder(tasks.iterator());
    }

    private static Climb climb(
            LocalOptimiser optimiser, List<DetectionPattern> patterns, SearchStart start, SplittableRandom random)
            throws InterruptedException {
        long before = optimiser.evaluations();
        LossyModel model = optimiser.model(patterns);
        Optional<TrialCircuit> trial =
                optimiser.climb(patterns, start.point(optimiser, model, patterns, random), start.cap(random));
        return new Climb(trial, optimiser.evaluations() - before);
    }

    /** The answers in order; fewer if the run is stopped. */
    <T> List<T> runAll(List<Work<T>> works) throws InterruptedException {
        List<T> answers = new ArrayList<>();
        run.inOrder(works.stream().map(work -> task(work, answers::add)).iterator());
        return answers;
    }

    private <T> Workers.Task task(Work<T> work, Consumer<T> completion) {
        return () -> {
            LocalOptimiser spare = idle.poll();
            LocalOptimiser optimiser = spare == null ? new LocalOptimiser(problem, experiment, run.control()) : spare;
            T answer = work.run(optimiser);
            idle.add(optimiser);
            return () -> completion.accept(answer);
        };
    }
}
