package org.herald.optimizer.strategy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.herald.api.Progress;
import org.herald.api.design.Candidate;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.work.WorkExecutor;
import org.herald.optimizer.problem.CandidateRanking;
import org.herald.optimizer.problem.Evidence;
import org.herald.optimizer.problem.PatternResult;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.problem.Results;
import org.herald.optimizer.run.Decoder;
import org.herald.optimizer.run.Run;
import org.herald.optimizer.run.Workers;
import org.herald.optimizer.state.BargmannState;
import org.herald.optimizer.tracking.RangeWorker;

/**
 * Shares local searches out among patterns by successive halving: those on the same number of detectors are searched in
 * rounds, and after each round the better half goes on. They draw only on patterns with no more detectors, so allowing
 * one more cannot change them.
 */
record SearchStage(StageContext context) {
    private static final int ROUNDS = 4;
    private static final int STARTS_PER_TASK = 12;
    private static final int NEIGHBOURS = 3;
    /** Factors on a probability: a lower gain is none, and a pattern with a lower share of the best is far behind. */
    private static final double IMPROVEMENT = 1 + 1e-6;

    private static final double FAR_BEHIND = 0.4;
    /** An unpromising pattern gets so many times fewer random starts. */
    private static final int STALE_DIVISOR = 5;
    /** Up to so many photons starts are cheap, and a late one still finds a rare best optimum now and then. */
    private static final int CHEAP_PHOTONS = 12;

    /** Before any search, patterns that spread their photons evenly are the likeliest to win. */
    private static final Comparator<PatternResult> MOST_PROMISING = Comparator.comparingDouble(
                    PatternResult::probability)
            .thenComparingDouble(PatternResult::bestFidelity)
            .reversed()
            .thenComparingInt(result -> result.pattern().counts().stream()
                    .mapToInt(count -> count * count)
                    .sum());

    /** The patterns in falling order of their prospects. */
    static List<DetectionPattern> byPromise(List<DetectionPattern> patterns, Results results) {
        return patterns.stream()
                .map(results::on)
                .sorted(MOST_PROMISING)
                .map(PatternResult::pattern)
                .toList();
    }

    Results run(SearchPhase phase, List<DetectionPattern> patterns, Results before) throws InterruptedException {
        Results results = before;
        for (List<DetectionPattern> group : byDetectors(patterns)) {
            results = halve(phase, group, results);
        }
        return results;
    }

    /** Ends with the fewest detectors that give a design; the patterns on more are then no longer considered. */
    Results untilFirstDesign(List<DetectionPattern> patterns, Results before) throws InterruptedException {
        Results results = before;
        for (List<DetectionPattern> group : byDetectors(patterns)) {
            results = halve(SearchPhase.OPEN, group, results);
            if (group.stream().map(results::on).anyMatch(result -> result.probability() > 0)) {
                return results.keeping(pattern -> !patterns.contains(pattern)
                        || pattern.detectors() <= group.get(0).detectors());
            }
        }
        return results;
    }

    private static Collection<List<DetectionPattern>> byDetectors(List<DetectionPattern> patterns) {
        return patterns.stream()
                .collect(Collectors.groupingBy(DetectionPattern::detectors, TreeMap::new, Collectors.toList()))
                .values();
    }

    private Results halve(SearchPhase phase, List<DetectionPattern> patterns, Results before)
            throws InterruptedException {
        List<DetectionPattern> left = byPromise(patterns, before);
        left = left.subList(0, budget(phase).affordable(left));
        Results results = before;
        Results earlier = before;
        for (int round = 0; round < ROUNDS; round++) {
            Set<DetectionPattern> stale = unpromising(left, round, earlier, results);
            earlier = results;
            results = round(phase, round, left, stale, results);
            left = byPromise(left, results).subList(0, Math.max(Math.min(left.size(), 3), (left.size() + 1) / 2));
        }
        return results;
    }

    /** The patterns that are far behind, or large ones that a round after their first has not improved. */
    private static Set<DetectionPattern> unpromising(
            List<DetectionPattern> patterns, int round, Results earlier, Results now) {
        double leader = now.keeping(
                        pattern -> pattern.detectors() <= patterns.get(0).detectors())
                .probability();
        return patterns.stream()
                .filter(pattern -> {
                    double own = now.on(pattern).probability();
                    boolean behind = round > 0 && own < FAR_BEHIND * leader;
                    boolean stuck = round > 1
                            && pattern.photons() > CHEAP_PHOTONS
                            && leader > 0
                            && own <= IMPROVEMENT * earlier.on(pattern).probability();
                    return behind || stuck;
                })
                .collect(Collectors.toSet());
    }

