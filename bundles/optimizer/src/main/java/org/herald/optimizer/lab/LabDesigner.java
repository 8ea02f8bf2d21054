package org.herald.optimizer.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.herald.api.design.Candidate;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.Objective;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.hardware.HardwareExporter;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.simulation.Simulator;
import org.herald.optimizer.goal.Dust;
import org.herald.optimizer.goal.NamedStates;
import org.herald.optimizer.lossy.PatternFigures;
import org.herald.optimizer.lossy.Requirement;
import org.herald.optimizer.run.Run;
import org.herald.optimizer.state.BargmannState;

/**
 * The way into this package, for one call.
 *
 * @param top how many candidates a result lists
 */
public record LabDesigner(
        HardwareExporter exporter, Simulator simulator, LosslessDesigns lossless, Host host, Run run, int top) {
    /** As a floor's shortfall; about 1e-6 in the fidelity, which is as near as a search for the best one gets. */
    private static final double NEARLY_EXACT = 1e-2;

    /**
     * The host's own limit.
     *
     * @param check refuses patterns that are beyond it
     */
    public record Host(int mostPhotons, Consumer<List<DetectionPattern>> check) {}

    /** A rotation alone needs no search: for a single pattern it is the signal's output phase. */
    public static boolean isNeededFor(DesignRequest request) {
        Objective objective = request.objective();
        return request.goal() instanceof Goal.Figure
                || objective.optimiseUnderLoss()
                || objective.severalPatterns()
                || objective.minProbability() != null;
    }

    public DesignResult design(DesignRequest request) throws UnreachableTargetException, InterruptedException {
        LabProblem problem = problem(request);
        LabSearch.Findings findings = search(problem, List.of(), request.effort(), "");
        return result(problem, likeliestIfExact(problem, findings));
    }

    /** Where the exact target comes more often than was asked, the best fidelity is a tie that the probability decides. */
    private LabSearch.Findings likeliestIfExact(LabProblem problem, LabSearch.Findings findings)
            throws InterruptedException {
        if (!(problem.requirement() instanceof Requirement.Rate rate)
                || !(problem.experiment().figure() instanceof FigureOfMerit.Fidelity)
                || findings.designs().isEmpty()) {
            return findings;
        }
        Requirement exact = new Requirement.Floor(problem.experiment().quality().defectOf(LabProblem.EXACT_FIDELITY));
        if (exact.shortfall(findings.designs().get(0).figures()) > NEARLY_EXACT) {
            return findings;
        }
        LabSearch.Findings likeliest = search(
                problem.withRequirement(exact),
                findings.leadingDesigns(),
                problem.request().effort(),
                "exact target: ");
        boolean oftenEnough = !likeliest.designs().isEmpty()
                && rate.shortfall(likeliest.designs().get(0).figures()) <= 0;
        return oftenEnough ? likeliest.after(findings) : findings;
    }

    LabProblem problem(DesignRequest request) {
        return LabProblem.of(request, figureOf(request.goal()), exporter);
    }

    private FigureOfMerit figureOf(Goal goal) {
        if (goal instanceof Goal.Figure judged) {
            return judged.figure();
        }
        if (goal instanceof Goal.Named named) {
            return new FigureOfMerit.Fidelity(NamedStates.expansion(named));
        }
        Dust dust = Dust.of(((Goal.Superposition) goal).state());
        dust.notice().ifPresent(run.control()::remark);
        return new FigureOfMerit.Fidelity(dust.cleaned());
    }

    /**
     * @param known see {@link LabSearch#search}
     * @param label starts each stage's name in the reports of progress
     */
    LabSearch.Findings search(LabProblem problem, List<UnconfirmedDesign> known, double effort, String label)
            throws InterruptedException {
        run.control().requireAlive();
        LabSearch search = new LabSearch(problem, host.mostPhotons, run, label);
        host.check.accept(search.acceptable());
        List<UnconfirmedDesign> starts = new ArrayList<>(known);
        if (effort > 0) {
            starts.addAll(ordinaryDesigns(problem));
        }
        return search.search(starts, effort, lossless);
    }

    DesignResult result(LabProblem problem, LabSearch.Findings findings)
            throws UnreachableTargetException, InterruptedException {
        run.control().requireAlive();
        return new LabResults(simulator, problem, findings, run.control()).result(top);
    }

    /** Where the request less its objective is the same problem on one pattern, its design is not to be undercut. */
    private List<UnconfirmedDesign> ordinaryDesigns(LabProblem problem) throws InterruptedException {
        DesignRequest request = problem.request();
        List<DetectionPattern> plain = request.patterns().stream()
                .filter(pattern -> !pattern.counts().contains(0))
                .filter(pattern -> request.photons() == null || request.photons() == pattern.photons())
                .toList();
        if (request.goal() instanceof Goal.Figure
                || !(problem.requirement() instanceof Requirement.Floor)
                || !problem.experiment().imperfections().isPerfect()
                || (plain.isEmpty() && !request.patterns().isEmpty())) {
            return List.of();
        }
        List<UnconfirmedDesign> leadingDesigns = new ArrayList<>();
        for (Candidate candidate : lossless.candidates(
                request.toBuilder()
                        .objective(Objective.LOSSLESS)
                        .patterns(plain)
                        .build(),
                1)) {
            leadingDesigns.add(new UnconfirmedDesign(
                    problem.source()
                            .decomposition()
                            .apply(candidate.a())
                            .withDisplacements(BargmannState.dampedOf(candidate).displacements()),
                    List.of(new PatternFigures(candidate.pattern(), 0, candidate.probability(), 0))));
        }
        return leadingDesigns;
    }
}
