package org.herald.optimizer.damping;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.herald.api.ComplexMatrix;
import org.herald.api.design.Candidate;
import org.herald.api.optics.DetectionPattern;

/**
 * The best damping as a convex problem: ln p_S is concave in t = ln X, and the squeezing limit cuts out a convex set.
 * The proof is in docs/method.md.
 */
public final class ConvexDamping implements DampingSolver {
    private static final double FREE_TOLERANCE = 1e-18;
    /** The barrier keeps ln p_S about half this weight below the optimum for each squeezer at the limit. */
    private static final double LAST_WEIGHT = 1e-11;

    private static final double WEIGHT_RATIO = 0.05;
    private static final double BOUND_MARGIN = 1e-9;

    @Override
    public Optional<Damping> optimise(ComplexMatrix b, DetectionPattern pattern, double limit) {
        LogNorm norm = new LogNorm(b, pattern.detectors(), 1);
        LogNorm barrier = new LogNorm(b, pattern.detectors(), limit);
        return barrier.interiorPoint().map(start -> {
            BarrierNewton free = new BarrierNewton(pattern, norm, barrier, start.clone());
            boolean converged = free.maximise(0, 0, FREE_TOLERANCE);
            return free.isWithinLimit()
                    ? free.damping(converged)
                    : followCentralPath(new BarrierNewton(pattern, norm, barrier, start));
        });
    }

    /** The free optimum, which bounds the limited one from above at a tenth of the cost. */
    @Override
    public double upperBound(ComplexMatrix b, DetectionPattern pattern, double limit) {
        if (limit == 1) {
            return Double.POSITIVE_INFINITY;
        }
        return optimise(b, pattern, 1)
                .filter(Damping::optimal)
                .map(free -> free.logWeight() + BOUND_MARGIN)
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Some damping at which B is physical, and its entries of like size. */
    public Optional<List<Double>> anyPhysical(ComplexMatrix b, DetectionPattern pattern) {
        return new LogNorm(b, pattern.detectors(), 1)
                .interiorPoint()
                .map(t -> Arrays.stream(t).mapToObj(Math::exp).toList());
    }

    /** A candidate's probability at its best damping under another limit; empty if its signal block is past that limit. */
    public OptionalDouble probabilityWithin(Candidate candidate, double limit) {
        double[] t = candidate.damping().stream().mapToDouble(Math::log).toArray();
        double logWeight = new LogNorm(candidate.b(), t.length, 1).logWeight(candidate.pattern(), t);
        return optimise(candidate.b(), candidate.pattern(), limit).stream()
                .mapToDouble(best -> candidate.probability() * Math.exp(best.logWeight() - logWeight))
                .findAny();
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
