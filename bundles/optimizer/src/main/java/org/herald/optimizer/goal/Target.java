package org.herald.optimizer.goal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.design.Candidate;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.Goal;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Occupation;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.state.BargmannState;
import org.herald.optimizer.state.HeraldedOutput;
import org.jspecify.annotations.Nullable;

/** A request's goal as a state to design for. For one thread. */
public final class Target {
    private final FockState state;
    private final boolean displaced;
    private final Complex rotation;
    private final @Nullable Double idealFidelity;
    private final IntFunction<Approximation> approximations;
    private final Map<Integer, Approximation> known = new HashMap<>();

    private Target(
            FockState state,
            boolean displaced,
            Complex rotation,
            @Nullable Double idealFidelity,
            IntFunction<Approximation> approximations) {
        this.state = state;
        this.displaced = displaced;
        this.rotation = rotation;
        this.idealFidelity = idealFidelity;
        this.approximations = approximations;
    }

    /** The request's goal must be a superposition or a named state. */
    public static Target of(DesignRequest request) {
        if (request.goal() instanceof Goal.Named named) {
            return named(request, named);
        }
        FockState state = ((Goal.Superposition) request.goal()).state();
        return whole(state, allowsDisplacements(request, state));
    }

    /** A state that is designed for as it is. */
    public static Target whole(FockState state, boolean displaced) {
        return new Target(state, displaced, Complex.ONE, null, photons -> closestTo(state, photons, displaced));
    }

    /** The target's own squeezing and displacement change no fidelity; with them, its truncation has to do as the state. */
    private static Approximation closestTo(FockState state, int photons, boolean displaced) {
        if (state.modes() > 1 || (photons >= state.highestPhotonNumber() && (displaced || state.hasOneParity()))) {
            return new Approximation(state, Complex.ONE, 1);
        }
        FockState core = new FockState(state.amplitudes(), 0);
        Approximation closest = ClosestSuperposition.to(core, photons, displaced);
        Map<Occupation, Complex> kept = new HashMap<>(state.amplitudes());
        kept.keySet().removeIf(occupation -> occupation.total() > photons);
        return core.equals(state) || kept.isEmpty()
                ? closest
                : new Approximation(
                        new FockState(kept, state.squeezing(), state.displacement()), Complex.ONE, closest.fidelity());
    }

    private static boolean allowsDisplacements(DesignRequest request, FockState state) {
        Boolean given = request.displacements();
        boolean withoutWillDo = !state.needsDisplacements()
                || (Problem.floorOf(request) < 1 && state.displacement().isZero());
        if (Boolean.FALSE.equals(given) && !withoutWillDo) {
            throw new InvalidInputException("displacements is false, but the target "
                    + (state.displacement().isZero() ? "mixes even and odd photon numbers" : "is displaced")
                    + ", which squeezers and photon counters alone cannot herald");
        }
        return given == null ? state.needsDisplacements() : given;
    }

    private static Target named(DesignRequest request, Goal.Named goal) {
        Optional<CombApproximation> comb = NamedStates.comb(goal);
        FockState ideal = comb.map(CombApproximation::expansion).orElseGet(() -> NamedStates.expansion(goal));
        boolean displaced = allowsDisplacements(request, ideal);
        OptionalInt photons = photonsFor(request, ideal, displaced);
        if (NamedStates.finite(goal).isPresent()
                && (request.minFidelity() != null
                        || photons.orElse(Integer.MAX_VALUE) >= ideal.highestPhotonNumber())) {
            return whole(ideal, displaced);
        }
        Complex rotation = NamedStates.rotation(goal);
        BiFunction<Integer, Boolean, Approximation> closest =
                (count, shifted) -> comb.isPresent() && !shifted && hasParity(ideal, count)
                        ? comb.get().closest(count)
                        : ClosestSuperposition.to(ideal, count, shifted);
        if (request.minFidelity() != null) {
            return new Target(ideal, displaced, rotation, null, count -> closest.apply(count, displaced));
        }
        int count = photons.orElseThrow(() -> new InvalidInputException("photons is missing: a " + goal.description()
                + " needs the number of photons to detect, such as photons: " + (hasParity(ideal, 5) ? 5 : 4)
                + ", or maxPhotons or minFidelity"));
        Approximation stand = closest.apply(count, !hasParity(ideal, count));
        FockState state = Dust.of(stand.state()).cleaned();
        return new Target(
                state,
                displaced,
                rotation.times(stand.rotation()),
                stand.fidelity(),
                fewer -> closestTo(state, fewer, displaced));
    }

    /** The most photons that a request counts, if it fixes that by {@code photons} or by its patterns. */
    public static OptionalInt givenPhotons(DesignRequest request) {
        return request.photons() != null
                ? OptionalInt.of(request.photons())
                : request.patterns().stream()
                        .mapToInt(DetectionPattern::photons)
                        .max();
    }

    /** The number of photons that the request gives a named state, in any of its three ways. */
    private static OptionalInt photonsFor(DesignRequest request, FockState ideal, boolean displaced) {
        OptionalInt given = givenPhotons(request);
        if (given.isPresent() && !displaced && ideal.hasOneParity() && !hasParity(ideal, given.getAsInt())) {
            throw new InvalidInputException("photons must be " + (hasParity(ideal, 1) ? "odd" : "even")
                    + ", as the target is; got " + given.getAsInt());
        }
        Integer most = request.maxPhotons();
        if (given.isPresent() || most == null) {
            return given;
        }
        return OptionalInt.of(ideal.hasOneParity() && !hasParity(ideal, most) ? most - 1 : most);
    }

    private static boolean hasParity(FockState state, int photons) {
        return state.hasOneParity() && (state.highestPhotonNumber() - photons) % 2 == 0;
    }

    /** What the patterns are to herald, before the {@link #rotated rotation}. */
    public FockState state() {
        return state;
    }

    /** Whether the set-up may use displacements. */
    public boolean displaced() {
        return displaced;
    }

    /** Of the state to the named one that it stands in for; null if it stands in for none. */
    public @Nullable Double idealFidelity() {
        return idealFidelity;
    }

    /** Whether all the state's photon numbers have the parity of this one. */
    public boolean hasParityOf(int photons) {
        return hasParity(state, photons);
    }

    /**
     * A state near this one that so many photons can herald exactly, for searches to start from. Its fidelity is the
     * highest found for any such state; for several signal modes it is 1, which rules nothing out.
     */
    public Approximation closest(int photons) {
        return known.computeIfAbsent(photons, approximations::apply);
    }

    /** A design for the state, turned in phase space as the goal asks. */
    public Candidate rotated(Candidate design) {
        return rotation.equals(Complex.ONE)
                ? design
                : BargmannState.controlOf(design)
                        .rotated(rotation)
                        .toCandidate(design.pattern(), design.probability(), design.fidelity(), design.damping());
    }

    /**
     * The state, turned as the goal asks.
     *
     * @param rotatedDesign heralds it exactly if it is squeezed; turned squeezing may need a Fock expansion
     */
    public FockState rotatedState(Candidate rotatedDesign) {
        if (rotation.equals(Complex.ONE) || state.squeezing() == 0) {
            return NamedStates.rotated(state, rotation);
        }
        return HeraldedOutput.of(BargmannState.dampedOf(rotatedDesign), rotatedDesign.pattern())
                .orElseThrow()
                .state();
    }
}
