package org.herald.solver.path;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.herald.api.solver.PathFate;
import org.herald.solver.algebra.Points;
import org.herald.solver.path.Time.Contour;
import org.jspecify.annotations.Nullable;

/**
 * Follows a path from its start to its fate. For one thread's use.
 *
 * <p>A path that does not reach a simple root at once is followed inwards on a logarithmic scale for as long as
 * precision lasts. Only then is it called singular or diverging, because a huge root looks like infinity, and close
 * roots like a multiple one, until s is very small.
 */
public final class PathFollower {
    private static final double WAYPOINT = 1.0 / 64;
    private static final int STRAIGHT_STEPS = 5_000;
    private static final int STEPS_PER_SAMPLE = 100;
    /** A path whose ln x changes by more than this with ln s is not about to arrive. */
    private static final double FASTEST_ARRIVAL = 2;

    private static final int ARRIVAL_STEPS = 16;
    private static final double ARRIVAL_ERROR = 1e-6;
    private static final double PREDICTION_SHARE = 0.1;
    /** The bounds on the fall of ln s between samples. */
    private static final double SHORTEST_SPAN = 1;

    private static final double LONGEST_SPAN = 12;
    static final double DEEPEST = 1e-280;
    /** Below this condition a sample is neither polished nor measured, which a batch could not share. */
    private static final double PLAIN_CONDITION = 1e6;

    private static final double UNMEASURED_GROWTH = 300;
    private static final double ORIGIN_SIZE = 1e-15;
    private static final double AT_REST = 1e-12;
    private static final double HOPELESS_CONDITION = 1e14;
    private static final double WORST_RESIDUAL = 1e-6;
    private static final double LEAST_SINGULAR_CONDITION = 1e6;
    private static final double LEAST_SINGULAR_RADIUS = 1e-9;

    /** Where the tracker's segment leads. */
    private enum Stage {
        TO_WAYPOINT,
        TO_TARGET,
        INWARD,
        AROUND
    }

    private final Homotopy homotopy;
    private final Newton newton;
    private final Tracker tracker;
    private final ConditionEstimator estimator;
    private final RootRefiner refiner;
    private final Runnable cancellationCheck;
    private final double[] prediction;
    private final double[] atWaypoint;
    private Stage stage = Stage.TO_WAYPOINT;
    private EndgameSamples samples = new EndgameSamples();
    private Divergence divergence;
    private @Nullable CauchyEndgame cauchy;
    /** The path's end, should the circles give none. */
    private @Nullable PathEnd failure;

    private double measuredCondition;
    private double measuredSlope;
    /** Empty until the endgame begins. */
    private double[] waypoint = {};

    /** @param cancellationCheck throws to abandon the path */
    public PathFollower(Homotopy homotopy, Runnable cancellationCheck) {
        this(homotopy, new RootRefiner(homotopy), cancellationCheck);
    }

    private PathFollower(Homotopy homotopy, RootRefiner refiner, Runnable cancellationCheck) {
        this.homotopy = homotopy;
        this.refiner = refiner;
        this.cancellationCheck = cancellationCheck;
        estimator = refiner.estimator();
        newton = new Newton(homotopy);
        tracker = new Tracker(newton, homotopy.size(), cancellationCheck);
        prediction = new double[2 * homotopy.size()];
        atWaypoint = new double[prediction.length];
        divergence = new Divergence(homotopy, tracker, samples);
    }

    /** A follower for another path on the same thread, which shares this one's scratch space. */
    PathFollower sibling() {
        return new PathFollower(homotopy, refiner, cancellationCheck);
    }

    Tracker tracker() {
        return tracker;
    }

    /** Follows paths one at a time. */
    public void follow(PathQueue queue, int caution) {
        for (int task = queue.take(); task != PathQueue.NONE; task = queue.take()) {
            PathStart start = queue.start(task);
            queue.finish(
                    task,
                    start.point().length == 0
                            ? PathEnd.rootless(PathFate.FAILED, start.point())
                            : follow(start, caution));
        }
    }

    private PathEnd follow(PathStart start, int caution) {
        begin(start, caution);
        Optional<PathEnd> end = Optional.empty();
        while (end.isEmpty()) {
            tracker.finishSegment();
            end = afterSegment();
        }
        return end.get();
    }

    /** Gives the tracker its first segment. */
    void begin(PathStart start, int caution) {
        homotopy.select(start);
        waypoint = new double[0];
        stage = Stage.TO_WAYPOINT;
        tracker.begin(start.point(), caution);
        tracker.beginSegment(1 - WAYPOINT, STRAIGHT_STEPS);
    }

    /** The path's end; if there is none yet, the tracker has been given another segment. */
    Optional<PathEnd> afterSegment() {
        Optional<PathEnd> end = switch (stage) {
            case TO_WAYPOINT -> atWaypoint();
            case TO_TARGET -> atTarget();
            case INWARD -> atSample();
            case AROUND -> afterArc();
        };
        if (end.isEmpty() && stage == Stage.INWARD) {
            tracker.beginSegment(
                    Math.max(SHORTEST_SPAN, Math.min(LONGEST_SPAN, 3 * tracker.nextStep())), STEPS_PER_SAMPLE);
        }
        return end.isEmpty() ? end : Optional.of(end.get().withWaypointAndSteps(waypoint, tracker.steps()));
    }

    /** Most paths end at a simple root, which a few more straight steps reach. One that is repeated takes no such chance. */
    private Optional<PathEnd> atWaypoint() {
        if (!tracker.hasArrived()) {
            return Optional.of(rootless(PathFate.FAILED));
        }
        Points.copy(tracker.point(), atWaypoint);
        if (tracker.strictness() < 1 || !(WAYPOINT * tracker.speed() < FASTEST_ARRIVAL)) {
            return beginEndgame();
        }
        stage = Stage.TO_TARGET;
        tracker.beginArrival(ARRIVAL_STEPS);
        return Optional.empty();
    }

