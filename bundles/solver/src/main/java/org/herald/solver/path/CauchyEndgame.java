package org.herald.solver.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.herald.api.Complex;
import org.herald.solver.algebra.Points;
import org.herald.solver.path.EndgameSamples.Sample;
import org.herald.solver.path.Time.Contour;

/**
 * Finds a singular end point as the mean of the path over circles round s = 0 (Morgan, Sommese and Wampler, 1991),
 * where the path itself is still well conditioned.
 */
final class CauchyEndgame {
    private static final int POINTS_PER_TURN = 8;
    private static final int MOST_TURNS = 64;
    private static final int STEPS_PER_ARC = 60;
    private static final int MOST_CIRCLES = 8;
    private static final double CLOSED_SHARE = 1e-5;
    private static final double LEAST_ERROR = 1e-14;
    private static final double GOOD_ERROR = 1e-11;
    private static final double WORST_ERROR = 1e-7;
    /** Circles are drawn where the path's noise is below this, and its speed above {@link #LEAST_SPEED}. */
    private static final double QUIET = 1e-11;

    private static final double LEAST_SPEED = 1e-5;
    private static final double RADIUS_RATIO = 3;
    /** Rounding splits a multiple root into simple ones, up to about this many times their noise apart. */
    private static final double UNRESOLVED = 1000;

    /** @param error relative to the weights of x */
    record Estimate(double[] x, double error) {}

    private final Tracker tracker;

    CauchyEndgame(Tracker tracker) {
        this.tracker = tracker;
    }

    /** The best limit that a circle gives, if it is also where the deepest sample was heading. */
    Optional<Estimate> estimate(EndgameSamples samples) {
        Sample deepest = samples.last();
        double[] weights = new double[deepest.rates().length];
        Newton.weigh(deepest.x(), deepest.x(), weights);
        Estimate best = new Estimate(deepest.x(), Double.POSITIVE_INFINITY);
        for (Sample sample : inOrderOfPromise(samples.all())) {
            List<double[]> points = circle(sample);
            int turns = points.size() / POINTS_PER_TURN;
            if (turns > 0) {
                double[] mean = harmonic(points, 0);
                // Negative powers of s show that the circle encloses other branch points, and bound the aliasing.
                double error = LEAST_ERROR;
                for (int order = 1; order <= 2 * turns; order++) {
                    error = Math.max(error, Points.norm(harmonic(points, order), weights));
                }
                double leeway = 3 * turns * deepest.speed() + UNRESOLVED * deepest.noise() + WORST_ERROR;
                if (error < best.error() && Points.distance(mean, deepest.x(), weights) <= leeway) {
                    best = new Estimate(mean, error);
                }
            }
            if (best.error() <= GOOD_ERROR) {
                break;
            }
        }
        return best.error() <= WORST_ERROR ? Optional.of(best) : Optional.empty();
    }

    /** The coefficient of s^(−order / turns) in the path's series, times that power of the radius. */
    private static double[] harmonic(List<double[]> points, int order) {
        double[] sum = new double[points.get(0).length];
        for (int k = 0; k < points.size(); k++) {
            Complex factor = Complex.polar(1.0 / points.size(), 2 * Math.PI * order * k / points.size());
            double[] x = points.get(k);
            for (int j = 0; j < sum.length; j += 2) {
                sum[j] += factor.re() * x[j] - factor.im() * x[j + 1];
                sum[j + 1] += factor.re() * x[j + 1] + factor.im() * x[j];
            }
        }
        return sum;
    }

    /** The deepest quiet sample, then its neighbours on either side. */
    private static List<Sample> inOrderOfPromise(List<Sample> all) {
        List<Sample> spaced = new ArrayList<>();
        int best = 0;
        for (Sample sample : all) {
            if (spaced.isEmpty()
                    || sample.s() * RADIUS_RATIO
                            <= spaced.get(spaced.size() - 1).s()) {
                best = sample.noise() <= QUIET && sample.speed() >= LEAST_SPEED ? spaced.size() : best;
                spaced.add(sample);
            }
        }
        List<Sample> order = new ArrayList<>();
        for (int distance = 0; distance < spaced.size() && order.size() < MOST_CIRCLES; distance++) {
            if (best - distance >= 0) {
                order.add(spaced.get(best - distance));
            }
            if (distance > 0 && best + distance < spaced.size()) {
                order.add(spaced.get(best + distance));
            }
        }
        return order;
    }

    /** Evenly spaced points over as many turns as the path needs to close; none if it does not. */
    private List<double[]> circle(Sample from) {
        tracker.restart(from.x(), from.s(), Contour.AROUND);
        tracker.settle();
        double closed = CLOSED_SHARE * from.speed() + 30 * from.noise() + 100 * LEAST_ERROR;
        double[] weights = new double[from.rates().length];
        Newton.weigh(from.x(), from.x(), weights);
        List<double[]> points = new ArrayList<>();
        while (points.size() < MOST_TURNS * POINTS_PER_TURN) {
            tracker.beginSegment(2 * Math.PI / POINTS_PER_TURN, STEPS_PER_ARC);
            tracker.finishSegment();
            if (!tracker.hasArrived()) {
                break;
            }
            points.add(tracker.point().clone());
            if (points.size() % POINTS_PER_TURN == 0 && Points.distance(tracker.point(), from.x(), weights) <= closed) {
                return points;
            }
        }
        return List.of();
    }
}
