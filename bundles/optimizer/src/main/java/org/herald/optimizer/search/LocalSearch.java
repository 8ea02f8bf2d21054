package org.herald.optimizer.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Climbs from one start to the nearest best design, by BFGS on an augmented Lagrangian. Not thread-safe. */
public final class LocalSearch<D> {
    private static final double ROUGH = 3e-5;
    /** A search that is close to the constraints, and this near a known optimum's objective, is finding that again. */
    private static final double KNOWN = 2e-6;

    private static final int MOST_ROUNDS = 30;
    /** Below this violation a round is run to full precision; above it, only far enough to see where it leads. */
    private static final double CLOSE = 3e-4;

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
        this.bfgs = new Bfgs(model.dimension(), penalty.hopelessShare());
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
        Optional<D> early = Optional.empty();
        double violation = Double.POSITIVE_INFINITY;
        for (int round = 0, stalls = 0; round < MOST_ROUNDS && stalls < 3 && !stop.shouldStop(); round++) {
            boolean precise = violation < CLOSE;
            boolean converged = bfgs.minimise(
                    this::lagrangian,
                    point,
                    precise ? penalty.tolerance(violation) : ROUGH,
                    -toBeat,
                    12 * point.length);
            if (!Double.isFinite(bfgs.value())) {
                return early;
            }
            leastExcess = Math.min(leastExcess, Arrays.stream(values).max().orElse(0));
            boolean beaten = -bfgs.value() + (converged ? 1e-3 : 0.2) < toBeat;
            if (beaten || (converged && Math.abs(bfgs.value() + known) < KNOWN && penalty.violation(values) < CLOSE)) {
                return early;
            }
            if (!converged && penalty.isTooStiff() && early.isEmpty()) {
                // From here the search only crawls, which is worth it for a new best design alone.
                early = model.design();
                if (early.isEmpty() || model.objectiveOf(early.get()) <= known + KNOWN) {
                    return early;
                }
            }
            if (!converged && (precise || round % 4 != 3)) {
                // A stiffer penalty would only narrow a valley that has not been followed to its end.
                continue;
            }
            if (precise && penalty.isSettled(values)) {
                break;
            }
            double reached = penalty.violation(values);
            stalls = reached > 0.75 * violation && reached > 1e-5 ? stalls + 1 : 0;
            violation = reached;
            penalty.tighten(values);
        }
        return Stream.concat(model.design().stream(), early.stream())
                .max(Comparator.comparingDouble(model::objectiveOf));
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
