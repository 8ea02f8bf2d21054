package org.herald.solver.path;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.herald.api.solver.PathFate;
import org.herald.solver.algebra.DampedLeastSquares;
import org.herald.solver.algebra.Points;

/**
 * Tells a singular root on a curve from an isolated one. A curve through the root crosses every nearby hyperplane, so
 * the test looks for a solution on a hyperplane close by, and then walks that hyperplane outwards. The walk exposes an
 * isolated root of high multiplicity, near which the equations also vanish to rounding.
 */
public final class LocalDimension {
    /** What leads away from a singular root. */
    public enum Finding {
        NOTHING,
        /** The equations vanish to double precision along the way, but not to double-double. */
        VALLEY,
        CURVE
    }

    private static final double FIRST_DISTANCE = 1.0 / 512;
    private static final double LAST_DISTANCE = 0.25;
    /** How much farther than its hyperplane a solution may lie and still belong to the root's own curve. */
    private static final double FARTHEST_SHARE = 30;

    private static final double NEAREST_SHARE = 0.25;
    private static final double SOLVED = 1e-14;
    /** Double-double leaves less than this share of an equation's terms, with a wide margin. */
    private static final double LOWEST_FLOOR = 1e-27;
    /** Towards a curve, however multiple, what is left falls by far more than this share in each step. */
    private static final double LEVEL = 1e-3;

    private static final int FLOOR_ITERATIONS = 40;
    private static final int DIRECTIONS = 4;
    private static final int ITERATIONS = 120;
    private static final int IDLE_ITERATIONS = 12;
    private static final long SEED = 0xc0ffee;

    private final Homotopy homotopy;
    private final ConditionEstimator estimator;
    private final int size;
    private final Time target = new Time();

    public LocalDimension(Homotopy homotopy) {
        this.homotopy = homotopy;
        estimator = new ConditionEstimator(homotopy);
        size = homotopy.size();
    }

    public Finding at(double[] root) {
        SplittableRandom random = new SplittableRandom(SEED);
        double[] units = new double[size];
        Newton.weigh(root, root, units);
        if (Points.size(root) == 0) {
            Arrays.fill(units, 1);
        }
        Finding found = Finding.NOTHING;
        for (int attempt = 0; size > 1 && attempt < DIRECTIONS && found == Finding.NOTHING; attempt++) {
            found = walk(root, units, direction(root, units, random));
        }
        // In a sparse system a curve often runs along an axis, beside valleys that draw random starts away from it.
        for (int axis = 0; size > 1 && axis < size && found == Finding.NOTHING; axis++) {
            double[] direction = new double[2 * size];
            System.arraycopy(Points.phases(1, random), 0, direction, 2 * axis, 2);
            found = walk(root, units, direction);
        }
        return found;
    }

    /** A solution that is not isolated, on the hyperplane that keeps a point at its distance from the origin. */
    public Optional<PathEnd> curveNear(double[] point) {
        double[] x = point.clone();
        double[] units = new double[size];
        Newton.weigh(x, x, units);
        double[] normal = new double[x.length];
        Arrays.setAll(normal, k -> x[k] / Points.size(x));
        if (!solveOnHyperplane(x, units, normal, LAST_DISTANCE) || at(x) != Finding.CURVE) {
            return Optional.empty();
        }
        return Optional.of(PathEnd.root(PathFate.NON_ISOLATED, x, new double[size], new double[size], estimator));
    }

    /** Whether a point that nearly solves the equations lies in a {@link Finding#VALLEY}. */
    public boolean isInValley(double[] point) {
        double[] units = new double[size];
        Newton.weigh(point, point, units);
        return hasFloor(point.clone(), units, direction(point, units, new SplittableRandom(SEED)));
    }

    /** A random unit vector, less its part in the directions that the Jacobian pins down. */
    private double[] direction(double[] root, double[] units, SplittableRandom random) {
        double[] direction = Points.phases(size, random);
        double[] matrix = new double[2 * size * size];
        double[] values = new double[2 * size];
        estimator.estimateLocally(root, target, units);
        linearise(root, units, matrix, values);
        Points.addScaled(direction, -1, DampedLeastSquares.solve(matrix, times(matrix, direction), 1e-6), direction);
        double length =
                Math.sqrt(Arrays.stream(direction).map(part -> part * part).sum());
        return Arrays.stream(direction).map(part -> part / length).toArray();
    }