    private SearchBudget budget(SearchPhase phase) {
        return new SearchBudget(
                context.problem().signals(),
                context.problem().displaced(),
                context.problem().isExact(),
                context.request().effort() * phase.share());
    }

    private Results round(
            SearchPhase phase, int round, List<DetectionPattern> patterns, Set<DetectionPattern> stale, Results before)
            throws InterruptedException {
        String stage = "searching " + patterns.get(0).detectors() + "-detector patterns, round " + (round + 1) + " of "
                + ROUNDS;
        List<Workers.Task> tasks = new ArrayList<>();
        Map<DetectionPattern, PatternResult> reached = new LinkedHashMap<>();
        AtomicLong starts = new AtomicLong();
        for (DetectionPattern pattern : patterns) {
            int drawn = budget(phase).starts(pattern, patterns.size(), round);
            List<SearchTask> own = tasks(
                    phase,
                    round,
                    before.on(pattern),
                    before,
                    stale.contains(pattern) ? (drawn - 1) / STALE_DIVISOR + 1 : drawn);
            for (int number = 0; number < own.size(); number++) {
                int position = tasks.size() + 1;
                String key =
                        String.join(" ", phase.savedName(), context.problem().keyOf(pattern), round + "." + number);
                tasks.add(checkpointed(key, own.get(number), found -> {
                    reached.put(pattern, after(reached.getOrDefault(pattern, before.on(pattern)), found));
                    starts.addAndGet(found.starts());
                    context.run().control().progress(new Progress(stage, position, tasks.size()));
                }));
            }
        }
        context.run().inOrder(tasks.iterator());
        return before.with(reached.values()).plusStarts(starts.get());
    }

    private List<SearchTask> tasks(SearchPhase phase, int round, PatternResult own, Results all, int drawn) {
        Problem problem = context.problem();
        DetectionPattern pattern = own.pattern();
        List<BargmannState> seeds =
                new ArrayList<>(Seeds.fromNeighbours(pattern, problem.signals(), all.patterns(), NEIGHBOURS));
        if (round == 0) {
            seeds.addAll(0, own.seeds());
            seeds.addAll(0, Seeds.bySplitting(pattern, problem.signals(), all.patterns()));
        }
        Candidate incumbent = own.candidates().stream().findFirst().orElse(null);
        SplittableRandom random = new SplittableRandom(
                problem.seed() * 1_000_003 + (phase.savedName() + problem.keyOf(pattern) + round).hashCode());
        int total = seeds.size() + drawn;
        List<SearchTask> tasks = new ArrayList<>();
        for (int from = 0; from < total; from += STARTS_PER_TASK) {
            int to = Math.min(total, from + STARTS_PER_TASK);
            List<BargmannState> given = seeds.subList(Math.min(from, seeds.size()), Math.min(to, seeds.size()));
            tasks.add(new SearchTask(problem, pattern, given, incumbent, to - from - given.size(), random.nextLong()));
        }
        return tasks;
    }

    private Workers.Task checkpointed(String key, SearchTask task, Consumer<SearchTask.Found> then) {
        Run run = context.run();
        Optional<SearchTask.Found> saved = run.checkpoint().get(key, SearchTask.Found::read);
        return () -> {
            SearchTask.Found found = saved.isPresent() ? saved.get() : perform(task);
            boolean whole = !run.control().wasStopped();
            return () -> {
                if (whole && saved.isEmpty()) {
                    run.checkpoint().put(key, found, SearchTask.Found::write);
                }
                if (!found.designs().isEmpty()) {
                    context.onDesign().run();
                }
                then.accept(found);
            };
        };
    }

    private SearchTask.Found perform(SearchTask task) throws InterruptedException {
        Run run = context.run();
        WorkExecutor executor = run.executor();
        if (executor == null || run.control().shouldStop()) {
            return task.run(run.control(), context.onDesign());
        }
        return run.workers()
                .delegate(executor, RangeWorker.KIND, SearchWorker.encode(task), run.control())
                .map(answer -> Decoder.ofMessage(answer).decode(SearchTask.Found::read))
                .orElse(SearchTask.Found.NOTHING);
    }

    private PatternResult after(PatternResult before, SearchTask.Found found) {
        if (found.starts() == 0) {
            return before;
        }
        List<Candidate> designs = CandidateRanking.distinctOptima(
                CandidateRanking.merge(before.candidates(), found.designs(), context.top()));
        boolean certain = before.pattern().detectors() == 0 && !designs.isEmpty();
        return before.with(certain ? Evidence.certain() : before.evidence().examined(), designs)
                .reaching(found.bestFidelity());
    }
}
