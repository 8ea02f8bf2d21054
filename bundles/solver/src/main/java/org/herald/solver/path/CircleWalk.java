package org.herald.solver.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.herald.solver.algebra.Points;

/** Leads a tracker round s = 0 one arc at a time, so that a batch can follow the arcs, until the path closes. */
final class CircleWalk {
    private static final int MOST_TURNS = 64;
    private static final int STEPS_PER_ARC = 60;
    /** With rounded coefficients, circles close too seldom to pay once a path has taken this many steps in all. */
    private static final int MOST_STEPS = 6_000;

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

    private final EndgameSamples.Sample from;
    private final Tracker tracker;
    private final Accuracy accuracy;
    private final double[] weights;
    private final List<double[]> points = new ArrayList<>();
    private double noise;
    private boolean closed;

    /** Gives the tracker the first arc. */
    CircleWalk(EndgameSamples.Sample from, Tracker tracker, Accuracy accuracy) {
        this.from = from;
        this.tracker = tracker;
        this.accuracy = accuracy;
        weights = new double[from.rates().length];
        Newton.weigh(from.x(), from.x(), weights);
        tracker.restart(from.x(), from.s(), Time.Contour.AROUND);
        tracker.settle();
        tracker.beginSegment(2 * Math.PI / accuracy.pointsPerTurn, STEPS_PER_ARC);
    }

    /** Follows all the arcs alone. The tracker is left somewhere on the circle. */
    Optional<Circle> finish() {
        do {
            tracker.finishSegment();
        } while (afterArc());
        return circle();
    }

    /** Whether the tracker has been given a further arc. */
    boolean afterArc() {
        if (!tracker.hasArrived()) {
            return false;
        }
        double[] point = tracker.point().clone();
        noise = Math.max(noise, accuracy == Accuracy.TRACKED ? tracker.noise() : tracker.polish(point));
        points.add(point);
        closed = points.size() % accuracy.pointsPerTurn == 0
                && Points.distance(tracker.point(), from.x(), weights)
                        <= CLOSED_SHARE * from.speed() + 30 * from.noise() + LEAST_GAP;
        if (closed
                || points.size() == MOST_TURNS * accuracy.pointsPerTurn
                || (tracker.steps() > MOST_STEPS && !tracker.hasExactCoefficients())) {
            return false;
        }
        tracker.beginSegment(2 * Math.PI / accuracy.pointsPerTurn, STEPS_PER_ARC);
        return true;
    }

    /** After the last arc; empty if the path did not close. */
    Optional<Circle> circle() {
        return closed
                ? Optional.of(Circle.through(points, points.size() / accuracy.pointsPerTurn, noise))
                : Optional.empty();
    }
}