    private Finding walk(double[] root, double[] units, double[] normal) {
        double[] x = new double[2 * size];
        Arrays.setAll(x, k -> root[k] + FIRST_DISTANCE * units[k / 2] * normal[k]);
        for (double distance = FIRST_DISTANCE; distance <= LAST_DISTANCE; distance *= 2) {
            // The steps only prefer the hyperplane, and can slide back into the root.
            double share =
                    solveOnHyperplane(x, units, normal, distance) ? Points.distance(x, root, units) / distance : 0;
            if (!(share >= NEAREST_SHARE && share <= FARTHEST_SHARE)) {
                return Finding.NOTHING;
            }
            if (distance < LAST_DISTANCE) {
                Arrays.setAll(x, k -> 2 * x[k] - root[k]);
            }
        }
        return hasFloor(x, units, normal) ? Finding.VALLEY : Finding.CURVE;
    }

    /**
     * Whether the values level off above zero on the hyperplane. Rounding the point hides that in the values themselves,
     * but not in the part of them that no step can remove.
     */
    private boolean hasFloor(double[] x, double[] units, double[] normal) {
        // Rounded coefficients would give every curve a floor.
        if (!homotopy.coefficients().exact()) {
            return false;
        }
        double[] matrix = new double[2 * (size + 1) * size];
        double[] values = new double[2 * (size + 1)];
        double[] termSizes = new double[size];
        homotopy.termSizes(x, termSizes);
        double noise = LOWEST_FLOOR;
        for (int i = 0; i < size; i++) {
            noise = Math.max(noise, LOWEST_FLOOR * termSizes[i] / estimator.rowSizes()[i]);
        }
        double left = SOLVED;
        for (int k = 0; k < FLOOR_ITERATIONS && left > noise; k++) {
            linearise(x, units, matrix, values);
            confine(matrix, normal, LAST_DISTANCE);
            double[] step = DampedLeastSquares.solve(matrix, values, left);
            double[] rest = times(matrix, step);
            Points.addScaled(rest, -1, values, rest);
            double before = left;
            left = Points.size(rest);
            // The product with the step is rounded too.
            if (k > 0 && left > noise + SOLVED * Points.size(step) && Math.abs(left - before) <= LEVEL * left) {
                return true;
            }
            Arrays.setAll(x, j -> x[j] - units[j / 2] * step[j]);
        }
        return false;
    }

    /** Fills the last row, which keeps a step at right angles to the normal. */
    private void confine(double[] matrix, double[] normal, double distance) {
        for (int j = 0; j < 2 * size; j++) {
            matrix[2 * size * size + j] = (j % 2 == 0 ? 1 : -1) * normal[j] / distance;
        }
    }

    /** The square part of a matrix times a vector. */
    private double[] times(double[] matrix, double[] vector) {
        double[] product = new double[2 * size];
        for (int i = 0; i < size; i++) {
            for (int j = 0, at = 2 * i * size; j < 2 * size; j += 2) {
                product[2 * i] += matrix[at + j] * vector[j] - matrix[at + j + 1] * vector[j + 1];
                product[2 * i + 1] += matrix[at + j] * vector[j + 1] + matrix[at + j + 1] * vector[j];
            }
        }
        return product;
    }

    /** Levenberg–Marquardt steps at right angles to the normal. */
    private boolean solveOnHyperplane(double[] x, double[] units, double[] normal, double distance) {
        double[] matrix = new double[2 * (size + 1) * size];
        double[] values = new double[2 * (size + 1)];
        double[] weights = new double[size];
        double best = Double.POSITIVE_INFINITY;
        for (int k = 0, idle = 0; k < ITERATIONS && idle < IDLE_ITERATIONS; k++) {
            Newton.weigh(x, x, weights);
            estimator.estimateLocally(x, target, weights);
            double residual = estimator.residual();
            if (residual <= SOLVED) {
                return true;
            }
            idle = residual < 0.8 * best ? 0 : idle + 1;
            best = Math.min(best, residual);
            linearise(x, units, matrix, values);
            confine(matrix, normal, distance);
            double[] step = DampedLeastSquares.solve(matrix, values, residual / distance);
            Arrays.setAll(x, j -> x[j] - units[j / 2] * step[j]);
        }
        return false;
    }

    /** Fills the first rows with the Jacobian and the values, scaled as the last estimate found. */
    private void linearise(double[] x, double[] units, double[] matrix, double[] values) {
        double[] jacobian = new double[2 * size * size];
        double[] plain = new double[2 * size];
        homotopy.evaluate(x, target, homotopy.highestPrecision(), plain, jacobian, new double[2 * size]);
        double[] rowSizes = estimator.rowSizes();
        for (int k = 0; k < jacobian.length; k++) {
            matrix[k] = jacobian[k] * units[k / 2 % size] / rowSizes[k / 2 / size];
        }
        for (int k = 0; k < plain.length; k++) {
            values[k] = plain[k] / rowSizes[k / 2];
        }
    }
}
