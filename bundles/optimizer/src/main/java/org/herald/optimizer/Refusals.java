package org.herald.optimizer;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.herald.api.design.PatternReport;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.plan.Plan;
import org.herald.optimizer.problem.Evidence;
import org.herald.optimizer.problem.PatternResult;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.problem.Results;
import org.jspecify.annotations.Nullable;

/** Says why a request has no design. {@link Advice} adds what to relax. */
final class Refusals {
    private static final int MOST_REASONS = 3;

    /** A refusal that says nothing about the request, so that there is nothing to advise. */
    static final class StoppedException extends UnreachableTargetException {
        private static final long serialVersionUID = 1;

        StoppedException(List<PatternReport> patterns, @Nullable Double bestFidelity) {
            super("the run was stopped before it found a design; give it more time", patterns, bestFidelity);
        }
    }

    private Refusals() {}

    static void requireRoomForOutputSqueezing(Plan plan, List<DetectionPattern> patterns)
            throws UnreachableTargetException {
        if (plan.problem().isExact() && !plan.problem().allowsOutputSqueezing()) {
            Evidence evidence = Evidence.unreachable("the output squeezing is above the limit");
            throw new UnreachableTargetException(
                    Problem.outputSqueezingReason(
                            plan.request(),
                            Math.tanh(Math.abs(plan.problem().target().squeezing()))),
                    patterns.stream()
                            .map(pattern -> evidence.report(pattern, 0))
                            .toList(),
                    null);
        }
    }

    static UnreachableTargetException noDesign(Plan plan, Results results, boolean stopped) {
        double fidelity = results.patterns().stream()
                .mapToDouble(PatternResult::bestFidelity)
                .max()
                .orElse(0);
        if (stopped) {
            return new StoppedException(results.reports(), fidelity > 0 ? fidelity : null);
        }
        String message;
        if (fidelity > 0) {
            message = "no set-up was found with a fidelity of " + plan.problem().floor() + "; the best found is "
                    + roundedDown(fidelity, 6);
        } else if (results.patterns().isEmpty()) {
            message = nothingToTry(plan);
        } else {
            message = (results.evidence().isProven()
                            ? "no pattern reaches the target"
                            : "no set-up was found that reaches the target")
                    + reasons(results);
        }
        return new UnreachableTargetException(message, results.reports(), fidelity > 0 ? fidelity : null);
    }

    private static String nothingToTry(Plan plan) {
        int most = plan.photonNumbers().isEmpty() ? 0 : Collections.max(plan.photonNumbers());
        double bound = plan.scansPhotons() ? plan.fidelityBound() : 1;
        return bound < plan.problem().floor()
                ? "no state that " + most + " photons (maxPhotons) or fewer can herald was found with a fidelity of "
                        + plan.problem().floor() + "; the closest has " + roundedDown(bound, 6)
                : "the detectors cannot show any pattern that could reach the target";
    }

    /** To at least so many decimals, and three digits of the infidelity; asking for the printed value then succeeds. */
    static double roundedDown(double fidelity, int decimals) {
        double scale =
                Math.pow(10, Math.min(12, Math.max(decimals, decimals / 2 - Math.floor(Math.log10(1 - fidelity)))));
        return Math.floor(fidelity * scale) / scale;
    }

    private static String reasons(Results results) {
        List<PatternReport> explained = results.reports().stream()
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
}
