package org.herald.solver.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.herald.solver.algebra.Points;
import org.herald.solver.path.Approach.Sample;
import org.herald.solver.path.Time.Route;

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
    private static final double WORST_ERROR = 1e-7;
    /** Circles are drawn where the path's noise is below this, and its speed above {@link #LEAST_SPEED}. */
    private static final double QUIET = 1e-11;

    private static final double LEAST_SPEED = 1e-5;
    private static final double RADIUS_RATIO = 3;

    /** @param error relative to the weights of x */
    record Estimate(double[] x, double error) {}

    private record Circle(double[] mean, int turns) {}

    private final Tracker tracker;

    CauchyEndgame(Tracker tracker) {
        this.tracker = tracker;
    }

    /** The limit on which two circles agree, if it is also where the deepest sample was heading. */
    Optional<Estimate> estimate(Approach approach) {
        Sample deepest = approach.last();
        double[] weights = new double[deepest.rates().length];
        Newton.weigh(deepest.x(), deepest.x(), weights);
        List<Circle> drawn = new ArrayList<>();
        for (Sample sample : inOrderOfPromise(approach.samples())) {
            Optional<Circle> circle = circle(sample, weights)
                    .filter(found -> Points.distance(found.mean(), deepest.x(), weights)
                            <= 3 * found.turns() * deepest.speed() + 10 * deepest.noise() + WORST_ERROR);
            if (circle.isPresent()) {
                double[] mean = circle.get().mean();
                for (Circle other : drawn) {
                    double error = Points.distance(mean, other.mean(), weights);
                    if (error <= WORST_ERROR) {
                        return Optional.of(new Estimate(other.mean(), Math.max(error, LEAST_ERROR)));
                    }
                }
                drawn.add(circle.get());
            }
        }
        return Optional.empty();
    }

    /** The deepest quiet sample and the one before it, then the deeper ones, then the shallower ones. */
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

    private Optional<Circle> circle(Sample from, double[] weights) {
        tracker.restart(from.x(), from.s(), Route.AROUND);
        tracker.settle();
        double closed = CLOSED_SHARE * from.speed() + 30 * from.noise() + 100 * LEAST_ERROR;
        double[] sum = new double[from.x().length];
        double[] ownWeights = weights.clone();
        Newton.weigh(from.x(), from.x(), ownWeights);
        for (int turns = 1; turns <= MOST_TURNS; turns++) {
            for (int k = 0; k < POINTS_PER_TURN; k++) {
                if (!tracker.follow(2 * Math.PI / POINTS_PER_TURN, STEPS_PER_ARC)) {
                    return Optional.empty();
                }
                Points.addScaled(sum, 1, tracker.point(), sum);
            }
            if (Points.distance(tracker.point(), from.x(), ownWeights) <= closed) {
                double count = turns * POINTS_PER_TURN;
                return Optional.of(
                        new Circle(Arrays.stream(sum).map(part -> part / count).toArray(), turns));
            }
        }
        return Optional.empty();
    }
}
