package org.herald.optimizer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.herald.api.design.Candidate;
import org.herald.api.design.Coverage;
import org.herald.api.design.DampingMethod;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.solver.PolynomialSolver;
import org.herald.api.solver.SolveOptions;
import org.herald.optimizer.control.ControlSystem;
import org.herald.optimizer.control.ControlSystems;
import org.herald.optimizer.damping.DampingSolver;
import org.herald.optimizer.goal.Target;
import org.herald.optimizer.problem.Appraiser;
import org.herald.optimizer.problem.Findings;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.run.Run;
import org.herald.optimizer.search.Contest;
import org.herald.optimizer.search.MultiStart;
import org.herald.optimizer.state.CoreAmplitudes;
import org.herald.optimizer.tracking.PatternRoots;
import org.herald.optimizer.tracking.RangeWorker;
import org.herald.optimizer.tracking.Tracking;

/** Takes a target's patterns through tracking and searching, what is likely to give a design first. */
final class Stages {
    /** So many of a pattern's best roots become starting points, if it is searched afterwards. */
    private static final int SEED_ROOTS = 24;

    private static final int SAMPLED_PATTERNS = 4;
    private static final int SAMPLED_PATHS = 600;

    private final Job job;
    private final Target target;
    private final Problem problem;
    private final Run run;
    private final PolynomialSolver solver;
    private final ControlSystems systems;
    private final Map<Findings, Route> routes = new LinkedHashMap<>();
    private final Set<Findings> searched = new LinkedHashSet<>();
    private final MultiStart multiStart;
    private long trackedPaths;
    private long failedPaths;

    Stages(Job job, Target target, Problem problem, Run run, PolynomialSolver solver, ControlSystems systems) {
        this.job = job;
        this.target = target;
        this.problem = problem;
        this.run = run;
        this.solver = solver;
        this.systems = systems;
        this.multiStart = new MultiStart(problem, job.request().effort(), run, routes.keySet());
    }

    Survey survey(PatternChoice choice) throws InterruptedException {
        Router router = new Router(problem, job.request().exhaustive(), systems);
        for (DetectionPattern pattern : choice.patterns()) {
            run.control().requireAlive();
            Findings findings = new Findings(pattern, job.options().top());
            findings.addSeeds(job.hints().stream()
                    .filter(hint -> hint.pattern().equals(pattern))
                    .limit(SEED_ROOTS)
                    .toList());
            routes.put(findings, router.route(findings));
        }
        announceCost(router.skippedPaths());
        long paths = router.skippedPaths()
                + systemsOf(on(Route.ROOTS, Route.UNLIKELY_ROOTS, Route.MANY_ROOTS))
                        .mapToLong(ControlSystem::rootBound)
                        .sum();
        searchByDetectors(Contest.FROM_ROOTS, track(on(Route.ROOTS), Long.MAX_VALUE), false);
        seedFromNearbyRoots();
        searchByDetectors(
                Contest.OPEN, on(Route.SEARCH, Route.SEARCH_FROM_ROOTS, Route.MANY_ROOTS), choice.fewestThatReach());
        searchByDetectors(Contest.FROM_SAMPLE, trackMany(), false);
        searchByDetectors(Contest.FROM_SPECIAL_ROOTS, track(on(Route.UNLIKELY_ROOTS), Long.MAX_VALUE), false);
        redampSearched();
        return new Survey(
                List.copyOf(routes.keySet()),
                new Coverage(
                        paths,
                        trackedPaths,
                        failedPaths,
                        multiStart.starts(),
                        run.control().wasStopped()));
    }

    private List<Findings> on(Route... wanted) {
        return routes.keySet().stream()
                .filter(findings -> List.of(wanted).contains(routes.get(findings)))
                .toList();
    }

    private Stream<ControlSystem> systemsOf(List<Findings> patterns) {
        return patterns.stream().map(findings -> systems.of(findings.pattern()));
    }

    private void announceCost(long skippedPaths) {
        List<ControlSystem> large = systemsOf(on(Route.MANY_ROOTS, Route.UNLIKELY_ROOTS))
                .filter(system -> system.pathCount() > Tracking.FEW_PATHS)
                .toList();
        if (!large.isEmpty()) {
            run.control()
                    .notice(PathCost.describe(
                            large,
                            skippedPaths,
                            job.request().exhaustive(),
                            run.workers().threads()));
        }
    }

