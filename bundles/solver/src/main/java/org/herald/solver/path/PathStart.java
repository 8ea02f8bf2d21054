package org.herald.solver.path;

/**
 * Where a path begins.
 *
 * @param point empty for a start that could not be found
 * @param constants what the homotopy must know about this path, where each path has a homotopy of its own
 */
public record PathStart(double[] point, double[] constants) {
    public static PathStart at(double[] point) {
        return new PathStart(point, new double[0]);
    }
}
