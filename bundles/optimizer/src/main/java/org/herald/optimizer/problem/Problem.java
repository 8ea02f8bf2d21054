package org.herald.optimizer.problem;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.herald.api.design.Candidate;
import org.herald.api.design.DampingMethod;
import org.herald.api.design.DesignRequest;
import org.herald.api.optics.DetectionPattern;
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
 * @param dust the largest amplitude that was dropped from the target as a rounding error; 0 if none was
 * @param displaced whether the detectors' modes may be displaced. The target's own displacement is applied either way
 * @param floor the least fidelity; 1 for the exact target
 */
public record Problem(
        FockState target,
        double dust,
        boolean displaced,
        double limit,
        boolean pinned,
        double floor,
        DampingMethod method,
        long seed) {
    /** Keeps a squeezer at the limit below it after rounding, since hardware refuses a setting past its range. */
    private static final double HEADROOM = 1e-13;

    /** Fidelities closer to 1 than this cannot be told from it, so such a floor asks for the exact target. */
    private static final double RESOLUTION = 1e-11;

    public static Problem of(DesignRequest request, FockState target, double dust, boolean displaced) {
        return new Problem(
                target,
                dust,
                displaced,
                limitOf(request),
                request.pinSqueezing(),
                floorOf(request),
                request.method(),
                request.seed());
    }

    public static double floorOf(DesignRequest request) {
        double floor = Objects.requireNonNullElse(request.minFidelity(), 1.0);
        return 1 - floor < RESOLUTION ? 1 : floor;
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

    /** Why an output squeezing with this tanh r does not fit a request's limit. */
    public static String outputSqueezingReason(DesignRequest request, double singularValue) {
        double limit = request.squeezingLimitDb().orElse(Double.POSITIVE_INFINITY);
        return String.format(
                Locale.ROOT,
                "the output squeezing alone takes %.4g dB, and %s is %.4g dB",
                Squeezer.ofTanh(singularValue).decibels(),
                Double.valueOf(limit).equals(request.maxSqueezingDb())
                        ? "maxSqueezingDb"
                        : "the hardware profile's limit",
                limit);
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

    /** Whether the target is one that the control equations of so many photons describe, within the limit. */
    public boolean isHeraldedByCounting(int photons) {
        return target.highestPhotonNumber() == photons
                && allowsOutputSqueezing()
                && (displaced || target.hasOneParity());
    }

    public boolean isMetBy(Candidate candidate) {
        return candidate.probability() > 0 && candidate.fidelity() >= (isExact() ? 1 - RESOLUTION : floor);
    }

    /** The problem whose solutions are this one's starting points. */
    public Problem exactFor(FockState nearby) {
        return new Problem(nearby, 0, displaced, limit, false, 1, DampingMethod.CONVEX, seed);
    }

    /** The narrower problem whose designs are this one's too. */
    public Problem withoutDisplacedDetectors() {
        return new Problem(target, dust, false, limit, pinned, floor, method, seed);
    }

    public Problem withSeed(long other) {
        return new Problem(target, dust, displaced, limit, pinned, floor, method, other);
    }

    /** Names the work on a pattern in a checkpoint. */
    public String keyOf(DetectionPattern pattern) {
        return pattern.counts().stream()
                .map(String::valueOf)
                .collect(Collectors.joining(",", "(", displaced ? ") displaced" : ")"));
    }

    public DampingSolver damper(PolynomialSolver solver, SolveOptions options) {
        return pin(method == DampingMethod.POLYNOMIAL ? new PolynomialDamping(solver, options) : new ConvexDamping());
    }

    /** The solver itself, unless the strongest squeezer is pinned. */
    public DampingSolver pin(DampingSolver limited) {
        return pinned ? new PinnedDamping(limited) : limited;
    }
}
