package org.herald.solver.path;

import java.util.Arrays;
import org.herald.solver.algebra.Points;
import org.herald.solver.path.Time.Contour;

/** Follows one path at a time with an adaptive predictor and corrector. Its steps allocate nothing. */
final class Tracker {
    /** The first Newton step, and the ratio of the second to it, that the step size aims at. */
    private static final double AIMED_ERROR = 4e-3;

    private static final double AIMED_CONTRACTION = 0.015;
    /** A step is refused when it misses an aim by more than this factor. */
    private static final double LENIENCE = 10;
    /** Each level of caution tightens the aims by this factor. */
    private static final double CAUTION_FACTOR = 0.08;

    private static final int HIGHEST_CAUTION = 5;
    /** Near s = 0 neighbouring paths lie about as far apart as they still have to go, so errors must be a share of that. */
    private static final double ERROR_PER_SPEED = 5;

    private static final double STRAIGHT_ACCURACY = 1e-7;
    private static final double FINE_ACCURACY = 1e-13;
    private static final double NOISE_MARGIN = 8;
    private static final double NOISE_FOR_REFINEMENT = 1e-10;
    private static final double WORST_NOISE = 1e-4;
    private static final double FIRST_MOVE = 0.05;
    private static final double GROWTH = 2.5;
    private static final double SHORTEST_STEP = 1e-13;
    private static final int CORRECTIONS = 4;
    private static final int STEPS_BETWEEN_CHECKS = 64;

    private final Newton newton;
    private final Predictor predictor;
    private final Runnable cancellationCheck;
    private final double[] candidate;
    private final Time now = new Time();
    private final Time next = new Time();
    private Contour contour = Contour.STRAIGHT;
    private double strictness;
    private double step;
    private double noise;
    private boolean noiseIsCurrent;
    private int steps;
    private double firstCorrection;
    private double contraction;
    private double lastShape;
    private double lastUnit;

    /** @param cancellationCheck throws to abandon the path */
    Tracker(Newton newton, int size, Runnable cancellationCheck) {
        this.newton = newton;
        this.cancellationCheck = cancellationCheck;
        predictor = new Predictor(size);
        candidate = new double[2 * size];
    }

    double[] point() {
        return predictor.point();
    }

    double[] tangent() {
        return predictor.tangent();
    }

    Time time() {
        return now;
    }

    int steps() {
        return steps;
    }

    double nextStep() {
        return step;
    }

    double noise() {
        return noise;
    }

    /** 1 normally, and less with caution. */
    double strictness() {
        return strictness;
    }

    /** The length of the tangent. */
    double speed() {
        return Points.norm(tangent(), newton.weights());
    }

    void begin(double[] x, int caution) {
        strictness = Math.pow(CAUTION_FACTOR, Math.min(caution, HIGHEST_CAUTION));
        steps = 0;
        newton.setPrecision(Precision.DOUBLE);
        restart(x, 1, Contour.STRAIGHT);
    }

    /** Sets out from a point on the path at a real value of s. */
    void restart(double[] x, double s, Contour newContour) {
        contour = newContour;
        now.set(s);
        noise = 0;
        noiseIsCurrent = false;
        lastShape = 0;
        Points.copy(x, point());
        predictor.forgetOlderPoints();
        newton.weigh(x, x);
        if (s == 1 && Points.size(x) == 0) {
            Arrays.fill(newton.weights(), 1);
        }
        newton.step(point(), now);
        newton.tangent(now, contour, tangent());
        step = Math.sqrt(strictness) * Math.min(contour == Contour.STRAIGHT ? 0.05 : 0.2, FIRST_MOVE / speed());
    }

    /** Moves on by a length of the contour, and tells whether that took no more than {@code budget} steps. */
    boolean follow(double length, int budget) {
        double left = length;
        for (int used = 0; left > 0; used++) {
            double scale = contour == Contour.STRAIGHT ? Math.min(now.re(), now.elapsed()) : 1;
            if (used > budget / Math.cbrt(strictness) || !(step > SHORTEST_STEP * scale && noise <= WORST_NOISE)) {
                return false;
            }
            if (++steps % STEPS_BETWEEN_CHECKS == 0) {
                cancellationCheck.run();
            }
            double trial = left <= 1.1 * step ? left : Math.min(step, left / 2);
            if (attempt(trial)) {
                left -= trial;
            }
        }
        return true;
    }

