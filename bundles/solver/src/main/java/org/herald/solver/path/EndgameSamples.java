package org.herald.solver.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.herald.solver.algebra.Points;

/** Samples of one path at falling values of s, and the trends that they show. */
final class EndgameSamples {
    /** A trend must hold while s falls by this factor. */
    private static final double TREND_SPAN = 30;

    private static final int TREND_SAMPLES = 3;
    private static final double RATE_TOLERANCE = 0.15;
    /** On the way to a finite point the rate falls by far more than this over the span of a trend. */
    private static final double CHANGING_RATE_TOLERANCE = 0.7;
    /** Powers of s nearer to zero than this are not told from a constant. */
    private static final double SLOWEST_GROWTH = 0.01;

    private static final double SLOWEST_DECAY = 5e-4;
    private static final double FAST = 0.1;
    private static final double FAR = 100;

    /**
     * @param rates the derivative of ln |x_j| by −ln s, which tends to minus the coordinate's leading power of s
     * @param speed the size of dx / d ln s
     * @param condition how much rounding the coordinates moves the point, in units of the rounding error
     */
    record Sample(double s, double[] x, double[] rates, double speed, double noise, double condition) {}

    private final List<Sample> samples = new ArrayList<>();

    void add(Tracker tracker, double condition) {
        double[] x = tracker.point().clone();
        double[] rates = new double[x.length / 2];
        for (int j = 0; j < rates.length; j++) {
            rates[j] = Predictor.growthRate(x, tracker.tangent(), j);
        }
        samples.add(new Sample(tracker.time().re(), x, rates, tracker.speed(), tracker.noise(), condition));
    }

    List<Sample> all() {
        return samples;
    }

    Sample last() {
        return samples.get(samples.size() - 1);
    }

    /** A path that still moves at such a speed is nowhere near a finite end. */
    boolean isFast() {
        return last().speed() > FAST;
    }

    /** Whether the path has come far and still grows, however slowly. */
    boolean isCreepingOut() {
        return Arrays.stream(last().rates()).anyMatch(rate -> rate > SLOWEST_GROWTH)
                && Points.size(last().x())
                        > FAR * Math.max(1, Points.size(samples.get(0).x()));
    }

    /** Speed is relative to the point's size, so a path to the origin stays fast to its end. */
    boolean mayBeArriving() {
        return !isFast()
                || (samples.size() > 1
                        && 2 * Points.size(last().x())
                                < Points.size(samples.get(samples.size() - 2).x()));
    }

    /** A path that is slow but speeding up has not arrived: it has yet to feel the target. */
    boolean hasSlowedTo(double speed) {
        return samples.size() > 1
                && last().speed()
                        <= Math.min(speed, samples.get(samples.size() - 2).speed());
    }

    /** The size of the largest coordinate that grows as a steady power of 1/s; 0 if none does. */
    double divergingSize() {
        return divergingSize(RATE_TOLERANCE);
    }

    /** Whether a coordinate keeps growing as a power of 1/s, if perhaps passing from one power to another. */
    boolean keepsGrowing() {
        return divergingSize(CHANGING_RATE_TOLERANCE) > 0;
    }

    private double divergingSize(double tolerance) {
        Sample last = last();
        double largest = 0;
        for (int j = 0; j < last.rates().length; j++) {
            boolean visible = Points.size(last.x(), j) > last.noise() * Math.min(1, Points.size(last.x()));
            if (last.rates()[j] > SLOWEST_GROWTH && visible && isSteady(j, tolerance)) {
                largest = Math.max(largest, Points.size(last.x(), j));
            }
        }
        return largest;
    }

    /** Whether every coordinate that is not yet negligible shrinks as a power of s, the largest one steadily. */
    boolean headsForOrigin() {
        Sample last = last();
        double size = Points.size(last.x());
        for (int j = 0; j < last.rates().length; j++) {
            double share = Points.size(last.x(), j) / size;
            if ((share > 1e-6 && !(last.rates()[j] < -SLOWEST_DECAY)) || (share == 1 && !isSteady(j, RATE_TOLERANCE))) {
                return false;
            }
        }
        return true;
    }

    private boolean isSteady(int coordinate, double tolerance) {
        Sample last = last();
        double rate = last.rates()[coordinate];
        for (int back = 2; back <= samples.size(); back++) {
            Sample earlier = samples.get(samples.size() - back);
            if (!(Math.abs(earlier.rates()[coordinate] - rate) <= tolerance * Math.abs(rate))) {
                return false;
            }
            if (back >= TREND_SAMPLES && earlier.s() >= TREND_SPAN * last.s()) {
                return true;
            }
        }
        return false;
    }
}
