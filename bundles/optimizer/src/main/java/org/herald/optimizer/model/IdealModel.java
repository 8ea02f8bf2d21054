package org.herald.optimizer.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.herald.api.Complex;
import org.herald.api.design.Candidate;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.damping.ConvexDamping;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.search.Model;
import org.herald.optimizer.search.MultiStart;
import org.herald.optimizer.state.BargmannState;
import org.herald.optimizer.state.CoreAmplitudes;
import org.herald.optimizer.state.Normalisation;
import org.herald.optimizer.state.OutputFrame;

/**
 * ln p_S on one pattern, without loss, over all Gaussian states within the squeezing limit. A point is that of a
 * {@link SqueezingChart}, followed by the modes' means in the target's {@link OutputFrame} if they may be displaced.
 * Subclasses say what is asked of the heralded state.
 */
public abstract sealed class IdealModel implements Model<Candidate> permits ExactTargetModel, FidelityFloorModel {
    /** On the limit the chart has no slope outwards or inwards, so a start is damped this much further. */
    private static final double START_DAMPING = 0.97;

    private final Problem problem;
    private final CoreAmplitudes core;
    private final int modes;
    private final SqueezingChart chart;
    private final OutputFrame frame;
    private final Normalisation normalisation;
    private final CandidateEvaluator evaluator;
    private final double[] state;
    private final double[] derivative;
    private final double[] means;
    private double[] matrix = {};

    IdealModel(Problem problem, CoreAmplitudes core) {
        this.problem = problem;
        this.core = core;
        this.modes = core.modes();
        this.chart = new SqueezingChart(modes, problem.limit());
        this.frame = OutputFrame.of(problem.target());
        this.normalisation = new Normalisation(modes, core.isDisplaced());
        this.evaluator = new CandidateEvaluator(problem, core);
        this.state = new double[core.stateLength()];
        this.derivative = new double[state.length];
        this.means = new double[core.isDisplaced() ? 2 * modes : 0];
    }

    public static IdealModel of(Problem problem, DetectionPattern pattern) {
        return problem.isExact()
                ? new ExactTargetModel(problem, coreOf(problem, pattern))
                : new FidelityFloorModel(problem, pattern);
    }

    static CoreAmplitudes coreOf(Problem problem, DetectionPattern pattern) {
        return CoreAmplitudes.forManyStates(problem.signals(), pattern, problem.displaced());
    }

    /** The objective without the Gaussian state's normalisation, at a state in the output frame. */
    abstract double evaluateHeralded(double[] gaussian, double[] constraints);

    /** Overwrites {@code slopes} with the (Γ, γ) for which the weighted sum changes by Re(tr Γ dA + γ·db). */
    abstract void differentiateHeralded(double[] gaussian, double objectiveWeight, double[] weights, double[] slopes);

    /** The state to design from, for the last one; empty if the constraints cannot be met near it. */
    abstract Optional<BargmannState> feasibleNear(BargmannState last);

    /** The fidelity at a point whose largest constraint has this value, where that tells; else 0. */
    public abstract double fidelityAt(double excess);

    @Override
    public final int dimension() {
        return chart.dimension() + means.length;
    }

    @Override
    public final double evaluate(double[] point, double[] constraints) {
        matrix = chart.stateAt(point);
        frame.apply(modes, matrix, state);
        System.arraycopy(point, chart.dimension(), means, 0, means.length);
        fillLinearTerm();
        double logFactor = normalisation.logAt(state);
        if (Double.isNaN(logFactor)) {
            return Double.NaN;
        }
        double objective = evaluateHeralded(state, constraints) + logFactor;
        return problem.pinned() ? objective - chart.pinPenalty() : objective;
    }

    /** b = d − A d*. */
    private void fillLinearTerm() {
        for (int row = 0, at = 0; row < means.length; row += 2) {
            double re = means[row];
            double im = means[row + 1];
            for (int column = 0; column < means.length; column += 2, at += 2) {
                re -= state[at] * means[column] + state[at + 1] * means[column + 1];
                im -= state[at + 1] * means[column] - state[at] * means[column + 1];
            }
            state[matrix.length + row] = re;
            state[matrix.length + row + 1] = im;
        }
    }

