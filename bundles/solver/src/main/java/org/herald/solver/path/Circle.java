package org.herald.solver.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.solver.algebra.Points;

/**
 * Evenly spaced points of a path on a circle round s = 0, over as many turns as the path needs to close.
 *
 * @param factors the roots of unity of a discrete Fourier transform, over their number
 */
record Circle(List<double[]> points, List<Complex> factors, int turns, double noise) {
    private static final int MOST_TURNS = 64;
    private static final int STEPS_PER_ARC = 60;
    private static final double CLOSED_SHARE = 1e-5;
    private static final double LEAST_GAP = 1e-12;

    /** How much care the points get. */
    enum Accuracy {
        /** They are as the corrector leaves them. */
        TRACKED(8),
        /** They are polished to the last digit, in double-double if there is such. */
        POLISHED(12),
        /** The same, and so many that a series which converges slowly does not alias. */
        POLISHED_AND_DENSE(48);

        private final int pointsPerTurn;

        Accuracy(int pointsPerTurn) {
            this.pointsPerTurn = pointsPerTurn;
        }
    }

    /** Empty if the path does not close. The tracker is left somewhere on the circle. */
    static Optional<Circle> through(EndgameSamples.Sample from, Tracker tracker, Accuracy accuracy) {
        tracker.restart(from.x(), from.s(), Time.Contour.AROUND);
        tracker.settle();
        double closed = CLOSED_SHARE * from.speed() + 30 * from.noise() + LEAST_GAP;
        double[] weights = new double[from.rates().length];
        Newton.weigh(from.x(), from.x(), weights);
        List<double[]> points = new ArrayList<>();
        double noise = 0;
        for (int turns = 1; turns <= MOST_TURNS; turns++) {
            for (int arc = 0; arc < accuracy.pointsPerTurn; arc++) {
                tracker.beginSegment(2 * Math.PI / accuracy.pointsPerTurn, STEPS_PER_ARC);
                tracker.finishSegment();
                if (!tracker.hasArrived()) {
                    return Optional.empty();
                }
                double[] point = tracker.point().clone();
                noise = Math.max(noise, accuracy == Accuracy.TRACKED ? tracker.noise() : tracker.polish(point));
                points.add(point);
            }
            if (Points.distance(tracker.point(), from.x(), weights) <= closed) {
                List<Complex> factors = IntStream.range(0, points.size())
                        .mapToObj(k -> Complex.polar(1.0 / points.size(), 2 * Math.PI * k / points.size()))
                        .toList();
                return Optional.of(new Circle(points, factors, turns, noise));
            }
        }
        return Optional.empty();
    }

    /** The coefficient of s^(−order / turns) in the path's series, times that power of the radius and a phase. */
    double[] harmonic(int order) {
        double[] sum = new double[points.get(0).length];
        for (int k = 0; k < points.size(); k++) {
            Complex factor = factors.get(Math.floorMod(order * k, points.size()));
            double[] x = points.get(k);
            for (int j = 0; j < sum.length; j += 2) {
                sum[j] += factor.re() * x[j] - factor.im() * x[j + 1];
                sum[j + 1] += factor.re() * x[j + 1] + factor.im() * x[j];
            }
        }
        return sum;
    }
}
