package org.herald.optimizer.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.herald.api.ComplexMatrix;
import org.herald.api.Progress;
import org.herald.api.design.Candidate;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.problem.Findings;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.run.Run;
import org.herald.optimizer.run.Workers;

/**
 * The search stage of a run. Patterns on the same number of detectors compete in rounds, and after each round the better
 * half goes on. Such a contest draws only on those with fewer detectors, so allowing one more cannot change them.
 */
public final class MultiStart {
    private static final int ROUNDS = 4;
    private static final int STARTS_PER_JOB = 12;
    private static final int RIVALS = 3;

    /** Before any search, patterns that spread their photons evenly are the likeliest to win. */
    private static final Comparator<Findings> MOST_PROMISING = Comparator.comparingDouble(Findings::probability)
            .thenComparingDouble(Findings::bestFidelity)
            .reversed()
            .thenComparingInt(findings -> findings.pattern().counts().stream()
                    .mapToInt(count -> count * count)
                    .sum());

    private final Problem problem;
    private final double effort;
    private final Run run;
    private final Collection<Findings> all;
    private long starts;

    /** @param all every pattern of the run, as a source of starting points */
    public MultiStart(Problem problem, double effort, Run run, Collection<Findings> all) {
        this.problem = problem;
        this.effort = effort;
        this.run = run;
        this.all = all;
    }

    /** The local searches run so far. */
    public long starts() {
        return starts;
    }

    /** The patterns in falling order of their prospects. */
    public static List<Findings> ranked(Collection<Findings> patterns) {
        return patterns.stream().sorted(MOST_PROMISING).toList();
    }

    /** @param patterns all on the same number of detectors */
    public void search(Contest contest, List<Findings> patterns) throws InterruptedException {
        List<Findings> field = ranked(patterns);
        field = field.subList(
                0,
                budget(contest).affordable(field.stream().map(Findings::pattern).toList()));
        for (int round = 0; round < ROUNDS; round++) {
            playRound(contest, round, field);
            field = ranked(field).subList(0, Math.max(Math.min(field.size(), 3), (field.size() + 1) / 2));
        }
    }

    private SearchBudget budget(Contest contest) {
        return new SearchBudget(problem.signals(), effort * contest.share());
    }

    private void playRound(Contest contest, int round, List<Findings> field) throws InterruptedException {
        List<Workers.Task> tasks = new ArrayList<>();
        String stage = "searching " + field.get(0).pattern().detectors() + "-detector patterns, round " + (round + 1)
                + " of " + ROUNDS;
        for (Findings findings : field) {
            List<SearchJob> jobs = jobs(contest, round, findings, field.size());
            for (int number = 0; number < jobs.size(); number++) {
                int position = tasks.size() + 1;
                String key = String.join(" ", contest.name(), findings.pattern().toString(), round + "." + number);
                tasks.add(task(key, jobs.get(number), findings, () -> new Progress(stage, position, tasks.size())));
            }
        }
        run.inOrder(tasks.iterator());
    }

    private List<SearchJob> jobs(Contest contest, int round, Findings findings, int sharers) {
        DetectionPattern pattern = findings.pattern();
        List<ComplexMatrix> seeds = new ArrayList<>(Seeds.fromRivals(pattern, problem.signals(), all, RIVALS));
        if (round == 0) {
            seeds.addAll(0, findings.seeds());
            seeds.addAll(0, Seeds.bySplitting(pattern, problem.signals(), all));
        }
        Candidate incumbent = findings.candidates().stream().findFirst().orElse(null);
        SplittableRandom random =
                new SplittableRandom(problem.seed() * 1_000_003 + (contest.name() + pattern + round).hashCode());
        int total = seeds.size() + budget(contest).starts(pattern, sharers);
        List<SearchJob> jobs = new ArrayList<>();
        for (int from = 0; from < total; from += STARTS_PER_JOB) {
            int to = Math.min(total, from + STARTS_PER_JOB);
            List<ComplexMatrix> own = seeds.subList(Math.min(from, seeds.size()), Math.min(to, seeds.size()));
            jobs.add(new SearchJob(pattern, own, incumbent, to - from - own.size(), random.nextLong()));
        }
        return jobs;
    }

    private Workers.Task task(String key, SearchJob job, Findings findings, Supplier<Progress> progress) {
        Optional<SearchJob.Outcome> saved = run.checkpoint().get(key, SearchJob.Outcome::read);
        return () -> {
            SearchJob.Outcome outcome = saved.isPresent() ? saved.get() : job.run(problem, run.control());
            boolean whole = !run.control().wasStopped();
            return () -> {
                if (whole && saved.isEmpty()) {
                    run.checkpoint().put(key, outcome, SearchJob.Outcome::write);
                }
                enter(outcome, findings);
                run.control().progress(progress.get());
            };
        };
    }

    private void enter(SearchJob.Outcome outcome, Findings findings) {
        if (outcome.starts() > 0) {
            starts += outcome.starts();
            findings.add(outcome.found());
            findings.replace(SearchJob.distinct(findings.candidates()));
            findings.reached(outcome.bestFidelity());
        }
        if (!outcome.found().isEmpty()) {
            run.control().foundDesign();
        }
    }
}
