package org.herald.solver.path;

import org.herald.solver.algebra.Points;

/**
 * Hermite extrapolation through the last few points of a path and its tangents there. It needs no evaluations of its
 * own, and unlike a Runge–Kutta step it never takes a tangent off the path, where an ill-conditioned Jacobian is useless.
 */
final class Predictor {
    private static final int POINTS = 3;
    /** How nearly a coordinate's growth rate must repeat before it is taken for a power law. */
    private static final double STEADY_RATE = 0.1;

    private static final double SLOWEST_RATE = 1e-3;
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

    void add(double[] x, double[] slope, double step) {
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
        Points.copy(slope, tangent);
        count = Math.min(POINTS, count + 1);
    }

    void predict(double step, double[] x) {
        findWeights(step);
        // A point that is not there yet has the weight 0, and stands in by the newest: its own numbers may be anything.
        int second = Math.min(1, count - 1);
        int third = count == POINTS ? 2 : 0;
        for (int j = 0; j != x.length; j++) {
            double newest = points[0][j];
            x[j] = newest
                    + (pointWeights[1] * (points[second][j] - newest)
                            + pointWeights[2] * (points[third][j] - newest)
                            + tangentWeights[0] * tangents[0][j]
                            + tangentWeights[1] * tangents[second][j]
                            + tangentWeights[2] * tangents[third][j]);
        }
    }

    /** As {@link #predict}, but exact for coordinates that are a power of s, on a contour that is straight in ln s. */
    void predictPowerLaws(Time.Contour contour, double step, double[] x) {
        predict(step, x);
        boolean around = contour == Time.Contour.AROUND;
        for (int j = 0; count > 1 && j < x.length; j += 2) {
            double rate = logDerivative(points[0], tangents[0], j, around);
            double change = rate - logDerivative(points[1], tangents[1], j, around);
            if (Math.abs(rate) > SLOWEST_RATE && Math.abs(change) < STEADY_RATE * Math.abs(rate)) {
                extrapolateExponential(j, around ? 0 : rate, around ? rate : 0, step, x);
            }
        }
    }

    /** Extrapolates a coordinate over exp(rate · length), and multiplies that back. */
    private void extrapolateExponential(int at, double rateRe, double rateIm, double step, double[] x) {
        x[at] = 0;
        x[at + 1] = 0;
        for (int k = 0; k < count; k++) {
            double length = step + ages[k];
            double growthRe = rateIm == 0 ? Math.exp(rateRe * length) : Math.cos(rateIm * length);
            double growthIm = rateIm == 0 ? 0 : Math.sin(rateIm * length);
            double weightRe = pointWeights[k] - rateRe * tangentWeights[k];
            double weightIm = -rateIm * tangentWeights[k];
            double[] point = points[k];
            double re = weightRe * point[at] - weightIm * point[at + 1] + tangentWeights[k] * tangents[k][at];
            double im = weightRe * point[at + 1] + weightIm * point[at] + tangentWeights[k] * tangents[k][at + 1];
            x[at] += growthRe * re - growthIm * im;
            x[at + 1] += growthRe * im + growthIm * re;
        }
    }

    /** The derivative of ln |x_j| along the contour. */
    static double growthRate(double[] x, double[] tangent, int coordinate) {
        return logDerivative(x, tangent, 2 * coordinate, false);
    }

    /** The real or the imaginary part of the derivative of ln x_j, whose real part is at {@code at}. */
    private static double logDerivative(double[] x, double[] tangent, int at, boolean imaginary) {
        double shrink = 1 / Points.size(x, at / 2);
        double re = x[at] * shrink;
        double im = x[at + 1] * shrink;
        double product = imaginary ? re * tangent[at + 1] - im * tangent[at] : re * tangent[at] + im * tangent[at + 1];
        return product * shrink / (re * re + im * im);
    }

    /** Each point's Lagrange polynomial at the step, and that polynomial's slope at the point, give Hermite's weights. */
    private void findWeights(double step) {
        double toSecond = step + ages[1];
        double toThird = step + ages[2];
        double gap01 = count > 1 ? 1 / ages[1] : 0;
        double gap02 = count > 2 ? 1 / ages[2] : 0;
        double gap12 = count > 2 ? 1 / (ages[2] - ages[1]) : 0;
        setWeights(0, step, (count > 1 ? toSecond * gap01 : 1) * (count > 2 ? toThird * gap02 : 1), gap01 + gap02);
        setWeights(1, toSecond, step * gap01 * (count > 2 ? toThird * gap12 : 1), gap12 - gap01);
        setWeights(2, toThird, step * gap02 * toSecond * gap12, -gap02 - gap12);
    }

    private void setWeights(int point, double distance, double lagrange, double slope) {
        tangentWeights[point] = distance * lagrange * lagrange;
        pointWeights[point] = lagrange * lagrange - 2 * slope * tangentWeights[point];
    }

    boolean isFull() {
        return count == POINTS;
    }

    /** The square root of the extrapolation error of a step, up to a constant, with lengths measured in {@code unit}. */
    double errorShape(double step, double unit) {
        return scaledShape(step, 1 / unit);
    }

    private double scaledShape(double step, double perUnit) {
        return step
                * perUnit
                * (count > 1 ? (step + ages[1]) * perUnit : 1)
                * (count > 2 ? (step + ages[2]) * perUnit : 1);
    }

    /** The longest step up to {@code longest} whose {@link #errorShape} stays within {@code shape}. */
    double stepFor(double shape, double unit, double longest) {
        double perUnit = 1 / unit;
        if (scaledShape(longest, perUnit) <= shape) {
            return longest;
        }
        double middle = longest / 2;
        double move = longest / 4;
        for (int k = 0; k < BISECTIONS; k++, move /= 2) {
            // No branch, which the processor would guess wrongly half the time. A shape of NaN counts as too small.
            middle += shape >= 0 ? Math.copySign(move, shape - scaledShape(middle, perUnit)) : -move;
        }
        return middle;
    }
}
