package org.herald.solver.path;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.herald.solver.algebra.CoefficientRange;
import org.herald.solver.algebra.Points;

/**
 * Tells a path to infinity from one to a huge root. For one path's use.
 *
 * <p>A system at a relative distance ε from one with a root at infinity has a huge root instead, and the two paths part
 * only where the condition κ reaches 1/ε. Double precision follows no path much beyond κ = 10¹¹. But long before that,
 * the path's Laurent series round s = 0 has terms of relative size εκ below its leading power, which a true pole lacks.
 * One circle at κ = 10⁷ therefore exposes an ε down to about 10⁻²⁰, or 10⁻¹⁷ where the path feels it as ε√κ only.
 */
final class Divergence {
    /** Where a steadily growing path is judged: by a circle, or by its growth if short coefficients make that safe. */
    private static final double CIRCLE_CONDITION = 1e7;

    private static final double SHORT_CONDITION = 1e9;
    /** Rounded coefficients leave nothing to tell beyond this. */
    private static final double EXHAUSTED_CONDITION = 1e12;

    private static final double STALLED_CONDITION = 1e10;
    static final double EXHAUSTED_NOISE = 1e-6;
    /** A well-conditioned path is judged at this size, relative to the waypoint, once s is below {@link #CUT_OFF_TIME}. */
    private static final double CUT_OFF_SIZE = 1e10;

    private static final double CUT_OFF_TIME = 1e-12;
    /** The same for a path that can be followed no further. */
    private static final double STALLED_CUT_OFF_TIME = 1e-8;

    /** A term below the leading power that has this share of it is no rounding error. */
    private static final double VISIBLE_SHARE = 1e-14;

    private static final double VISIBLE_NOISE = 2;
    /** A circle cannot see what hides in more binary digits than this. */
    private static final int VISIBLE_BITS = 66;

    private static final double LEADING_SHARE = 1e-3;
    private static final int POWERS_BELOW = 2;
    private static final int LAST_CIRCLES = 4;
    private static final double CONDITION_BETWEEN_CIRCLES = 10;

    private final Homotopy homotopy;
    private final CoefficientRange coefficients;
    private final Tracker tracker;
    private final EndgameSamples samples;
    private final double cutOffSize;
    /** The radius of the smallest circle that closed and showed no pure pole. */
    private double spoiltRadius = 1;

    private boolean hasCircled;

    Divergence(Homotopy homotopy, Tracker tracker, EndgameSamples samples) {
        this.homotopy = homotopy;
        this.tracker = tracker;
        this.samples = samples;
        coefficients = homotopy.coefficients();
        cutOffSize = CUT_OFF_SIZE * Math.max(1, Points.size(tracker.point()));
    }

    /** Whether the path grows and should stay in double: there is nothing finer, or a verdict comes before it runs out. */
    boolean growsInDoublePrecision() {
        boolean early = coefficients.exact() && !hasCircled && samples.last().condition() < SHORT_CONDITION;
        return (early || !homotopy.isRefinable()) && samples.keepsGrowing();
    }

    /** Whether the samples so far show divergence. If not, the tracker is still at the last of them. */
    boolean isEvident() {
        double size = samples.divergingSize();
        EndgameSamples.Sample last = samples.last();
        boolean farOut = size > cutOffSize && last.s() < CUT_OFF_TIME * coefficients.smallest();
        if (size == 0 || !coefficients.exact() || coefficients.isShort()) {
            return farOut || (size > 0 && coefficients.exact() && last.condition() > SHORT_CONDITION);
        }
        if (farOut && last.condition() < CIRCLE_CONDITION) {
            return true;
        }
        if (hasCircled || last.condition() < CIRCLE_CONDITION || !canSeeAllDigits(last)) {
            return false;
        }
        hasCircled = true;
        boolean pole = hasPole(last, CircleWalk.Accuracy.POLISHED);
        if (!pole) {
            tracker.restart(last.x(), last.s(), Time.Contour.INWARD);
            tracker.settle();
        }
        return pole;
    }

    /** Whether a path diverges that can be followed no further. It may leave the tracker anywhere. */
    boolean isShownAtEnd(double condition) {
        boolean steady = samples.divergingSize() > 0;
        if (!steady && !samples.keepsGrowing()) {
            return false;
        }
        if ((!coefficients.exact() || coefficients.isShort())
                && (steady || samples.isFast())
                && isExhausted(condition, steady)) {
            return true;
        }
        int circles = homotopy.isRefinable() ? LAST_CIRCLES : 0;
        double worst = EXHAUSTED_CONDITION;
        for (int k = samples.all().size() - 1; k >= 0 && circles > 0; k--) {
            EndgameSamples.Sample sample = samples.all().get(k);
            boolean deep = sample.condition() >= CIRCLE_CONDITION / 10
                    || k == samples.all().size() - 1;
            if (deep && sample.condition() <= worst && sample.s() <= spoiltRadius && canSeeAllDigits(sample)) {
                if (hasPole(sample, CircleWalk.Accuracy.POLISHED_AND_DENSE)) {
                    return true;
                }
                circles--;
                worst = sample.condition() / CONDITION_BETWEEN_CIRCLES;
            }
        }
        return false;
    }

    /** Whether the path has been followed as far as the numbers can mean anything. */
    private boolean isExhausted(double condition, boolean steady) {
        double s = tracker.time().re();
        return s <= Math.max(PathFollower.DEEPEST, homotopy.negligibleTime())
                || (s < STALLED_CUT_OFF_TIME * coefficients.smallest() && Points.size(tracker.point()) > cutOffSize)
                || !(tracker.noise() <= EXHAUSTED_NOISE)
                || condition > (steady ? STALLED_CONDITION : EXHAUSTED_CONDITION);
    }

    private boolean canSeeAllDigits(EndgameSamples.Sample sample) {
        return coefficients.longestBits() <= VISIBLE_BITS
                && Math.scalb(sample.s(), -VISIBLE_BITS / 2 - 7) < coefficients.smallest();
    }

    /** Whether the series of each growing coordinate ends at its leading power. */
    private boolean hasPole(EndgameSamples.Sample sample, CircleWalk.Accuracy accuracy) {
        Optional<Circle> closed = new CircleWalk(sample, tracker, accuracy).finish();
        if (closed.isEmpty()) {
            return false;
        }
        Circle circle = closed.get();
        Map<Integer, double[]> harmonics = new HashMap<>();
        double visible = VISIBLE_SHARE + VISIBLE_NOISE * circle.noise();
        boolean grows = false;
        boolean pure = visible < 100 * VISIBLE_SHARE;
        for (int j = 0; j < sample.rates().length && pure; j++) {
            int coordinate = j;
            double size = Points.size(sample.x(), j);
            IntToDoubleFunction share =
                    order -> Points.size(harmonics.computeIfAbsent(order, circle::harmonic), coordinate) / size;
            int expected = (int) Math.round(sample.rates()[j] * circle.turns());
            if (expected > 0 && size >= Math.min(1, Points.size(sample.x()))) {
                int leading = expected + circle.turns() / 2;
                while (leading > 0 && !(share.applyAsDouble(leading) > LEADING_SHARE)) {
                    leading--;
                }
                grows |= leading > 0;
                pure = IntStream.rangeClosed(leading + 1, leading + POWERS_BELOW * circle.turns())
                        .allMatch(order -> share.applyAsDouble(order) <= visible);
            }
        }
        spoiltRadius = grows && pure ? spoiltRadius : sample.s();
        return grows && pure;
    }
}
