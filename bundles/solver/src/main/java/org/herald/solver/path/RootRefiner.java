package org.herald.solver.path;

import java.util.Arrays;
import java.util.Optional;
import org.herald.api.solver.PathFate;
import org.herald.solver.algebra.Points;
import org.herald.solver.algebra.Precision;
import org.herald.solver.certify.Enclosure;
import org.herald.solver.certify.Krawczyk;
import org.herald.solver.certify.ParametrisedEquations;
import org.herald.solver.program.CompiledProgram;
import org.jspecify.annotations.Nullable;

/** Takes a prediction for s = 0 to a root, and accepts it only if that root proves simple. */
final class RootRefiner {
    private static final double SLOWEST_CONTRACTION = 0.1;
    private static final double CONVERGED = 1e-11;
    private static final double ROUNDING = 1e-15;
    private static final int ITERATIONS = 8;
    /** Up to this condition, fast convergence is proof enough of a simple root. */
    private static final double PLAIN_CONDITION = 1e5;

    private static final double WORST_CANCELLATION = 1e18;
    private static final double PUSH_PER_NOISE = 1000;
    private static final double LONGEST_PUSH = 0.1;
    private static final int RETURN_ITERATIONS = 3;
    /** Three steps towards a double root leave an eighth of the distance, and more where the root is worse. */
    private static final double RETURN_SHARE = 1.0 / 30;

    private static final double ERROR_PER_NOISE = 10;
    private static final double RADIUS_PER_NOISE = 100;

    private final Homotopy homotopy;
    private final Newton newton;
    private final ConditionEstimator estimator;
    private final Time target = new Time();
    private final double[] pushed;
    private @Nullable Krawczyk krawczyk;

    RootRefiner(Homotopy homotopy) {
        this.homotopy = homotopy;
        estimator = new ConditionEstimator(homotopy);
        newton = new Newton(homotopy);
        pushed = new double[2 * homotopy.size()];
    }

    ConditionEstimator estimator() {
        return estimator;
    }

    /**
     * @param x the prediction, which is overwritten
     * @param allowedError how far from the prediction the root may lie and still be this path's
     */
    Optional<PathEnd> attempt(Tracker tracker, double[] x, double allowedError, Precision precision) {
        newton.setPrecision(precision);
        newton.weigh(tracker.point(), x);
        return converge(tracker, x, newton.step(x, target), allowedError);
    }

    /** The same for a tracker that has arrived at s = 0, where its last Newton step was the first of these. */
    Optional<PathEnd> attemptOnArrival(Tracker tracker, double[] x, double allowedError, Precision precision) {
        newton.setPrecision(precision);
        newton.weigh(x, x);
        // That step was measured against the point before too, which towards the origin is far larger.
        double shrinkage = 1;
        for (int j = 0; j < newton.weights().length; j++) {
            shrinkage = Math.max(shrinkage, tracker.weights()[j] / newton.weights()[j]);
        }
        return converge(tracker, x, shrinkage * tracker.lastCorrection(), allowedError);
    }

    private Optional<PathEnd> converge(Tracker tracker, double[] x, double firstStep, double allowedError) {
        double floor = Math.max(CONVERGED, ERROR_PER_NOISE * tracker.noise());
        double last = firstStep;
        if (!(last <= allowedError + floor)) {
            return Optional.empty();
        }
        for (int k = 0; last > floor; k++) {
            double size = newton.step(x, target);
            if (k == ITERATIONS || !(size <= Math.max(floor, SLOWEST_CONTRACTION * last))) {
                return Optional.empty();
            }
            last = size;
        }
        return confirm(x, last);
    }