    private List<Findings> trackMany() throws InterruptedException {
        List<Findings> ranked = MultiStart.ranked(on(Route.MANY_ROOTS));
        if (job.request().exhaustive()) {
            return track(ranked, Long.MAX_VALUE);
        }
        return track(ranked.stream().limit(SAMPLED_PATTERNS).toList(), (long)
                Math.ceil(SAMPLED_PATHS * job.request().effort()));
    }

    /** Returns the patterns that a search could still improve. */
    private List<Findings> track(List<Findings> patterns, long mostPaths) throws InterruptedException {
        Map<DetectionPattern, PatternRoots> found = roots(
                problem, patterns, mostPaths, system -> Math.max(job.options().top(), seedCount(system)));
        List<Findings> open = new ArrayList<>();
        for (Findings findings : patterns) {
            PatternRoots roots = found.get(findings.pattern());
            if (roots != null) {
                trackedPaths += roots.trackedPaths();
                failedPaths += roots.failedPaths();
                if (RootVerdict.enter(systems.of(findings.pattern()), roots, findings)) {
                    findings.addSeeds(roots.best().stream()
                            .limit(seedCount(systems.of(findings.pattern())))
                            .toList());
                    open.add(findings);
                }
            }
        }
        return open;
    }

    /** Roots are ranked with their silent entries at 0, so where there are any, the best is not yet known. */
    private static int seedCount(ControlSystem system) {
        return system.variables().hasSilentEntries() ? SEED_ROOTS : 1;
    }

    private Map<DetectionPattern, PatternRoots> roots(
            Problem exact, List<Findings> patterns, long mostPaths, Function<ControlSystem, Integer> keep)
            throws InterruptedException {
        RangeWorker worker = new RangeWorker(solver, systems, job.memory());
        return new Tracking(exact, run, worker, job.options().executor())
                .track(systemsOf(patterns)
                        .map(system ->
                                new Tracking.Share(system, Math.min(mostPaths, system.pathCount()), keep.apply(system)))
                        .toList());
    }

    private void seedFromNearbyRoots() throws InterruptedException {
        Map<Integer, List<Findings>> byPhotons = on(Route.SEARCH_FROM_ROOTS).stream()
                .collect(Collectors.groupingBy(
                        findings -> findings.pattern().photons(), TreeMap::new, Collectors.toList()));
        for (Map.Entry<Integer, List<Findings>> group : byPhotons.entrySet()) {
            Optional<Problem> nearby = target.nearby()
                    .apply(group.getKey())
                    .filter(state -> state.highestPhotonNumber() == group.getKey())
                    .map(problem::exactFor)
                    .filter(Problem::allowsOutputSqueezing);
            if (nearby.isPresent()) {
                Map<DetectionPattern, PatternRoots> found =
                        roots(nearby.get(), group.getValue(), Long.MAX_VALUE, system -> SEED_ROOTS);
                group.getValue()
                        .forEach(findings -> Optional.ofNullable(found.get(findings.pattern()))
                                .ifPresent(roots -> findings.addSeeds(roots.best())));
            }
        }
    }

    private void searchByDetectors(Contest contest, List<Findings> patterns, boolean fewestThatReach)
            throws InterruptedException {
        Map<Integer, List<Findings>> byDetectors = patterns.stream()
                .collect(Collectors.groupingBy(
                        findings -> findings.pattern().detectors(), TreeMap::new, Collectors.toList()));
        for (Map.Entry<Integer, List<Findings>> group : byDetectors.entrySet()) {
            multiStart.search(contest, group.getValue());
            searched.addAll(group.getValue());
            if (fewestThatReach && group.getValue().stream().anyMatch(findings -> findings.probability() > 0)) {
                routes.keySet().removeIf(findings -> findings.pattern().detectors() > group.getKey());
                return;
            }
        }
    }

    /** Searches always damp by the convex method; their designs get the request's own method here. */
    private void redampSearched() throws InterruptedException {
        if (problem.method() == DampingMethod.CONVEX) {
            return;
        }
        DampingSolver damper = problem.damper(
                solver,
                SolveOptions.DEFAULT
                        .withSeed(problem.seed())
                        .withThreads(run.workers().localThreads()));
        for (Findings findings : searched) {
            Appraiser appraiser = new Appraiser(problem, CoreAmplitudes.of(problem.signals(), findings.pattern()));
            List<Candidate> redamped = new ArrayList<>();
            for (Candidate candidate : findings.candidates()) {
                if (run.control().shouldStop()) {
                    return;
                }
                damper.optimise(candidate.b(), findings.pattern(), problem.limit())
                        .ifPresent(damping -> redamped.add(appraiser.appraise(candidate.b(), damping.x())));
            }
            findings.replace(redamped);
        }
    }
}
