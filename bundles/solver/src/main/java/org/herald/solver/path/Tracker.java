package org.herald.solver.path;

import java.util.Arrays;
import org.herald.solver.algebra.Points;
import org.herald.solver.algebra.Precision;
import org.herald.solver.path.Time.Contour;

/**
 * Follows one path with an adaptive predictor and corrector. Its steps allocate nothing. It can take the corrector's
 * Newton steps itself, or be told their sizes by a batch: {@link #finishSegment} shows the order of the calls.
 */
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
    private static final double TANGENT_ACCURACY = 1e-4;
    private static final double FINE_ACCURACY = 1e-13;
    private static final double POLISHED = 4e-15;
    private static final double NOISE_MARGIN = 8;
    private static final double NOISE_FOR_REFINEMENT = 1e-10;
    private static final double WORST_NOISE = 1e-4;
    private static final double FIRST_MOVE = 0.05;
    private static final double GROWTH = 2.5;
    private static final double SHORTEST_STEP = 1e-13;
    private static final int CORRECTIONS = 4;
    private static final int STEPS_BETWEEN_CHECKS = 64;

    /** How the corrector stands after a Newton step. */
    enum Correction {
        UNFINISHED,
        CONVERGED,
        REFUSED
    }

    /** What the corrector is at work on. The first and the last are single Newton steps, so that a batch can share them too. */
    private enum Trial {
        /** Polishing the start, which also gives the first tangent. */
        START,
        STEP,
        /** Measuring how well the point at s = 0 has converged. */
        CHECK
    }

    private final Newton newton;
    private final Predictor predictor;
    private final Runnable cancellationCheck;
    private final double[] candidate;
    private final double[] candidateTangent;
    private final Time now = new Time();
    private final Time next = new Time();
    private Contour contour = Contour.STRAIGHT;
    private double strictness;
    private double step;
    private double noise;
    private double toleratedNoise;
    private double accuracy;
    private boolean noiseIsCurrent;
    private int steps;
    private double aimedContraction;
    private double budgetFactor;

    private double segmentLeft;
    private double stepsLeft;
    private boolean arriving;
    private Trial trial = Trial.STEP;

    private double trialLength;
    private double aimedError;
    private double floor;
    private int corrections;
    private double lastCorrection;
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
        candidateTangent = new double[2 * size];
    }

    double[] point() {
        return predictor.point();
    }

    double[] tangent() {
        return predictor.tangent();
    }

    /** The prediction, and then its correction. */
    double[] candidate() {
        return candidate;
    }

    /** For the caller to fill with −dx/ds before {@link #accept}. */
    double[] candidateTangent() {
        return candidateTangent;
    }

    Time candidateTime() {
        return next;
    }

    double[] weights() {
        return newton.weights();
    }

    boolean hasExactCoefficients() {
        return newton.hasExactCoefficients();
    }

    boolean isPrecise() {
        return newton.isPrecise();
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
        aimedContraction = AIMED_CONTRACTION * Math.sqrt(strictness);
        budgetFactor = 1 / Math.cbrt(strictness);
        steps = 0;
        toleratedNoise = NOISE_FOR_REFINEMENT;
        newton.setPrecision(Precision.DOUBLE);
        moveTo(x, 1, Contour.STRAIGHT);
        if (Points.size(x) == 0) {
            Arrays.fill(newton.weights(), 1);
        }
        trial = Trial.START;
    }

    /** Sets out from a point on the path at a real value of s. */
    void restart(double[] x, double s, Contour newContour) {
        moveTo(x, s, newContour);
        newton.step(point(), now);
        updateTangent();
        chooseFirstStep();
    }

    private void moveTo(double[] x, double s, Contour newContour) {
        trial = Trial.STEP;
        contour = newContour;
        now.set(s);
        noise = 0;
        noiseIsCurrent = false;
        lastShape = 0;
        accuracy = contour == Contour.STRAIGHT ? STRAIGHT_ACCURACY * strictness : FINE_ACCURACY;
        Points.copy(x, point());
        predictor.forgetOlderPoints();
        newton.weigh(x, x);
    }

    private void chooseFirstStep() {
        step = Math.sqrt(strictness) * Math.min(contour == Contour.STRAIGHT ? 0.05 : 0.2, FIRST_MOVE / speed());
    }

    private void updateTangent() {
        newton.tangent(tangent());
        now.alongContour(contour, tangent());
    }

    /** Sets the task of moving on by a length of the contour in no more than {@code budget} steps. */
    void beginSegment(double length, int budget) {
        segmentLeft = length;
        stepsLeft = budget * budgetFactor;
        arriving = false;
    }

    /** Sets the task of following the straight contour all the way to s = 0. */
    void beginArrival(int budget) {
        beginSegment(now.re(), budget);
        arriving = true;
    }

    /** Whether the segment was followed to its end. */
    boolean hasArrived() {
        return segmentLeft <= 0;
    }

    /** Follows the rest of the segment alone. */
    void finishSegment() {
        while (predict()) {
            Correction outcome;
            do {
                outcome = afterNewtonStep(newton.step(candidate, next));
            } while (outcome == Correction.UNFINISHED);
            if (outcome == Correction.CONVERGED) {
                newton.tangent(candidateTangent);
                accept();
            } else {
                refuse();
            }
        }
    }

    /** The tangent's error is the point's times the condition, so a well-conditioned path can do with fewer corrections. */
    void setCondition(double condition) {
        double enough = TANGENT_ACCURACY * strictness * Math.min(1, speed()) / condition;
        accuracy = enough > FINE_ACCURACY ? Math.min(STRAIGHT_ACCURACY * strictness, enough) : FINE_ACCURACY;
    }

    /** Sets whether double precision is kept for as long as it works at all, or only while it is quiet. */
    void setToleratesNoise(boolean tolerates) {
        toleratedNoise = tolerates ? WORST_NOISE / 100 : NOISE_FOR_REFINEMENT;
    }

    /** Polishes a copy of the current point in the highest precision, and returns the size of the last step. */
    double polish(double[] x) {
        Precision before = newton.precision();
        newton.setPrecision(newton.isPrecise() ? before : Precision.MIXED);
        double size = newton.step(x, now);
        for (int k = 1; k < CORRECTIONS && !(size <= POLISHED); k++) {
            size = newton.step(x, now);
        }
        newton.setPrecision(before);
        return size;
    }

    /** Polishes the current point and measures its noise, turning to double-double if that is high. */
    void settle() {
        newton.weigh(point(), point());
        Points.copy(point(), candidate);
        boolean rough = toleratedNoise > NOISE_FOR_REFINEMENT && !newton.isPrecise();
        // On a growing path the noise only rises, and the corrector has just converged, so one step shows enough.
        noise = rough ? Math.max(noise, newton.step(candidate, now)) : newton.noise(candidate, now);
        if (!(noise <= toleratedNoise) && !newton.isPrecise()) {
            newton.setPrecision(Precision.DOUBLE_DOUBLE);
            if (newton.isPrecise()) {
                settle();
                return;
            }
        }
        if (noise <= WORST_NOISE) {
            Points.copy(candidate, point());
            updateTangent();
        }
        noiseIsCurrent = true;
    }

    /** Sets the next {@link #candidate}, unless the segment has ended or cannot be followed further. */
    boolean predict() {
        if (trial == Trial.START) {
            Points.copy(point(), candidate);
            next.set(now);
            return true;
        }
        trial = Trial.STEP;
        double scale = contour == Contour.STRAIGHT ? Math.min(now.re(), now.elapsed()) : 1;
        if (hasArrived() || stepsLeft-- < 0 || !(step > SHORTEST_STEP * scale && noise <= WORST_NOISE)) {
            return false;
        }
        if (++steps % STEPS_BETWEEN_CHECKS == 0) {
            cancellationCheck.run();
        }
        trialLength = segmentLeft <= 1.1 * step ? segmentLeft : Math.min(step, segmentLeft / 2);
        next.setAfter(now, contour, trialLength);
        if (contour == Contour.STRAIGHT) {
            predictor.predict(trialLength, candidate);
        } else {
            predictor.predictPowerLaws(contour, trialLength, candidate);
        }
        newton.weigh(point(), candidate);
        floor = Math.max(FINE_ACCURACY, NOISE_MARGIN * noise);
        double share = contour == Contour.STRAIGHT && !arriving
                ? 1
                : Math.min(1, ERROR_PER_SPEED * speed() * (arriving ? now.re() : 1));
        aimedError = Math.max(AIMED_ERROR * strictness * share, NOISE_MARGIN * floor);
        contraction = 0;
        corrections = 0;
        return true;
    }

    /** The size of the corrector's last Newton step. */
    double lastCorrection() {
        return lastCorrection;
    }

    Correction afterNewtonStep(double size) {
        double previous = lastCorrection;
        lastCorrection = size;
        if (trial != Trial.STEP) {
            return Correction.CONVERGED;
        }
        if (++corrections == 1) {
            firstCorrection = size;
            if (!(size <= LENIENCE * aimedError)) {
                return Correction.REFUSED;
            }
        }
        if (size <= floor) {
            return Correction.CONVERGED;
        }
        if (corrections > 1) {
            double ratio = size / previous;
            contraction = corrections == 2 ? ratio : contraction;
            if (!(ratio <= LENIENCE * aimedContraction)) {
                return Correction.REFUSED;
            }
            boolean arrives = arriving && trialLength == segmentLeft;
            if (ratio <= 2 * AIMED_CONTRACTION && size * ratio * ratio <= (arrives ? FINE_ACCURACY : accuracy)) {
                trial = arrives ? Trial.CHECK : Trial.STEP;
                return arrives ? Correction.UNFINISHED : Correction.CONVERGED;
            }
        }
        return corrections < CORRECTIONS ? Correction.UNFINISHED : Correction.REFUSED;
    }

    void accept() {
        if (trial == Trial.START) {
            Points.copy(candidate, point());
            Points.copy(candidateTangent, tangent());
            chooseFirstStep();
            trial = Trial.STEP;
            return;
        }
        double length = trialLength;
        double shape = allowedErrorShape();
        double expected = shape;
        if (lastShape > 0) {
            // Where the path bends ever more sharply, expect that to go on.
            double ratio = lastUnit / length;
            expected *= Math.max(0.3, Math.min(1, shape / (lastShape * ratio * ratio * ratio)));
        }
        lastShape = predictor.isFull() && shape < Double.POSITIVE_INFINITY ? shape : 0;
        lastUnit = length;
        expected *= predictor.isFull() ? 1 : GROWTH * GROWTH;
        now.set(next);
        now.alongContour(contour, candidateTangent);
        predictor.add(candidate, candidateTangent, length);
        noiseIsCurrent = false;
        step = predictor.stepFor(expected, length, Math.max(step, GROWTH * length));
        segmentLeft -= length;
    }

    void refuse() {
        lastShape = 0;
        step = Math.max(0.1 * trialLength, predictor.stepFor(allowedErrorShape(), trialLength, 0.6 * trialLength));
        // A good prediction that does not converge points to rounding errors, which no shorter step cures.
        if (!noiseIsCurrent && firstCorrection < NOISE_MARGIN * WORST_NOISE) {
            settle();
        }
    }

    /** The {@link Predictor#errorShape} at which the last trial would just have met both aims. */
    private double allowedErrorShape() {
        double miss = Math.max(firstCorrection / aimedError, contraction / aimedContraction);
        return predictor.errorShape(trialLength, trialLength) / Math.sqrt(miss);
    }
}