    private Optional<PathEnd> confirm(double[] x, double lastStep) {
        double[] weights = newton.weights();
        estimator.estimate(x, target, weights, Precision.DOUBLE);
        boolean plain = estimator.condition() <= PLAIN_CONDITION;
        newton.setPrecision(plain ? Precision.MIXED : Precision.DOUBLE_DOUBLE);
        double noise;
        if (!plain) {
            noise = newton.noise(x, target);
        } else if (homotopy.isRefinable()) {
            newton.step(x, target);
            noise = newton.step(x, target);
        } else {
            noise = Math.min(lastStep, ROUNDING * estimator.condition());
        }
        // A few samples can miss the noise, most of all where the equations are linear and round to exactly zero.
        double sensitivity =
                plain || (newton.isPrecise() && homotopy.coefficients().exact())
                        ? 0
                        : estimator.sensitivity(x, target, weights, Precision.DOUBLE);
        noise = Math.max(noise, ROUNDING * Math.max(1, sensitivity / ERROR_PER_NOISE));
        if (homotopy.isRefinable() && !plain) {
            estimator.estimate(x, target, weights, Precision.DOUBLE_DOUBLE);
        }
        double[] error = errors(x, plain ? Math.max(noise, ROUNDING * estimator.condition()) : noise);
        if (!(plain && noise <= CONVERGED) && !returnsWhenPushed(x, noise)) {
            return Optional.empty();
        }
        if (!plain && !isProvenOrUnprovable(x) && !onlyTermsCancel(x)) {
            return Optional.empty();
        }
        double[] clusterRadius = new double[weights.length];
        for (int j = 0; j < weights.length; j++) {
            clusterRadius[j] = RADIUS_PER_NOISE * Math.max(noise * weights[j], error[j]);
        }
        if (plain && homotopy.isRefinable()) {
            estimator.updateResidual(newton.values());
        } else if (!plain) {
            // The reported figures measure each coordinate that is known not to be zero against its own size.
            double[] sizes = new double[weights.length];
            Arrays.setAll(sizes, j -> Points.size(x, j) > clusterRadius[j] ? Points.size(x, j) : weights[j]);
            estimator.estimate(x, target, sizes, homotopy.highestPrecision());
        }
        return Optional.of(PathEnd.root(PathFate.REGULAR, x, error, clusterRadius, estimator));
    }

    /**
     * An ill-conditioned point may be one of a cluster or lie on a curve, so it must pass Krawczyk's test if it can. It is
     * moved to the proven root, so that two calls that reach the same root agree on all its digits.
     */
    private boolean isProvenOrUnprovable(double[] x) {
        Optional<CompiledProgram> program = homotopy.program();
        if (program.isEmpty()) {
            return true;
        }
        if (krawczyk == null) {
            int size = homotopy.size();
            double[] atTarget = new double[2 * (program.get().inputCount() - size)];
            homotopy.timeInputs(target, atTarget);
            krawczyk = new Krawczyk(new ParametrisedEquations(
                    size,
                    program.get().firstOutputs(size * (size + 1)),
                    atTarget,
                    new double[atTarget.length / 2],
                    false));
        }
        Optional<Enclosure> root = krawczyk.encloseNoisy(x);
        root.ifPresent(discs -> Points.copy(discs.centre(), x));
        return root.isPresent();
    }

    /**
     * Whether the Jacobian is plainly regular, and the condition comes from exact terms that cancel in each equation, as
     * in Wilkinson's polynomial. Intervals do not see that cancellation, and grow too wide for a proof.
     */
    private boolean onlyTermsCancel(double[] x) {
        return homotopy.coefficients().exact()
                && estimator.condition() <= WORST_CANCELLATION
                && estimator.sensitivity(x, target, newton.weights(), Precision.DOUBLE_DOUBLE) <= PLAIN_CONDITION;
    }

    /** In double-double the last step bounds each coordinate's error; in double only the noise does. */
    private double[] errors(double[] x, double noise) {
        double[] weights = newton.weights();
        double[] errors = new double[weights.length];
        for (int j = 0; j < errors.length; j++) {
            double error = newton.isPrecise()
                    ? ERROR_PER_NOISE * Points.size(newton.correction(), j) + ROUNDING * ROUNDING * weights[j]
                    : ERROR_PER_NOISE * noise * weights[j];
            errors[j] = Math.max(error, ROUNDING * Points.size(x, j));
        }
        return errors;
    }

    /** Newton's method comes straight back to a simple root, slowly to a multiple one, and not at all along a curve. */
    private boolean returnsWhenPushed(double[] x, double noise) {
        double push = PUSH_PER_NOISE * noise;
        Points.addScaled(x, push / estimator.condition(), estimator.weakDirection(), pushed);
        for (int k = 0; k < RETURN_ITERATIONS; k++) {
            newton.step(pushed, target);
        }
        return push <= LONGEST_PUSH
                && estimator.condition() < Double.POSITIVE_INFINITY
                && Points.distance(x, pushed, newton.weights()) <= RETURN_SHARE * push;
    }
}
