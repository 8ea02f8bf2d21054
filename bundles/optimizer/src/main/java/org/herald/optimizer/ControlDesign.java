package org.herald.optimizer;

import java.util.List;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.design.Candidate;
import org.herald.api.design.Coverage;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.PatternReport;
import org.herald.api.design.PatternStatus;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.solver.PolynomialSolver;
import org.herald.optimizer.damping.ConvexDamping;
import org.herald.optimizer.damping.Damping;
import org.herald.optimizer.problem.Findings;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.run.RunControl;
import org.herald.optimizer.state.ControlMatrices;
import org.herald.optimizer.state.Heralded;

/**
 * The best damping of a control matrix that the request gives.
 *
 * @param state the one that it heralds
 */
record ControlDesign(FockState state, Survey survey) {
    static ControlDesign of(Job job, ComplexMatrix b, PolynomialSolver solver, RunControl control, int threads)
            throws UnreachableTargetException, InterruptedException {
        DesignRequest request = job.request();
        DetectionPattern pattern = onlyPattern(request, b);
        double limit = Problem.limitOf(request);
        double signalSqueezing = ControlMatrices.signalSqueezing(b, b.size() - pattern.detectors());
        if (signalSqueezing >= 1) {
            throw new InvalidInputException(
                    "control.B is not physical at any damping: its signal block has the singular value "
                            + signalSqueezing + ", which must be below 1");
        }
        if (signalSqueezing >= limit) {
            throw Refusals.outputSqueezing(request, signalSqueezing, List.of(pattern));
        }
        FockState state = new ConvexDamping()
                .anyPhysical(b, pattern)
                .flatMap(x -> Heralded.of(ControlMatrices.damp(b, x), pattern))
                .orElseThrow(() -> refusal(
                        pattern, PatternStatus.UNREACHABLE, "it never occurs with this B; choose another pattern"))
                .state();
        Damping damping = Problem.of(request, state, job.pinned())
                .damper(solver, control.solveOptions(request.seed(), threads))
                .optimise(b, pattern, limit)
                .orElseThrow(() -> refusal(
                        pattern,
                        PatternStatus.NOT_FOUND,
                        control.wasStopped()
                                ? "the run was stopped before it found a damping"
                                : "no physical damping was found"));
        Findings findings = new Findings(pattern, 1);
        double probability = Heralded.of(ControlMatrices.damp(b, damping.x()), pattern)
                .map(Heralded::probability)
                .orElseThrow(
                        () -> refusal(pattern, PatternStatus.NOT_FOUND, "its probability is too small to represent"));
        findings.add(List.of(new Candidate(pattern, probability, 1, damping.x(), b, null)));
        findings.countConfigurations(1);
        if (damping.optimal()) {
            findings.exhaust("");
        } else {
            findings.explain("the damping is not proven to be the best");
        }
        return new ControlDesign(state, new Survey(List.of(findings), new Coverage(0, 0, 0, 0, control.wasStopped())));
    }

    private static DetectionPattern onlyPattern(DesignRequest request, ComplexMatrix b) {
        if (request.patterns().size() != 1) {
            throw new InvalidInputException("patterns: control.B needs exactly one pattern; got "
                    + request.patterns().size());
        }
        if (request.minFidelity() != null) {
            throw new InvalidInputException("minFidelity needs a target: control.B fixes the state");
        }
        DetectionPattern pattern = request.patterns().get(0);
        int signals = b.size() - pattern.detectors();
        if (signals < 1 || pattern.detectors() < 1) {
            throw new InvalidInputException("patterns: " + pattern + " does not fit a B of " + b.size()
                    + " modes, which needs at least one signal mode and one detector");
        }
        Limits.require(
                "the number of signal modes, B's modes less the pattern's detectors,", signals, Limits.SIGNAL_MODES);
        PatternChoice.requireAllowed(request, pattern, signals);
        return pattern;
    }

    private static UnreachableTargetException refusal(DetectionPattern pattern, PatternStatus status, String reason) {
        PatternReport report = new PatternReport(
                pattern, status, status == PatternStatus.UNREACHABLE ? Long.valueOf(0) : null, null, reason);
        return new UnreachableTargetException(
                "no set-up for pattern " + pattern + ": " + reason, List.of(report), null);
    }
}
