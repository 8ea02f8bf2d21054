package org.herald.optimizer.strategy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.design.Candidate;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.linalg.SymmetricEigen;
import org.herald.linalg.Vectors;
import org.herald.optimizer.damping.Damping;
import org.herald.optimizer.damping.DampingSolver;
import org.herald.optimizer.model.CandidateEvaluator;
import org.herald.optimizer.problem.Evidence;
import org.herald.optimizer.problem.PatternResult;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.state.BargmannState;
import org.herald.optimizer.state.Normalisation;
import org.herald.optimizer.state.OutputFrame;

/**
 * The best design on the pattern (1). Its detector's own entry s of A is free, but (A, b) is linear in s and λ = √X, and
 * ln p_S is concave in them. The ellipsoid method finds that maximum together with an upper bound, which proves it.
 */
final class SinglePhoton {
    private static final DetectionPattern PATTERN = DetectionPattern.of(1);
    private static final int VARIABLES = 3;
    private static final int MOST_CUTS = 4_000;

    /** In ln p_S: where the cuts end, and how near the bound a design counts as the best. */
    private static final double CONVERGED = 1e-11;

    private static final double OPTIMAL = 1e-8;

    private final BargmannState control;
    private final double limit;
    private final int detector;
    private final Normalisation normalisation;
    /** λ, Re s and Im s; the ellipsoid is this centre plus its axes times any vector of length up to 1. */
    private final double[] centre = {0.5, 0, 0};

    private final double[][] axes = {{2, 0, 0}, {0, 2, 0}, {0, 0, 2}};
    private double[] best = {};
    private double bestLogWeight = Double.NEGATIVE_INFINITY;
    private double upperBound = Double.POSITIVE_INFINITY;

    private SinglePhoton(BargmannState control, double limit) {
        this.control = control;
        this.limit = limit;
        this.detector = control.modes() - 1;
        this.normalisation = new Normalisation(control.modes(), true);
    }

    /** For an exact target of at most one photon, on any number of signal modes. */
    static PatternResult design(Problem problem, DampingSolver damper) throws InterruptedException {
        BargmannState plain = OutputFrame.of(problem.target())
                .restore(coreControl(problem.target()))
                .normalised(problem.signals());
        SinglePhoton search = new SinglePhoton(plain, problem.limit());
        search.maximise();
        BargmannState chosen = plain;
        Optional<Damping> damping = damper.optimise(plain, PATTERN, problem.limit());
        if (search.best.length > 0
                && damping.filter(own -> own.logWeight() >= search.bestLogWeight - 10 * CONVERGED)
                        .isEmpty()) {
            chosen = search.withOwnEntry(
                    plain, new Complex(search.best[1], search.best[2]).times(1 / (search.best[0] * search.best[0])));
            damping = damper.optimise(chosen, PATTERN, problem.limit());
        }
        if (damping.isEmpty()) {
            return PatternResult.of(PATTERN, Evidence.unproven("no physical damping was found"), List.of());
        }
        Candidate design = new CandidateEvaluator(problem, PATTERN)
                .evaluate(chosen, damping.get().x());
        Evidence evidence = damping.get().logWeight() >= search.upperBound - OPTIMAL
                ? Evidence.solved(1, "")
                : Evidence.unproven("its spare parameter is not proven to be the best");
        return PatternResult.of(PATTERN, evidence, List.of(design));
    }

    /** The detector's couplings are the amplitudes of one photon in each signal mode, and its β that of none. */
    private static BargmannState coreControl(FockState target) {
        int signals = target.modes();
        IntFunction<Complex> amplitude = mode -> target.amplitude(
                IntStream.range(0, signals).map(other -> other == mode ? 1 : 0).toArray());
        return BargmannState.of(ComplexMatrix.of(
                        signals + 1,
                        (row, column) -> (row == signals) == (column == signals)
                                ? Complex.ZERO
                                : amplitude.apply(Math.min(row, column))))
                .withLinear(mode -> mode == signals ? amplitude.apply(signals) : Complex.ZERO)
                .normalised(signals);
    }

