package org.herald.optimizer.problem;

import java.util.List;
import java.util.function.Function;
import org.herald.api.ComplexMatrix;
import org.herald.api.design.Candidate;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.Performance;
import org.herald.optimizer.state.ControlMatrices;
import org.herald.optimizer.state.CoreAmplitudes;
import org.herald.optimizer.state.HeraldedState;
import org.herald.optimizer.state.Normalisation;
import org.herald.optimizer.state.OutputFrame;
import org.herald.optimizer.state.TargetResidual;

/** Works out the probability and fidelity of damped control matrices on one pattern. Not thread-safe. */
public final class Appraiser {
    private final DetectionPattern pattern;
    private final OutputFrame frame;
    private final Normalisation normalisation;
    private final Function<double[], Performance> unnormalised;

    public Appraiser(Problem problem, CoreAmplitudes core) {
        this.pattern = core.pattern();
        this.frame = new OutputFrame(problem.target().squeezing());
        this.normalisation = new Normalisation(core.modes());
        this.unnormalised = problem.isExact()
                ? finite(new TargetResidual(core, problem.target()))
                : general(HeraldedState.of(core, problem.target()));
    }

    private static Function<double[], Performance> finite(TargetResidual residual) {
        return a -> {
            residual.evaluate(a);
            return new Performance(Math.exp(residual.logNorm()), Math.exp(residual.logOverlap() - residual.logNorm()));
        };
    }

    private static Function<double[], Performance> general(HeraldedState state) {
        return a -> {
            state.evaluate(a);
            return new Performance(Math.exp(state.logNorm()), Math.exp(state.logFidelity()));
        };
    }

    /** For an exact problem, B's signal block must be the target's squeezing. */
    public Candidate appraise(ComplexMatrix b, List<Double> damping) {
        double[] a = frame.apply(ControlMatrices.damp(b, damping)).interleaved();
        Performance performance = unnormalised.apply(a);
        double probability = performance.probability() * Math.exp(normalisation.logAt(a));
        return new Candidate(pattern, probability, Math.min(1, performance.fidelity()), damping, b, null);
    }
}