    /** Extrapolates the straight contour to s = 0. */
    void predictTarget(double[] x) {
        predictor.predict(now.re(), x);
    }

    /** Polishes the current point and measures its noise, turning to double-double if that is high. */
    void settle() {
        newton.weigh(point(), point());
        Points.copy(point(), candidate);
        noise = newton.noise(candidate, now);
        if (!(noise <= NOISE_FOR_REFINEMENT) && !newton.isPrecise()) {
            newton.setPrecision(Precision.DOUBLE_DOUBLE);
            if (newton.isPrecise()) {
                settle();
                return;
            }
        }
        if (noise <= WORST_NOISE) {
            Points.copy(candidate, point());
            newton.tangent(now, contour, tangent());
        }
        noiseIsCurrent = true;
    }

    private boolean attempt(double length) {
        next.setAfter(now, contour, length);
        if (contour == Contour.INWARD) {
            predictor.predictPowerLaws(length, candidate);
        } else {
            predictor.predict(length, candidate);
        }
        newton.weigh(point(), candidate);
        double floor = Math.max(FINE_ACCURACY, NOISE_MARGIN * noise);
        double share = contour == Contour.STRAIGHT ? 1 : Math.min(1, ERROR_PER_SPEED * speed());
        double aimedError = Math.max(AIMED_ERROR * strictness * share, NOISE_MARGIN * floor);
        boolean converged = correct(aimedError, floor);
        double miss = Math.max(firstCorrection / aimedError, contraction / (AIMED_CONTRACTION * Math.sqrt(strictness)));
        double shape = predictor.errorShape(length, length) / Math.sqrt(miss);
        if (converged) {
            accept(length, shape);
        } else {
            lastShape = 0;
            step = Math.max(0.1 * length, predictor.stepFor(shape, length, 0.6 * length));
            // A good prediction that does not converge points to rounding errors, which no shorter step cures.
            if (!noiseIsCurrent && firstCorrection < NOISE_MARGIN * WORST_NOISE) {
                settle();
            }
        }
        return converged;
    }

    private void accept(double length, double shape) {
        double expected = shape;
        if (lastShape > 0) {
            // Where the path bends ever more sharply, expect that to go on.
            double ratio = lastUnit / length;
            expected *= Math.max(0.3, Math.min(1, shape / (lastShape * ratio * ratio * ratio)));
        }
        lastShape = predictor.isFull() && shape < Double.POSITIVE_INFINITY ? shape : 0;
        lastUnit = length;
        expected *= predictor.isFull() ? 1 : GROWTH * GROWTH;
        predictor.add(candidate, length);
        now.setAfter(now, contour, length);
        newton.tangent(now, contour, tangent());
        noiseIsCurrent = false;
        step = predictor.stepFor(expected, length, Math.max(step, GROWTH * length));
    }

    private boolean correct(double aimedError, double floor) {
        double accuracy = contour == Contour.STRAIGHT ? STRAIGHT_ACCURACY * strictness : FINE_ACCURACY;
        contraction = 0;
        firstCorrection = newton.step(candidate, next);
        if (!(firstCorrection <= LENIENCE * aimedError)) {
            return false;
        }
        double last = firstCorrection;
        for (int k = 1; k < CORRECTIONS && last > floor; k++) {
            double size = newton.step(candidate, next);
            if (size <= floor) {
                return true;
            }
            double ratio = size / last;
            contraction = k == 1 ? ratio : contraction;
            if (!(ratio <= LENIENCE * AIMED_CONTRACTION * Math.sqrt(strictness))) {
                return false;
            }
            if (ratio <= 2 * AIMED_CONTRACTION && size * ratio * ratio <= accuracy) {
                return true;
            }
            last = size;
        }
        return last <= floor;
    }
}