    private Optional<PathEnd> atTarget() {
        Points.copy(tracker.point(), prediction);
        Optional<PathEnd> root = tracker.hasArrived()
                ? refiner.attemptOnArrival(tracker, prediction, ARRIVAL_ERROR, newton.precision())
                : Optional.empty();
        return root.isPresent() ? root : beginEndgame();
    }

    private Optional<PathEnd> beginEndgame() {
        stage = Stage.INWARD;
        tracker.restart(atWaypoint, WAYPOINT, Contour.INWARD);
        measuredSlope = slope();
        measuredCondition = Math.max(1, measuredSlope);
        if (!(measuredSlope * UNMEASURED_GROWTH <= PLAIN_CONDITION)) {
            tracker.settle();
            measureCondition();
        }
        waypoint = tracker.point().clone();
        samples = new EndgameSamples();
        addSample(measuredCondition);
        divergence = new Divergence(homotopy, tracker, samples);
        return Optional.empty();
    }

    private Optional<PathEnd> atSample() {
        double guess = measuredCondition * Math.max(1, slope() / measuredSlope);
        boolean plain = tracker.hasArrived()
                && !tracker.isPrecise()
                && guess <= Math.min(PLAIN_CONDITION, UNMEASURED_GROWTH * measuredCondition);
        if (!plain) {
            tracker.settle();
            if (!tracker.hasArrived() || !(tracker.noise() <= 100 * Divergence.EXHAUSTED_NOISE)) {
                return judge();
            }
        }
        addSample(plain ? guess : measureCondition());
        tracker.setToleratesNoise(divergence.growsInDoublePrecision());
        if (samples.mayBeArriving()) {
            Points.addScaled(tracker.point(), 1, tracker.tangent(), prediction);
            double allowed =
                    Math.sqrt(tracker.strictness()) * PREDICTION_SHARE * Math.min(PREDICTION_SHARE, tracker.speed());
            Optional<PathEnd> root = refiner.attempt(tracker, prediction, allowed, newton.precision());
            if (root.isPresent()) {
                return root;
            }
        }
        if (divergence.isEvident()) {
            return Optional.of(diverged());
        }
        return needsNoDeeperSample() ? judge() : Optional.empty();
    }

    /** The size of dx/ds. It grows about as the condition does, and costs no evaluation. */
    private double slope() {
        return tracker.speed() / tracker.time().re();
    }

    private double measureCondition() {
        measuredCondition = condition();
        measuredSlope = slope();
        return measuredCondition;
    }

    private void addSample(double condition) {
        samples.add(tracker, condition);
        tracker.setCondition(condition);
    }

    private boolean needsNoDeeperSample() {
        return !(tracker.time().re() > DEEPEST)
                || samples.hasSlowedTo(Math.max(AT_REST, 10 * tracker.noise()))
                || (Points.size(tracker.point()) < ORIGIN_SIZE && endsAtOrigin())
                || (samples.divergingSize() > 0 && samples.last().condition() > HOPELESS_CONDITION);
    }

    private boolean endsAtOrigin() {
        return samples.headsForOrigin() && estimator.originIsRoot();
    }

    private double condition() {
        newton.weigh(tracker.point(), tracker.point());
        return estimator.sensitivity(tracker.point(), tracker.time(), newton.weights(), newton.precision());
    }

    /** Empty if the end is to be found by circles. */
    private Optional<PathEnd> judge() {
        failure = PathEnd.failedAt(tracker.point(), condition());
        tracker.setToleratesNoise(false);
        if (divergence.isShownAtEnd(failure.condition())) {
            return Optional.of(diverged());
        }
        if (endsAtOrigin()) {
            return Optional.of(singular(new double[prediction.length], 0));
        }
        // Rounded coefficients split a multiple root, so double-double could only mistake a far root for one.
        boolean tooFine = homotopy.isRefinable() && !homotopy.coefficients().exact();
        if (samples.divergingSize() > 0 || samples.isFast() || samples.isCreepingOut() || tooFine) {
            return Optional.of(failure);
        }
        stage = Stage.AROUND;
        cauchy = new CauchyEndgame(tracker, samples);
        return Optional.empty();
    }

    private Optional<PathEnd> afterArc() {
        CauchyEndgame endgame = Objects.requireNonNull(cauchy);
        if (endgame.afterArc()) {
            return Optional.empty();
        }
        return endgame.estimate()
                .map(estimate -> singular(estimate.x(), estimate.error()))
                .filter(end -> end.residual() <= WORST_RESIDUAL && end.condition() >= LEAST_SINGULAR_CONDITION)
                .or(() -> Optional.ofNullable(failure));
    }

    private PathEnd diverged() {
        return PathEnd.rootless(PathFate.DIVERGED, samples.last().x());
    }

    private PathEnd singular(double[] x, double relativeError) {
        double[] weights = newton.weights();
        newton.weigh(x, samples.last().x());
        estimator.estimate(x, new Time(), weights, homotopy.highestPrecision());
        double[] error = Arrays.stream(weights)
                .map(weight -> 10 * relativeError * weight)
                .toArray();
        double[] clusterRadius = Arrays.stream(weights)
                .map(weight -> Math.max(LEAST_SINGULAR_RADIUS, 100 * relativeError) * weight)
                .toArray();
        return PathEnd.root(PathFate.SINGULAR, x, error, clusterRadius, estimator);
    }

    private PathEnd rootless(PathFate fate) {
        return PathEnd.rootless(fate, tracker.point());
    }
}
