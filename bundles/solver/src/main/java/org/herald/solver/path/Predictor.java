package org.herald.solver.path;

import java.util.Arrays;
import org.herald.solver.algebra.Points;

/**
 * Hermite extrapolation through the last few points of a path and its tangents there. It needs no evaluations of its
 * own, and unlike a Runge–Kutta step it never takes a tangent off the path, where an ill-conditioned Jacobian is useless.
 */
final class Predictor {
    private static final int POINTS = 3;
    /** How nearly a coordinate's growth rate must repeat before it is taken for a power law. */
    private static final double STEADY_RATE = 0.1;

    private static final int BISECTIONS = 5;

    /** Newest first. */
    private final double[][] points;

    private final double[][] tangents;
    /** How far back along the contour each point lies. */
    private final double[] ages = new double[POINTS];

    private final double[] pointWeights = new double[POINTS];
    private final double[] tangentWeights = new double[POINTS];
    private int count;

    Predictor(int size) {
        points = new double[POINTS][2 * size];
        tangents = new double[POINTS][2 * size];
    }

    double[] point() {
        return points[0];
    }

    /** The tangent at the newest point, for the caller to fill. */
    double[] tangent() {
        return tangents[0];
    }

    void forgetOlderPoints() {
        count = 1;
    }

    void add(double[] x, double step) {
        double[] point = points[POINTS - 1];
        double[] tangent = tangents[POINTS - 1];
        for (int k = POINTS - 1; k > 0; k--) {
            points[k] = points[k - 1];
            tangents[k] = tangents[k - 1];
            ages[k] = ages[k - 1] + step;
        }
        points[0] = point;
        tangents[0] = tangent;
        Points.copy(x, point);
        count = Math.min(POINTS, count + 1);
    }

    void predict(double step, double[] x) {
        findWeights(step);
        Arrays.fill(x, 0);
        for (int k = 0; k < count; k++) {
            double[] point = points[k];
            double[] tangent = tangents[k];
            for (int j = 0; j < x.length; j++) {
                x[j] += pointWeights[k] * (point[j] - points[0][j]) + tangentWeights[k] * tangent[j];
            }
        }
        Points.addScaled(x, 1, points[0], x);
    }

    /** As {@link #predict}, but exact for coordinates that are a power of s, when the contour's length is −ln s. */
    void predictPowerLaws(double step, double[] x) {
        predict(step, x);
        for (int j = 0; count > 1 && j < x.length; j += 2) {
            double rate = growthRate(points[0], tangents[0], j / 2);
            if (Math.abs(rate - growthRate(points[1], tangents[1], j / 2)) < STEADY_RATE * Math.abs(rate)) {
                x[j] = 0;
                x[j + 1] = 0;
                for (int k = 0; k < count; k++) {
                    double growth = Math.exp(rate * (step + ages[k]));
                    double pointWeight = pointWeights[k] - rate * tangentWeights[k];
                    x[j] += growth * (pointWeight * points[k][j] + tangentWeights[k] * tangents[k][j]);
                    x[j + 1] += growth * (pointWeight * points[k][j + 1] + tangentWeights[k] * tangents[k][j + 1]);
                }
            }
        }
    }

    /** The derivative of ln |x_j| along the contour. */
    static double growthRate(double[] x, double[] tangent, int coordinate) {
        double size = Points.size(x, coordinate);
        double re = x[2 * coordinate] / size;
        double im = x[2 * coordinate + 1] / size;
        return (re * tangent[2 * coordinate] + im * tangent[2 * coordinate + 1]) / (size * (re * re + im * im));
    }

    private void findWeights(double step) {
        for (int k = 0; k < count; k++) {
            double lagrange = 1;
            double slope = 0;
            for (int other = 0; other < count; other++) {
                if (other != k) {
                    double inverseGap = 1 / (ages[other] - ages[k]);
                    lagrange *= (step + ages[other]) * inverseGap;
                    slope += inverseGap;
                }
            }
            tangentWeights[k] = (step + ages[k]) * lagrange * lagrange;
            pointWeights[k] = lagrange * lagrange - 2 * slope * tangentWeights[k];
        }
    }

    boolean isFull() {
        return count == POINTS;
    }

    /** The square root of the extrapolation error of a step, up to a constant, with lengths measured in {@code unit}. */
    double errorShape(double step, double unit) {
        double product = 1;
        for (int k = 0; k < count; k++) {
            product *= (step + ages[k]) / unit;
        }
        return product;
    }

    /** The longest step up to {@code longest} whose {@link #errorShape} stays within {@code shape}. */
    double stepFor(double shape, double unit, double longest) {
        double low = 0;
        double high = longest;
        if (errorShape(high, unit) <= shape) {
            return high;
        }
        for (int k = 0; k < BISECTIONS; k++) {
            double middle = (low + high) / 2;
            if (errorShape(middle, unit) <= shape) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }
}
