package org.herald.optimizer.problem;

import java.util.Objects;
import org.herald.api.design.Candidate;
import org.herald.api.design.DampingMethod;
import org.herald.api.design.DesignRequest;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Squeezer;
import org.herald.api.solver.PolynomialSolver;
import org.herald.api.solver.SolveOptions;
import org.herald.optimizer.damping.ConvexDamping;
import org.herald.optimizer.damping.DampingSolver;
import org.herald.optimizer.damping.PinnedDamping;
import org.herald.optimizer.polynomial.PolynomialDamping;

/**
 * What decides the best design on any one pattern.
 *
 * @param limit the bound on A's singular values; 1 for none
 * @param pinned whether the strongest squeezer must be at the limit
 * @param floor the least fidelity; 1 for the exact target
 */
public record Problem(FockState target, double limit, boolean pinned, double floor, DampingMethod method, long seed) {
    /** Keeps a squeezer at the limit below it after rounding, since hardware refuses a setting past its range. */
    private static final double HEADROOM = 1e-13;

    /** Fidelities closer to 1 than this cannot be told from it, so such a floor asks for the exact target. */
    private static final double RESOLUTION = 1e-11;

    public static Problem of(DesignRequest request, FockState target, boolean pinned) {
        double floor = Objects.requireNonNullElse(request.minFidelity(), 1.0);
        return new Problem(
                target, limitOf(request), pinned, 1 - floor < RESOLUTION ? 1 : floor, request.method(), request.seed());
    }

    public static double limitOf(DesignRequest request) {
        return request.squeezingLimitDb().stream()
                .map(Problem::limitOf)
                .findAny()
                .orElse(1);
    }

    public static double limitOf(double decibels) {
        return Math.tanh(Squeezer.ofDecibels(decibels).r()) * (1 - HEADROOM);
    }

    public boolean isExact() {
        return floor == 1;
    }

    public int signals() {
        return target.modes();
    }

    /** Whether the target's own squeezing leaves the squeezers any room. */
    public boolean allowsOutputSqueezing() {
        return Math.tanh(Math.abs(target.squeezing())) < limit;
    }

    public boolean isMetBy(Candidate candidate) {
        return candidate.probability() > 0 && candidate.fidelity() >= (isExact() ? 1 - RESOLUTION : floor);
    }

    /** The problem whose solutions are this one's starting points. */
    public Problem exactFor(FockState nearby) {
        return new Problem(nearby, limit, false, 1, DampingMethod.CONVEX, seed);
    }

    public DampingSolver damper(PolynomialSolver solver, SolveOptions options) {
        return pin(method == DampingMethod.POLYNOMIAL ? new PolynomialDamping(solver, options) : new ConvexDamping());
    }

    /** The solver itself, unless the strongest squeezer is pinned. */
    public DampingSolver pin(DampingSolver limited) {
        return pinned ? new PinnedDamping(limited) : limited;
    }
}
