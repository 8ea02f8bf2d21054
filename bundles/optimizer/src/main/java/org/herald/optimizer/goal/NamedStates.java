package org.herald.optimizer.goal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.design.Goal;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Occupation;

/** The Fock expansions of the named states, as docs/conventions.md defines them. */
public final class NamedStates {
    /** The share of the norm that an expansion leaves out. */
    private static final double TAIL = 1e-16;
    /** The most that a cubic phase state may have beyond the highest photon number of a target. */
    private static final double LARGEST_TAIL = 1e-8;

    private NamedStates() {}

    public static FockState expansion(Goal.Named goal) {
        Optional<CombApproximation> comb = comb(goal);
        if (comb.isPresent()) {
            return rotated(comb.get().expansion(), rotation(goal));
        }
        if (goal instanceof Goal.GeneralCat cat) {
            return cat(cat);
        }
        if (goal instanceof Goal.GkpQubit qubit) {
            return gkp(qubit);
        }
        return goal instanceof Goal.CubicPhase cubic
                ? cubicPhase(cubic)
                : finite(goal).orElseThrow();
    }

    /** The states that are real combs of Gaussians, once they are turned back by their {@link #rotation}. */
    static Optional<CombApproximation> comb(Goal.Named goal) {
        GaussianComb comb = null;
        if (goal instanceof Goal.Cat cat) {
            comb = GaussianComb.cat(cat.amplitude().abs(), cat.odd());
        } else if (goal instanceof Goal.Gkp gkp) {
            comb = GaussianComb.gkp(gkp.logical(), gkp.decibels());
        } else if (goal instanceof Goal.Qunaught qunaught) {
            comb = GaussianComb.qunaught(qunaught.decibels());
        }
        return Optional.ofNullable(comb).map(CombApproximation::new);
    }

    /** e^{iφ}, for the angle φ by which a state is turned against its comb. */
    static Complex rotation(Goal.Named goal) {
        return goal instanceof Goal.Cat cat
                ? cat.amplitude().dividedBy(Complex.of(cat.amplitude().abs()))
                : Complex.ONE;
    }

    /** exp(iφ a†a) applied to a state without squeezing. */
    static FockState rotated(FockState state, Complex rotation) {
        if (rotation.equals(Complex.ONE)) {
            return state;
        }
        Map<Occupation, Complex> amplitudes = new HashMap<>(state.amplitudes());
        amplitudes.replaceAll(
                (occupation, amplitude) -> amplitude.times(Complex.polar(1, occupation.total() * rotation.arg())));
        return new FockState(amplitudes, 0, state.displacement().times(rotation));
    }

    /** The states that are finite superpositions by their definition. */
    static Optional<FockState> finite(Goal.Named goal) {
        Map<Occupation, Complex> terms = new HashMap<>();
        if (goal instanceof Goal.WeakCubic cubic) {
            terms.put(Occupation.of(0), Complex.ONE);
            terms.put(Occupation.of(1), new Complex(0, cubic.a() * Math.sqrt(1.5)));
            terms.put(Occupation.of(3), new Complex(0, cubic.a()));
        } else if (goal instanceof Goal.On on) {
            terms.put(Occupation.of(0), Complex.ONE);
            terms.put(Occupation.of(on.photons()), on.amplitude());
        } else if (goal instanceof Goal.Binomial word) {
            double binomial = 1;
            for (int p = 0; p <= word.order() + 1; binomial = binomial * (word.order() + 1 - p) / (p + 1), p++) {
                terms.put(
                        Occupation.of(p * (word.spacing() + 1)),
                        Complex.of(p % 2 == word.logical() ? Math.sqrt(binomial) : 0));
            }
        }
        return terms.isEmpty()
                ? Optional.empty()
                : Optional.of(Dust.of(new FockState(terms, 0)).cleaned());
    }

    private static FockState cat(Goal.GeneralCat cat) {
        List<Complex> amplitudes = new ArrayList<>();
        Complex coherent = Complex.ONE;
        for (int n = 0; n <= Limits.TARGET_PHOTONS; n++) {
            Complex sum = Complex.ZERO;
            for (int j = 0; j < cat.components(); j++) {
                sum = sum.plus(Complex.polar(
                        1, j * cat.phase() + 2 * Math.PI * (j * n % cat.components()) / cat.components()));
            }
            // A phase that was typed to eight digits still means a photon number that cancels.
            amplitudes.add(sum.abs() < 1e-7 * cat.components() ? Complex.ZERO : coherent.times(sum));
            coherent = coherent.times(cat.amplitude()).times(1 / Math.sqrt(n + 1.0));
        }
        return withoutTail(amplitudes, cat.squeezing());
    }

    private static FockState gkp(Goal.GkpQubit qubit) {
        double[] zero = GaussianComb.gkp(0, qubit.decibels()).amplitudes(0, Limits.TARGET_PHOTONS);
        double[] one = GaussianComb.gkp(1, qubit.decibels()).amplitudes(0, Limits.TARGET_PHOTONS);
        Complex weight = Complex.polar(Math.sin(qubit.theta() / 2), qubit.phi());
        return withoutTail(
                IntStream.range(0, zero.length)
                        .mapToObj(n -> weight.times(one[n]).plus(Complex.of(Math.cos(qubit.theta() / 2) * zero[n])))
                        .toList(),
                0);
    }

    private static FockState cubicPhase(Goal.CubicPhase cubic) {
        if (cubic.gamma() == 0) {
            return FockState.of(List.of(Complex.ONE), cubic.squeezing());
        }
        double width = Math.exp(cubic.squeezing());
        // The step resolves the highest Fock state, and several times the momentum that it holds.
        Wavefunction wave = Wavefunction.sampled(
                9 * width,
                Math.min(0.02, width / 10),
                x -> Complex.polar(Math.exp(-x * x / (2 * width * width)), cubic.gamma() * x * x * x));
        List<Complex> amplitudes =
                Complex.fromInterleaved(wave.amplitudes(GaussianFrame.VACUUM, Limits.TARGET_PHOTONS));
        double missing =
                1 - amplitudes.stream().mapToDouble(Complex::absSquared).sum();
        if (!(Math.abs(missing) < LARGEST_TAIL)) {
            throw new InvalidInputException("the " + cubic.description() + " reaches past " + Limits.TARGET_PHOTONS
                    + " photons; lower its gamma or its squeezing");
        }
        return withoutTail(amplitudes, 0);
    }

    static FockState withoutTail(List<Complex> amplitudes, double squeezing) {
        double squaredNorm =
                amplitudes.stream().mapToDouble(Complex::absSquared).sum();
        if (!(squaredNorm > 0)) {
            throw new InvalidInputException("the state's parts are too close to tell apart, and cancel");
        }
        int length = amplitudes.size();
        double dropped = 0;
        while (dropped + amplitudes.get(length - 1).absSquared() <= TAIL * squaredNorm) {
            dropped += amplitudes.get(--length).absSquared();
        }
        return FockState.of(amplitudes.subList(0, length), squeezing);
    }
}
