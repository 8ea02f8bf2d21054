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
import org.herald.optimizer.lossy.Demand;
import org.herald.optimizer.lossy.Experiment;
import org.herald.optimizer.lossy.LossyModel;
import org.herald.optimizer.lossy.Trial;
import org.herald.optimizer.run.Run;
import org.herald.optimizer.run.Workers;

/**
 * Runs local searches on a run's threads, and keeps their optima and their cost. The cost is counted, not timed, and
 * answers are taken in order, so the outcome depends on the seed alone.
 */
final class Searches {
    /** Evaluations in a typical local search, for each coordinate. */
    private static final int EVALUATIONS_PER_COORDINATE = 8;

    /** One local search to be run. */
    record Order(Optima optima, Start start) {}

    /** Work for any thread, on tables of its own. */
    @FunctionalInterface
    interface Work<T> {
        T run(Climber climber) throws InterruptedException;
    }

    private record Climb(Optional<Trial> trial, long evaluations) {}

    private final LabProblem problem;
    private final Experiment experiment;
    private final Run run;
    private final String label;
    private final Runnable onDesign;
    private final SplittableRandom random;
    private final Queue<Climber> idle = new ConcurrentLinkedQueue<>();
    private final Map<List<DetectionPattern>, Optima> optima = new LinkedHashMap<>();
    private final Map<DetectionPattern, Double> costs = new HashMap<>();
    private double spentSeconds;
    private long starts;

    /** @param label starts each stage's name */
    Searches(LabProblem problem, Run run, String label) {
        this(problem, run, label, run.control()::foundDesign);
    }

    private Searches(LabProblem problem, Run run, String label, Runnable onDesign) {
        this.onDesign = onDesign;
        this.label = label;
        this.problem = problem;
        this.run = run;
        experiment = problem.forSearch();
        random = new SplittableRandom(problem.request().seed());
    }

    /** Searches on another problem, whose optima are only starts for these. */
    Searches forStarts(LabProblem other) {
        return new Searches(other, run, label, () -> {});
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
    Optima optima(List<DetectionPattern> patterns) {
        return optima.computeIfAbsent(patterns, key -> new Optima(problem, key));
    }

    /** Every set of patterns that has a trial, the best first. */
    List<Optima> ranked() {
        return optima.values().stream()
                .filter(each -> each.best().isPresent())
                .sorted(Comparator.comparingDouble(each -> -each.score()))
                .toList();
    }

    /** Whether a design without detectors meets the floor, so that none can be likelier. */
    boolean hasCertainDesign() {
        return problem.demand() instanceof Demand.Floor
                && ranked().stream()
                        .anyMatch(each -> each.detectors() == 0
                                && problem.demand().shortfall(each.best().orElseThrow()) < 0);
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

    void add(Trial trial) {
        add(optima(trial.patterns()), trial, false);
    }

    private void add(Optima known, Trial trial, boolean independent) {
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
            tasks.add(task(climber -> climb(climber, patterns, order.start, new SplittableRandom(seed)), climb -> {
                starts++;

                order.optima.countStart();
                charge(climb.evaluations * secondsPerEvaluation(patterns));
                climb.trial.ifPresent(trial -> add(order.optima, trial, order.start instanceof Start.Drawn));
                run.control().progress(new Progress(label + stage, done, orders.size()));
            }));
        }
        run.inOrder(tasks.iterator());
    }

    private static Climb climb(Climber climber, List<DetectionPattern> patterns, Start start, SplittableRandom random)
            throws InterruptedException {
        long before = climber.evaluations();
        LossyModel model = climber.model(patterns);
        Optional<Trial> trial =
                climber.climb(patterns, start.point(climber, model, patterns, random), start.cap(random));
        return new Climb(trial, climber.evaluations() - before);
    }

    /** The answers in order; fewer if the run is stopped. */
    <T> List<T> runAll(List<Work<T>> works) throws InterruptedException {
        List<T> answers = new ArrayList<>();
        run.inOrder(works.stream().map(work -> task(work, answers::add)).iterator());
        return answers;
    }

    private <T> Workers.Task task(Work<T> work, Consumer<T> completion) {
        return () -> {
            Climber spare = idle.poll();
            Climber climber = spare == null ? new Climber(problem, experiment, run.control()) : spare;
            T answer = work.run(climber);
            idle.add(climber);
            return () -> completion.accept(answer);
        };
    }
}
