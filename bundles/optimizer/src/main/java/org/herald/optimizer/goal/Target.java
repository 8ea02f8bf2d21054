package org.herald.optimizer.goal;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.design.Candidate;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.Goal;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Occupation;
import org.herald.optimizer.state.Heralded;
import org.jspecify.annotations.Nullable;

/**
 * A request's goal as a state to design for.
 *
 * @param photons the number to detect, unless the request lists patterns
 * @param nearby finite superpositions close to the state, by their highest photon number; searches start from their roots
 * @param idealFidelity of the state to the named state that it stands in for
 * @param turn e^{2iφ}, for the phase φ by which the finished design is to be turned in phase space
 */
public record Target(
        FockState state,
        int photons,
        IntFunction<Optional<FockState>> nearby,
        @Nullable Double idealFidelity,
        Complex turn) {
    /** The request's goal must not be a control matrix. */
    public static Target of(DesignRequest request) {
        if (request.goal() instanceof Goal.Cat cat) {
            Complex phase = cat.amplitude().dividedBy(Complex.of(cat.amplitude().abs()));
            return named(request, NamedState.of(cat), phase.times(phase));
        }
        if (request.goal() instanceof Goal.Gkp gkp) {
            return named(request, NamedState.of(gkp), Complex.ONE);
        }
        if (!(request.goal() instanceof Goal.Superposition given)
                || given.state().needsDisplacements()) {
            throw new InvalidInputException("this target is not designed for yet");
        }
        FockState state = given.state();
        int photons = Objects.requireNonNullElse(request.photons(), state.highestPhotonNumber());
        return new Target(state, photons, count -> truncated(state, count), null, Complex.ONE);
    }

    private static Target named(DesignRequest request, NamedState named, Complex turn) {
        Integer given = request.photons();
        int photons = given != null
                ? given
                : request.patterns().stream()
                        .mapToInt(DetectionPattern::photons)
                        .max()
                        .orElseThrow(() -> new InvalidInputException(
                                "photons is missing: a cat or GKP target needs the number of photons to detect, such as photons: "
                                        + (named.isOdd() ? 5 : 4)));
        if (named.isOdd() != (photons % 2 == 1)) {
            throw new InvalidInputException(
                    "photons must be " + (named.isOdd() ? "odd" : "even") + ", as the target is; got " + photons);
        }
        IntFunction<Optional<FockState>> nearby =
                count -> Optional.of(named.closest(count).state());
        if (request.minFidelity() != null) {
            return new Target(named.ideal(), photons, nearby, null, turn);
        }
        NamedState.Approximation closest = named.closest(photons);
        return new Target(closest.state(), photons, nearby, closest.fidelity(), turn);
    }

    private static Optional<FockState> truncated(FockState state, int photons) {
        Map<Occupation, Complex> kept = new HashMap<>(state.amplitudes());
        kept.keySet().removeIf(occupation -> occupation.total() > photons);
        return kept.isEmpty() ? Optional.empty() : Optional.of(new FockState(kept, state.squeezing()));
    }

    /** A design for the state, turned as the goal asks. */
    public Candidate turned(Candidate design) {
        if (turn.equals(Complex.ONE)) {
            return design;
        }
        ComplexMatrix b = ComplexMatrix.of(design.b().size(), (row, column) -> {
            Complex entry = design.b().get(row, column);
            return row == 0 && column == 0
                    ? entry.times(turn)
                    : row == 0 || column == 0 ? entry : entry.times(turn.conjugate());
        });
        return new Candidate(design.pattern(), design.probability(), design.fidelity(), design.damping(), b, null);
    }

    /**
     * The state, turned as the goal asks.
     *
     * @param turnedDesign heralds it exactly if it is squeezed; turned squeezing may need a Fock expansion
     */
    public FockState turnedState(Candidate turnedDesign) {
        if (turn.equals(Complex.ONE)) {
            return state;
        }
        if (state.squeezing() != 0) {
            return Heralded.of(turnedDesign.a(), turnedDesign.pattern())
                    .orElseThrow()
                    .state();
        }
        return turnedIdeal();
    }

    /** The state, which must not be squeezed, turned as the goal asks. */
    public FockState turnedIdeal() {
        Map<Occupation, Complex> amplitudes = new HashMap<>(state.amplitudes());
        amplitudes.replaceAll(
                (occupation, amplitude) -> amplitude.times(Complex.polar(1, occupation.total() * turn.arg() / 2)));
        return new FockState(amplitudes, 0);
    }
}
