package org.herald.optimizer.lab;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.api.design.Candidate;
import org.herald.api.design.Coverage;
import org.herald.api.design.Design;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Outcome;
import org.herald.api.design.PatternReport;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.Setup;
import org.herald.api.simulation.Simulator;
import org.herald.optimizer.lossy.PatternFigures;
import org.herald.optimizer.lossy.Requirement;
import org.herald.optimizer.lossy.SetupStates;
import org.herald.optimizer.lossy.TrialCircuit;
import org.herald.optimizer.problem.Evidence;
import org.herald.optimizer.run.RunControl;
import org.herald.optimizer.state.BargmannState;
import org.herald.optimizer.verify.Rates;

/** Makes a result of a search's findings, or says why there is none. */
record LabResults(Simulator simulator, LabProblem problem, LabSearch.Findings findings, RunControl control) {
    /** A coupling to the signal below this is rounding, and no scale to divide by. */
    private static final double UNCOUPLED = 1e-6;

    /** Local searches prove nothing. */
    private static final Evidence SEARCHED = Evidence.unproven("");

    DesignResult result(int top) throws UnreachableTargetException, InterruptedException {
        DesignRequest request = problem.request();
        Double least = request.objective().minProbability();
        if (findings.designs().isEmpty()
                || (least != null && findings.designs().get(0).figures().probability() < least)) {
            throw unreachable();
        }
        List<String> notices = new ArrayList<>();
        LabVerifier verifier = new LabVerifier(simulator, problem, notices::add);
        UnconfirmedDesign unconfirmed = findings.designs().get(0);
        List<Outcome> outcomes = verifier.outcomes(unconfirmed);
        List<Candidate> candidates = new ArrayList<>(List.of(candidate(unconfirmed.setup(), outcomes.get(0))));
        // A candidate is one pattern, and could not show what a set of them is worth.
        int listed = request.objective().severalPatterns()
                ? 1
                : Math.min(top, findings.designs().size());
        for (int rank = 1; rank < listed && !control.shouldStop(); rank++) {
            UnconfirmedDesign other = findings.designs().get(rank);
            if (least == null || other.figures().probability() >= least) {
                candidates.add(candidate(other.setup(), verifier.runnerUp(other)));
            }
        }
        if (request.squeezingLimitDb().isEmpty()
                && unconfirmed.setup().maxSqueezingDb() > LabProblem.DEFAULT_LIMIT_DB - 1) {
            notices.add("Without maxSqueezingDb the search stops at " + (int) LabProblem.DEFAULT_LIMIT_DB
                    + " dB, and this design goes that far. Give your squeezers' limit.");
        }
        boolean known =
                request.imperfections().isEmpty() || outcomes.stream().allMatch(each -> each.withLoss() != null);
        OptionalDouble delivered = known
                ? OptionalDouble.of(outcomes.stream()
                        .mapToDouble(each -> each.delivered().probability())
                        .sum())
                : OptionalDouble.empty();
        Design design = new Design(
                candidates.get(0),
                SEARCHED.optimality(),
                unconfirmed.setup(),
                null,
                Rates.statesPerSecond(request, delivered),
                Rates.sources(request, delivered),
                null,
                outcomes);
        Coverage coverage = new Coverage(0, 0, 0, findings.starts(), control.wasStopped());
        notices.stream().distinct().forEach(control::notice);
        return new DesignResult(
                        request, verifier.target(unconfirmed, outcomes.get(0)), design, reports(), candidates, coverage)
                .withRemarks(
                        Stream.concat(control.remarks().stream(), notices.stream())
                                .distinct()
                                .toList(),
                        List.of());
    }

    /** With B scaled so that each detector's strongest coupling to the signal has the size 1. */
    private Candidate candidate(Setup setup, Outcome outcome) {
        BargmannState state = SetupStates.stateOf(setup);
        int signals = problem.signals();
        double[] lambda = new double[setup.modes()];
        for (int mode = 0; mode < lambda.length; mode++) {
            for (int signal = 0; signal < signals && mode >= signals; signal++) {
                lambda[mode] =
                        Math.max(lambda[mode], state.matrix().get(signal, mode).abs());
            }
            lambda[mode] = lambda[mode] > UNCOUPLED ? lambda[mode] : 1;
        }
        List<Double> damping = IntStream.range(signals, lambda.length)
                .mapToObj(mode -> lambda[mode] * lambda[mode])
                .toList();
        return state.damped(damping.stream().map(x -> 1 / x).toList())
                .toCandidate(
                        outcome.pattern(),
                        outcome.lossless().probability(),
                        outcome.lossless().fidelity(),
                        damping)
                .underLoss(outcome.withLoss());
    }