    @Override
    public final void differentiate(double objectiveWeight, double[] weights, double[] gradient) {
        differentiateHeralded(state, objectiveWeight, weights, derivative);
        normalisation.addDerivative(objectiveWeight, derivative);
        pullBackLinearTerm(gradient);
        frame.pullBack(modes, matrix, derivative);
        chart.pullBack(derivative, gradient);
        if (problem.pinned()) {
            chart.addPinGradient(-objectiveWeight, gradient);
        }
    }

    /** Through db = dd − A dd* − dA d*, γ gives the means the slope γ − conj(Aγ), and Γ loses the symmetric part of γ d†. */
    private void pullBackLinearTerm(double[] gradient) {
        int gamma = matrix.length;
        for (int row = 0, at = 0; row < means.length; row += 2) {
            double re = derivative[gamma + row];
            double im = -derivative[gamma + row + 1];
            for (int column = 0; column < means.length; column += 2, at += 2) {
                double gammaRe = derivative[gamma + column];
                double gammaIm = derivative[gamma + column + 1];
                re -= state[at] * gammaRe - state[at + 1] * gammaIm;
                im -= state[at] * gammaIm + state[at + 1] * gammaRe;
                double halfRe = (gammaRe * means[row] + gammaIm * means[row + 1]) / 2;
                double halfIm = (gammaIm * means[row] - gammaRe * means[row + 1]) / 2;
                int mirrored = column * modes + row;
                derivative[at] -= halfRe;
                derivative[at + 1] -= halfIm;
                derivative[mirrored] -= halfRe;
                derivative[mirrored + 1] -= halfIm;
            }
            gradient[chart.dimension() + row] = re;
            gradient[chart.dimension() + row + 1] = im;
        }
    }

    @Override
    public final double[] randomPoint(SplittableRandom random) {
        double spread = random.nextDouble(0.25, 0.5) / Math.sqrt(modes);
        double[] point = Arrays.copyOf(MultiStart.shaken(new double[chart.dimension()], random, spread), dimension());
        // The share of each detector's count that comes from its displacement, as an amplitude.
        double coherent = means.length == 0 ? 0 : random.nextDouble();
        for (int at = 0; at < means.length; at++) {
            int photons = at / 2 < core.signals() ? 1 : core.pattern().count(at / 2 - core.signals());
            point[chart.dimension() + at] = coherent * Math.sqrt(photons / 2.0) * random.nextGaussian();
        }
        return point;
    }

    @Override
    public final double[] pointOf(Candidate start) {
        BargmannState damped = BargmannState.controlOf(start)
                .damped(start.damping().stream().map(x -> x * START_DAMPING).toList());
        double[] point = Arrays.copyOf(chart.pointOf(damped.matrix()), dimension());
        if (means.length > 0) {
            double[] own = Complex.interleave(frame.undo(damped).displacements());
            System.arraycopy(own, 0, point, chart.dimension(), own.length);
        }
        return point;
    }

    @Override
    public final Optional<Candidate> design() throws InterruptedException {
        Optional<BargmannState> control = feasibleNear(BargmannState.fromInterleaved(modes, state))
                .map(feasible -> frame.restore(feasible).normalised(problem.signals()));
        return control.isEmpty() ? Optional.empty() : damped(control.get()).filter(problem::isMetBy);
    }

    @Override
    public final double objectiveOf(Candidate design) {
        return problem.isMetBy(design) ? Math.log(design.probability()) : Double.NEGATIVE_INFINITY;
    }

    /** A control at its best damping, whatever its fidelity; empty if it cannot be kept within the limit. */
    public final Optional<Candidate> damped(BargmannState control) throws InterruptedException {
        if (core.pattern().detectors() == 0) {
            // The chart reaches the limit itself, which the damping's barrier would refuse for rounding.
            double excess = control.strongestSqueezing(modes) / problem.limit() - 1;
            boolean allowed = excess <= 1e-14 && (!problem.pinned() || excess > -1e-9);
            return allowed ? Optional.of(evaluator.evaluate(control, List.of())) : Optional.empty();
        }
        return problem.pin(new ConvexDamping())
                .optimise(control, core.pattern(), problem.limit())
                .map(damping -> evaluator.evaluate(control, damping.x()));
    }
}
