package org.herald.solver.path;

import org.herald.api.solver.PathFate;

/**
 * Where one path ended, before it is compared with the others. A {@link PathFate#SINGULAR} end may yet prove to lie on
 * a curve.
 *
 * @param error a bound on each coordinate's error
 * @param clusterRadius for each coordinate, the distance within which another end is the same root
 * @param waypoint the path's point at a fixed small s, where two paths agree only if one has jumped; may be empty
 */
public record PathEnd(
        PathFate fate,
        double[] x,
        double[] error,
        double[] clusterRadius,
        double residual,
        double condition,
        double[] waypoint,
        int steps) {
    private static final double[] NONE = {};

    /** The end of a path that found no root. */
    public static PathEnd rootless(PathFate fate, double[] x) {
        return new PathEnd(fate, x.clone(), NONE, NONE, Double.NaN, Double.NaN, NONE, 0);
    }

    static PathEnd failedAt(double[] x, double condition) {
        return new PathEnd(PathFate.FAILED, x.clone(), NONE, NONE, Double.NaN, condition, NONE, 0);
    }

    static PathEnd root(
            PathFate fate, double[] x, double[] error, double[] clusterRadius, ConditionEstimator estimated) {
        return new PathEnd(fate, x.clone(), error, clusterRadius, estimated.residual(), estimated.condition(), NONE, 0);
    }

    public boolean isRoot() {
        return fate == PathFate.REGULAR || fate == PathFate.SINGULAR;
    }

    public PathEnd withFate(PathFate value) {
        return new PathEnd(value, x, error, clusterRadius, residual, condition, waypoint, steps);
    }

    public PathEnd withWaypointAndSteps(double[] passed, int stepsTaken) {
        return new PathEnd(fate, x, error, clusterRadius, residual, condition, passed, stepsTaken);
    }
}