    /** A row for each pattern that was tried alone or is accepted, or that the budget or its size left out. */
    private List<PatternReport> reports() {
        List<PatternFigures> accepted = findings.designs().isEmpty()
                ? List.of()
                : findings.designs().get(0).outcomes();
        List<PatternReport> reports = new ArrayList<>();
        for (DetectionPattern pattern : findings.considered()) {
            Optional<TrialCircuit> alone = findings.designs().stream()
                    .map(UnconfirmedDesign::figures)
                    .filter(trial -> trial.patterns().equals(List.of(pattern)))
                    .findFirst()
                    .or(() -> findings.sets().stream()
                            .filter(set -> set.patterns().equals(List.of(pattern)))
                            .flatMap(set -> set.best().stream())
                            .findFirst());
            Optional<PatternFigures> share = accepted.stream()
                    .filter(each -> accepted.size() > 1 && each.pattern().equals(pattern))
                    .findFirst();
            if (share.isPresent()) {
                reports.add(Evidence.unproven("accepted")
                        .report(pattern, share.get().probability()));
            } else if (alone.isPresent()) {
                reports.add(report(pattern, alone.get()));
            } else if (!findings.reachable().contains(pattern)) {
                reports.add(Evidence.unexamined("too large").report(pattern, 0));
            } else if (!problem.request().objective().severalPatterns()) {
                String why = control.wasStopped() ? "" : "beyond the budget; list it, or raise effort";
                reports.add(Evidence.unexamined(why).report(pattern, 0));
            }
        }
        return reports;
    }

    private PatternReport report(DetectionPattern pattern, TrialCircuit trial) {
        boolean floored = problem.requirement() instanceof Requirement.Floor;
        if (problem.isNearlyMetBy(trial)) {
            String note = floored ? "" : quality(trial, RoundingMode.HALF_EVEN);
            return Evidence.unproven(note).report(pattern, trial.probability());
        }
        String nearest = floored
                ? quality(trial, RoundingMode.HALF_EVEN)
                : "probability " + digits(trial.probability(), RoundingMode.FLOOR);
        return Evidence.unproven("at best " + nearest).report(pattern, 0);
    }

    private String quality(TrialCircuit trial, RoundingMode rounding) {
        FigureOfMerit figure = problem.experiment().figure();
        return figure.label() + " " + digits(problem.experiment().quality().figureOf(trial.defect()), rounding)
                + figure.unit();
    }

    private static String digits(double value, RoundingMode rounding) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(4, rounding))
                .stripTrailingZeros()
                .toPlainString();
    }

    private UnreachableTargetException unreachable() {
        if (findings.nearest().isEmpty()) {
            String reason = control.wasStopped()
                    ? "the run was stopped before it had a design"
                    : "no set-up was found that shows any of these patterns often enough to judge it; try other patterns";
            return new UnreachableTargetException(reason, reports(), null);
        }
        TrialCircuit nearest = findings.nearest().get().figures();
        FigureOfMerit figure = problem.experiment().figure();
        boolean ofQuality = findings.designs().isEmpty() && problem.requirement() instanceof Requirement.Floor;
        String missed = ofQuality
                ? "reaches " + figure.floorKey() + "; the best found has the "
                        + quality(nearest, figure.higherIsBetter() ? RoundingMode.FLOOR : RoundingMode.CEILING)
                        + ". Relax " + figure.floorKey() + " to that or beyond"
                : "reaches minProbability" + (problem.floor().isPresent() ? " at this " + figure.label() : "")
                        + "; the best found has the probability " + digits(nearest.probability(), RoundingMode.FLOOR)
                        + ". Lower minProbability to that or below";
        boolean lossy = !problem.experiment().imperfections().isPerfect();
        String message = (control.wasStopped() ? "the run was stopped early, and " : "") + "no set-up was found that "
                + missed + (lossy && ofQuality ? ", or lose less light (the command tolerance says how much less)" : "")
                + (problem.request().patterns().isEmpty()
                        ? ", or allow other photons, detectors or squeezing"
                        : ", or allow other patterns or more squeezing");
        Double fidelity = ofQuality && figure instanceof FigureOfMerit.Fidelity
                ? problem.experiment().quality().figureOf(nearest.defect())
                : null;
        return new UnreachableTargetException(message, reports(), fidelity);
    }
}
