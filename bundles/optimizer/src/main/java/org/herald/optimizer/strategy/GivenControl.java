package org.herald.optimizer.strategy;

import java.util.List;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.design.Candidate;
import org.herald.api.design.DampingMethod;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.Goal;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.solver.PolynomialSolver;
import org.herald.api.solver.SolveOptions;
import org.herald.optimizer.damping.ConvexDamping;
import org.herald.optimizer.damping.Damping;
import org.herald.optimizer.plan.PatternChoice;
import org.herald.optimizer.problem.Evidence;
import org.herald.optimizer.problem.PatternResult;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.problem.Results;
import org.herald.optimizer.state.BargmannState;
import org.herald.optimizer.state.HeraldedOutput;

/**
 * The best damping of a control that the request gives.
 *
 * @param state the one that it heralds
 */
public record GivenControl(FockState state, Results results) {
    public static GivenControl design(
            DesignRequest request, Goal.Control goal, PolynomialSolver solver, SolveOptions options)
            throws UnreachableTargetException, InterruptedException {
        BargmannState control = new BargmannState(goal.b(), goal.beta());
        DetectionPattern pattern = onlyPattern(request, control);
        requireWithinLimit(request, pattern, control.strongestSqueezing(control.modes() - pattern.detectors()));
        FockState state = new ConvexDamping()
                .anyPhysical(control, pattern)
                .flatMap(x -> HeraldedOutput.of(control.damped(x), pattern))
                .orElseThrow(() ->
                        refusal(pattern, Evidence.unreachable("it never occurs with this B; choose another pattern")))
                .state();
        Problem problem = Problem.of(request, state, 0, control.isDisplaced());
        Damping damping = problem.damper(solver, options)
                .optimise(control, pattern, problem.limit())
                .orElseThrow(() -> refusal(
                        pattern,
                        Evidence.unproven(
                                options.monitor().isStopRequested()
                                        ? "the run was stopped before it found a damping"
                                        : "no physical damping was found")));
        double probability = HeraldedOutput.of(control.damped(damping.x()), pattern)
                .map(HeraldedOutput::probability)
                .orElseThrow(() -> refusal(pattern, Evidence.unproven("its probability is too small to represent")));
        Evidence evidence = damping.optimal()
                ? Evidence.solved(1, "")
                : Evidence.unproven("the damping is not proven to be the best").withConfigurations(1);
        Candidate design = control.toCandidate(pattern, probability, 1, damping.x());
        return new GivenControl(
                state, Results.NONE.with(List.of(PatternResult.of(pattern, evidence, List.of(design)))));
    }

    private static void requireWithinLimit(DesignRequest request, DetectionPattern pattern, double signalSqueezing)
            throws UnreachableTargetException {
        if (signalSqueezing >= 1) {
            throw new InvalidInputException(
                    "control.B is not physical at any damping: its signal block has the singular value "
                            + signalSqueezing + ", which must be below 1");
        }
        if (signalSqueezing >= Problem.limitOf(request)) {
            throw refusal(
                    pattern,
                    Evidence.unreachable(Problem.outputSqueezingReason(request, signalSqueezing)
                            + "; raise that, or weaken the signal block of B"));
        }
    }

    private static DetectionPattern onlyPattern(DesignRequest request, BargmannState control) {
        if (request.patterns().size() != 1) {
            throw new InvalidInputException("patterns: control.B needs exactly one pattern; got "
                    + request.patterns().size());
        }
        if (request.minFidelity() != null) {
            throw new InvalidInputException("minFidelity needs a target: control.B fixes the state");
        }
        if (control.isDisplaced()
                && (Boolean.FALSE.equals(request.displacements()) || request.method() == DampingMethod.POLYNOMIAL)) {
            throw new InvalidInputException("control.beta needs displacements, which "
                    + (request.method() == DampingMethod.POLYNOMIAL
                            ? "method: polynomial does not have"
                            : "the request rules out"));
        }
        DetectionPattern pattern = request.patterns().get(0);
        int signals = control.modes() - pattern.detectors();
        if (signals < 1 || pattern.detectors() < 1) {
            throw new InvalidInputException("patterns: " + pattern + " does not fit a B of " + control.modes()
                    + " modes, which needs at least one signal mode and one detector");
        }
        Limits.require(
                "the number of signal modes, B's modes less the pattern's detectors,", signals, Limits.SIGNAL_MODES);
        PatternChoice.requireAllowed(request, pattern, signals);
        return pattern;
    }

    private static UnreachableTargetException refusal(DetectionPattern pattern, Evidence evidence) {
        return new UnreachableTargetException(
                "no set-up for pattern " + pattern + ": " + evidence.reason(),
                List.of(evidence.report(pattern, 0)),
                null);
    }
}
