package org.herald.optimizer.damping;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.herald.api.design.Candidate;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.state.BargmannState;

/**
 * The best damping as a convex problem: ln p_S is concave in t = ln X, and the squeezing limit cuts out a convex set.
 * The proof is in docs/method.md.
 */
public final class ConvexDamping implements DampingSolver {
    private static final double FREE_TOLERANCE = 1e-18;

    private static final double FINE_MARGIN = 1e-9;

    /** A climb that ends at this tolerance has half of it left to gain, which the margin exceeds 400,000 times. */
    private static final double ROUGH_TOLERANCE = 1e-6;

    private static final double ROUGH_MARGIN = 0.2;

    /** The barrier keeps ln p_S about half this weight below the optimum for each squeezer at the limit. */
    private static final double LAST_WEIGHT = 1e-11;

    private static final double WEIGHT_RATIO = 0.05;

    @Override
    public Optional<Damping> optimise(BargmannState control, DetectionPattern pattern, double limit) {
        LogNorm norm = LogNorm.of(control, pattern.detectors());
        LogNorm barrier = LogNorm.barrier(control, pattern.detectors(), limit);
        return barrier.interiorPoint().map(start -> {
            BarrierNewton free = new BarrierNewton(pattern, norm, barrier, start.clone());
            boolean converged = free.maximise(0, 0, FREE_TOLERANCE);
            // Without a limit the barrier's domain is the norm's own, which a climb that converged has not left.
            return (converged && limit == 1) || free.isWithinLimit()
                    ? free.damping(converged)
                    : followCentralPath(new BarrierNewton(pattern, norm, barrier, start));
        });
    }

    /** A rough free optimum costs half of a fine one, and that a tenth of the limited optimum. */
    @Override
    public Optional<Damping> freeOptimumBelow(
            BargmannState control, DetectionPattern pattern, double limit, double logWeight) {
        LogNorm norm = LogNorm.of(control, pattern.detectors());
        return norm.interiorPoint().flatMap(start -> {
            BarrierNewton free = new BarrierNewton(pattern, norm, norm, start);
            boolean below = (free.maximise(0, 0, ROUGH_TOLERANCE) && free.height() + ROUGH_MARGIN < logWeight)
                    || (limit < 1 && free.maximise(0, 0, FREE_TOLERANCE) && free.height() + FINE_MARGIN < logWeight);
            return below ? Optional.of(free.damping(true)) : Optional.empty();
        });
    }

    /** Some damping at which B is physical, and its entries of like size. */
    public Optional<List<Double>> anyPhysical(BargmannState control, DetectionPattern pattern) {
        return LogNorm.of(control, pattern.detectors())
                .interiorPoint()
                .map(t -> Arrays.stream(t).mapToObj(Math::exp).toList());
    }

    /** A candidate at its best damping under another limit; empty if its signal block is past that limit. */
    public Optional<Candidate> redamped(Candidate candidate, double limit) {
        BargmannState control = BargmannState.controlOf(candidate);
        double[] t = candidate.damping().stream().mapToDouble(Math::log).toArray();
        double logWeight = LogNorm.of(control, t.length).logWeight(candidate.pattern(), t);
        return optimise(control, candidate.pattern(), limit)
                .map(best -> control.toCandidate(
                        candidate.pattern(),
                        candidate.probability() * Math.exp(best.logWeight() - logWeight),
                        candidate.fidelity(),
                        best.x()));
    }

    private static Damping followCentralPath(BarrierNewton newton) {
        double weight = 1;
        boolean converged = newton.maximise(weight, weight, 1e-3 * weight);
        while (weight > LAST_WEIGHT) {
            double previous = weight;
            weight = Math.max(weight * WEIGHT_RATIO, LAST_WEIGHT);
            converged = newton.maximise(weight, previous, 1e-3 * weight);
        }
        return newton.damping(converged);
    }
}
