package org.herald.solver.path;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.herald.solver.algebra.Points;
import org.herald.solver.path.EndgameSamples.Sample;

/**
 * Finds a singular end point as the mean of the path over circles round s = 0 (Morgan, Sommese and Wampler, 1991),
 * where the path itself is still well conditioned.
 */
final class CauchyEndgame {
    private static final int MOST_WINDING = 64;
    private static final int MOST_CIRCLES = 8;
    private static final int MOST_OPEN_CIRCLES = 4;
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
    private final EndgameSamples samples;
    private final Sample deepest;
    private final double[] weights;
    private final Iterator<Sample> radii;
    private CircleWalk walk;
    private Estimate best;
    private int openCircles;

    /** Gives the tracker the first arc. */
    CauchyEndgame(Tracker tracker, EndgameSamples samples) {
        this.tracker = tracker;
        this.samples = samples;
        deepest = samples.last();
        weights = new double[deepest.rates().length];
        Newton.weigh(deepest.x(), deepest.x(), weights);
        best = new Estimate(deepest.x(), Double.POSITIVE_INFINITY);
        radii = inOrderOfPromise(samples.all()).iterator();
        walk = new CircleWalk(radii.next(), tracker, CircleWalk.Accuracy.TRACKED);
    }

    /** Whether the tracker has been given a further arc. */
    boolean afterArc() {
        if (walk.afterArc()) {
            return true;
        }
        walk.circle().ifPresentOrElse(this::consider, () -> openCircles++);
        if (best.error() <= GOOD_ERROR || openCircles == MOST_OPEN_CIRCLES || !radii.hasNext()) {
            return false;
        }
        walk = new CircleWalk(radii.next(), tracker, CircleWalk.Accuracy.TRACKED);
        return true;
    }

    private void consider(Circle circle) {
        double[] mean = circle.harmonic(0);
        // Negative powers of s show that the circle encloses other branch points, and bound the aliasing.
        double error = LEAST_ERROR;
        for (int order = 1; order <= 2 * circle.turns(); order++) {
            error = Math.max(error, Points.norm(circle.harmonic(order), weights));
        }
        double leeway = 3 * circle.turns() * deepest.speed() + UNRESOLVED * deepest.noise() + WORST_ERROR;
        if (error < best.error() && Points.distance(mean, deepest.x(), weights) <= leeway) {
            best = new Estimate(mean, error);
        }
    }

    /** After the last arc: the best limit that a circle gave, if it is also where the deepest sample was heading. */
    Optional<Estimate> estimate() {
        // A path that has all but stopped is its own limit, whatever its circles enclose.
        double distanceLeft = MOST_WINDING * deepest.speed() + deepest.noise();
        if (best.error() > WORST_ERROR && samples.hasSlowedTo(WORST_ERROR)) {
            best = new Estimate(deepest.x(), Math.max(LEAST_ERROR, distanceLeft));
        }
        return best.error() <= WORST_ERROR ? Optional.of(best) : Optional.empty();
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
}
