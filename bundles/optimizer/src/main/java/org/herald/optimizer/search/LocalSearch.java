package org.herald.optimizer.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Climbs from one start to the nearest best design, by BFGS on an augmented Lagrangian. Not thread-safe. */
public final class LocalSearch<D> {
    private static final double ROUGH = 3e-5;
    /** A design must gain this much over a known one to be a new best. */
    private static final double NEW_BEST = 2e-6;

    private static final int MOST_ROUNDS = 30;
    /** Below this violation a round is run to full precision; above it, only far enough to see where it leads. */
    static final double CLOSE = 3e-4;

    private final Model<D> model;
    private final StopSignal stop;
    private final Penalty penalty;
    private final Bfgs bfgs;
    private final double[] values;
    private final double[] slopes;
    private double leastExcess = Double.POSITIVE_INFINITY;

    public LocalSearch(Model<D> model, StopSignal stop) {
        this.model = model;
        this.stop = stop;
        this.penalty = Penalty.of(model.constraints());
        this.bfgs = new Bfgs(model.dimension());
        this.values = new double[model.constraints().count()];
        this.slopes = new double[values.length];
    }

    /** The lowest that the largest constraint's value has been after any round: how near an unmet inequality came. */
    public double leastExcess() {
        return leastExcess;
    }

    /**
     * @param point the start, which is moved to where the search ends
     * @param stiffness the first round's; a low one lets the search range widely, a high one keeps it near the start
     * @param toBeat an objective; the search gives up as soon as it is clear that it will stay below
     */
    public Optional<D> climb(double[] point, double stiffness, double toBeat) throws InterruptedException {
        return climb(point, stiffness, toBeat, Double.NaN);
    }

    /** @param known the objective of an optimum that need not be found again */
    Optional<D> climb(double[] point, double stiffness, double toBeat, double known) throws InterruptedException {
        penalty.reset(stiffness);
        bfgs.forget();
        if (Double.isNaN(model.evaluate(point, values))) {
            return Optional.empty();
        }
        return new Climb(point, toBeat, known).run();
    }

    /** The rounds of one search. */
    private final class Climb {
        private final double[] point;
        private final double toBeat;
        private final double known;

        /** The design from where the penalty first became too stiff. */
        private Optional<D> early = Optional.empty();

        private double violation = Double.POSITIVE_INFINITY;
        private int stalls;

        Climb(double[] point, double toBeat, double known) {
            this.point = point;
            this.toBeat = toBeat;
            this.known = known;
        }

        Optional<D> run() throws InterruptedException {
            boolean goesOn = true;
            for (int round = 0; round < MOST_ROUNDS && goesOn && !stop.shouldStop(); round++) {
                boolean converged = descend();
                if (isPointless(converged) || crawlsInVain(converged)) {
                    return early;
                }
                goesOn = prepareNextRound(round, converged);
            }
            return Stream.concat(model.design().stream(), early.stream())
                    .max(Comparator.comparingDouble(model::objectiveOf));
        }

        private boolean descend() {
            double tolerance = violation < CLOSE ? penalty.tolerance(violation) : ROUGH;
            double share = penalty.hopelessShare();
            boolean converged = bfgs.minimise(
                    LocalSearch.this::lagrangian,
                    point,
                    value -> Math.max(tolerance, share * (value + toBeat)),
                    12 * point.length);
            if (Double.isFinite(bfgs.value())) {
                leastExcess = Math.min(leastExcess, Arrays.stream(values).max().orElse(0));
            }
            return converged;
        }

        private boolean isPointless(boolean converged) {
            double bound = -bfgs.value();
            return !Double.isFinite(bound)
                    || bound + (converged ? 1e-3 : 0.2) < toBeat
                    || (converged && Math.abs(bound - known) < penalty.knownWithin(penalty.violation(values)));
        }

        /** Under a penalty that is too stiff the search only crawls, which is worth it for a new best design alone. */
        private boolean crawlsInVain(boolean converged) throws InterruptedException {
            if (converged || !penalty.isTooStiff() || early.isPresent()) {
                return false;
            }
            early = model.design();
            return early.isEmpty() || model.objectiveOf(early.get()) <= known + NEW_BEST;
        }

        /** False if there is to be none. */
        private boolean prepareNextRound(int round, boolean converged) {
            boolean precise = violation < CLOSE;
            if (!converged && (precise || round % 4 != 3)) {
                // A stiffer penalty would only narrow a valley that has not been followed to its end.
                return true;
            }
            if (precise && penalty.isSettled(values)) {
                return false;
            }
            double reached = penalty.violation(values);
            stalls = reached > 0.75 * violation && reached > 1e-5 ? stalls + 1 : 0;
            violation = reached;
            penalty.tighten(values);
            return stalls < 3;
        }
    }

    private double lagrangian(double[] point, double[] gradient) {
        double objective = model.evaluate(point, values);
        if (Double.isNaN(objective)) {
            return Double.NaN;
        }
        double value = penalty.evaluate(values, slopes) - objective;
        model.differentiate(-1, slopes, gradient);
        return value;
    }
}