    private BargmannState withOwnEntry(BargmannState state, Complex entry) {
        return new BargmannState(
                ComplexMatrix.of(
                        state.modes(),
                        (row, column) -> row == detector && column == detector
                                ? entry
                                : state.matrix().get(row, column)),
                state.linear());
    }

    private void maximise() {
        for (int cut = 0; cut < MOST_CUTS && upperBound - bestLogWeight > CONVERGED; cut++) {
            if (centre[0] <= 0) {
                keepSide(new double[] {1, 0, 0});
                continue;
            }
            BargmannState state =
                    withOwnEntry(control.damped(List.of(centre[0] * centre[0])), new Complex(centre[1], centre[2]));
            SymmetricEigen spectrum = SymmetricEigen.ofRealEmbedding(state.matrix());
            double logWeight = 2 * Math.log(centre[0]) + normalisation.logAt(state.interleaved(true));
            if (spectrum.value(0) > limit || Double.isNaN(logWeight)) {
                keepSide(slopes(lessSqueezing(spectrum.vector(0))));
                continue;
            }
            double[] derivative = new double[2 * state.modes() * (state.modes() + 1)];
            normalisation.addDerivative(1, derivative);
            double[] gradient = slopes(derivative);
            gradient[0] += 2 / centre[0];
            if (logWeight > bestLogWeight) {
                bestLogWeight = logWeight;
                best = centre.clone();
            }
            upperBound = Math.min(upperBound, logWeight + keepSide(gradient));
        }
    }

    /** The Γ of minus the largest singular value, whose vector is u = x + iy: that changes by Re(u† dA ū). */
    private double[] lessSqueezing(double[] vector) {
        int modes = control.modes();
        IntFunction<Complex> conjugate = mode -> new Complex(vector[mode], -vector[modes + mode]);
        return BargmannState.of(ComplexMatrix.of(
                        modes,
                        (row, column) -> conjugate
                                .apply(row)
                                .times(conjugate.apply(column))
                                .negate()))
                .interleaved(true);
    }

    /** The gradient in the three variables of a function that changes by Re(tr Γ dA + γ·db). */
    private double[] slopes(double[] derivative) {
        BargmannState gamma = BargmannState.fromInterleaved(control.modes(), derivative);
        double alongLambda =
                gamma.linear(detector).times(control.linear(detector)).re();
        for (int signal = 0; signal < detector; signal++) {
            alongLambda += 2
                    * gamma.matrix()
                            .get(signal, detector)
                            .times(control.matrix().get(signal, detector))
                            .re();
        }
        Complex own = gamma.matrix().get(detector, detector);
        return new double[] {alongLambda, own.re(), -own.im()};
    }

    /**
     * Shrinks the ellipsoid to the smallest one around its half that a gradient points into.
     *
     * @return the most that a linear function with this gradient rises within the old one
     */
    private double keepSide(double[] gradient) {
        double[] direction = new double[VARIABLES];
        Arrays.setAll(direction, axis -> Vectors.dot(axes[axis], gradient));
        double rise = Vectors.norm(direction);
        if (rise == 0) {
            return 0;
        }
        double[] furthest = new double[VARIABLES];
        for (int axis = 0; axis < VARIABLES; axis++) {
            Vectors.addScaled(furthest, direction[axis] / rise, axes[axis], furthest);
        }
        Vectors.addScaled(centre, 1.0 / (VARIABLES + 1), furthest, centre);
        double across = VARIABLES / Math.sqrt(VARIABLES * VARIABLES - 1.0);
        double along = VARIABLES / (VARIABLES + 1.0);
        for (int axis = 0; axis < VARIABLES; axis++) {
            for (int at = 0; at < VARIABLES; at++) {
                axes[axis][at] = across * axes[axis][at] + (along - across) * direction[axis] / rise * furthest[at];
            }
        }
        return rise;
    }
}
