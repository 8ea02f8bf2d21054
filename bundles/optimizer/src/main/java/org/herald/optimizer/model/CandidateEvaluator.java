package org.herald.optimizer.model;

import java.util.List;
import java.util.function.Function;
import org.herald.api.design.Candidate;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.Performance;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.state.BargmannState;
import org.herald.optimizer.state.CoreAmplitudes;
import org.herald.optimizer.state.HeraldedOverlap;
import org.herald.optimizer.state.Normalisation;
import org.herald.optimizer.state.OutputFrame;
import org.herald.optimizer.state.TargetResidual;

/** Works out the probability and fidelity of damped controls on one pattern. Not thread-safe. */
public final class CandidateEvaluator {
    private final CoreAmplitudes core;
    private final OutputFrame frame;
    private final Normalisation normalisation;
    private final Function<double[], Performance> unnormalised;

    public CandidateEvaluator(Problem problem, DetectionPattern pattern) {
        this(problem, CoreAmplitudes.of(problem.signals(), pattern, problem.displaced()));
    }

    public CandidateEvaluator(Problem problem, CoreAmplitudes core) {
        this.core = core;
        this.frame = OutputFrame.of(problem.target());
        this.normalisation = new Normalisation(core.modes(), core.isDisplaced());
        this.unnormalised = problem.isExact()
                ? finite(new TargetResidual(core, problem.target()))
                : general(HeraldedOverlap.of(core, problem.target()));
    }

    private static Function<double[], Performance> finite(TargetResidual residual) {
        return state -> {
            residual.evaluate(state);
            return new Performance(Math.exp(residual.logNorm()), Math.exp(residual.logOverlap() - residual.logNorm()));
        };
    }

    private static Function<double[], Performance> general(HeraldedOverlap overlap) {
        return state -> {
            overlap.evaluate(state);
            return new Performance(Math.exp(overlap.logNorm()), Math.exp(overlap.logFidelity()));
        };
    }

    /** For an exact problem, the control's signal part must be the target's squeezing and displacement. */
    public Candidate evaluate(BargmannState control, List<Double> damping) {
        double[] state = frame.undo(control.damped(damping)).interleaved(core.isDisplaced());
        Performance performance = unnormalised.apply(state);
        double probability = damping.isEmpty() ? 1 : performance.probability() * Math.exp(normalisation.logAt(state));
        return control.toCandidate(core.pattern(), probability, Math.min(1, performance.fidelity()), damping);
    }
}
