package org.herald.optimizer;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.herald.api.Limits;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.Goal;
import org.herald.api.design.Optimality;
import org.herald.api.design.PatternReport;
import org.herald.api.design.PatternStatus;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.Squeezer;
import org.herald.optimizer.goal.Target;
import org.herald.optimizer.problem.Findings;
import org.herald.optimizer.problem.Problem;

/** Says why a request has no design, and what to relax. */
final class Refusals {
    private static final int MOST_REASONS = 3;

    private Refusals() {}

    static UnreachableTargetException outputSqueezing(
            DesignRequest request, double singularValue, List<DetectionPattern> patterns) {
        String message = String.format(
                Locale.ROOT,
                "the output squeezing alone takes %.4g dB, and the limit is %.4g dB; raise maxSqueezingDb%s",
                Squeezer.ofTanh(singularValue).decibels(),
                request.squeezingLimitDb().orElse(Double.POSITIVE_INFINITY),
                request.goal() instanceof Goal.Control
                        ? " or weaken the signal block of B"
                        : ", squeeze the target less, or set minFidelity");
        return new UnreachableTargetException(
                message,
                patterns.stream()
                        .map(pattern -> new PatternReport(
                                pattern,
                                PatternStatus.UNREACHABLE,
                                0L,
                                null,
                                "the output squeezing is above the limit"))
                        .toList(),
                null);
    }

    static UnreachableTargetException noDesign(Problem problem, Target target, PatternChoice choice, Survey survey) {
        double fidelity = survey.findings().stream()
                .mapToDouble(Findings::bestFidelity)
                .max()
                .orElse(0);
        String message;
        if (survey.coverage().stoppedEarly()) {
            message = "the run was stopped before it found a design; give it more time";
        } else if (fidelity > 0) {
            // Rounded down, so that asking for the printed value succeeds.
            double scale = Math.pow(10, Math.min(12, Math.max(6, 3 - Math.floor(Math.log10(1 - fidelity)))));
            message = "no set-up was found with a fidelity of " + problem.floor() + "; the best found is "
                    + Math.floor(fidelity * scale) / scale
                    + ". Lower minFidelity, or allow more detectors, photons or squeezing";
        } else {
            message = (survey.optimality() == Optimality.GLOBAL
                            ? "no pattern reaches the target"
                            : "no set-up was found that reaches the target")
                    + reasons(survey) + ". " + advice(problem, target, choice);
        }
        return new UnreachableTargetException(message, survey.reports(), fidelity > 0 ? fidelity : null);
    }

    private static String reasons(Survey survey) {
        List<PatternReport> explained = survey.reports().stream()
                .filter(report -> !report.note().isEmpty())
                .toList();
        String last = explained.stream()
                .skip(Math.max(0, explained.size() - MOST_REASONS))
                .map(report -> report.pattern() + ": " + report.note())
                .collect(Collectors.joining("; "));
        return last.isEmpty()
                ? ""
                : ". " + last
                        + (explained.size() > MOST_REASONS
                                ? "; and " + (explained.size() - MOST_REASONS) + " more patterns"
                                : "");
    }

    private static String advice(Problem problem, Target target, PatternChoice choice) {
        int highest = target.state().highestPhotonNumber();
        if (!problem.isExact()) {
            return "Detect an " + (highest % 2 == 0 ? "even" : "odd") + " number of photons";
        }
        if (problem.signals() > 1) {
            return "Set minFidelity, allow more detectors, or try detecting more photons than the target has (photons: "
                    + (Math.max(highest, target.photons()) + 2) + ")";
        }
        int needed = PatternChoice.detectorsForAnyTarget(highest);
        return choice.detectors() < needed && needed <= Limits.SEARCHED_DETECTORS
                ? "Allow " + needed + " detectors (heraldingModes), or set minFidelity"
                : "Allow other patterns, with " + highest + " photons in all, or set minFidelity";
    }
}
