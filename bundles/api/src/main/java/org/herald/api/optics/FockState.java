package org.herald.api.optics;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;

/**
 * The state D(α) S(r) Σ c_k |k⟩, with S(r) = exp[r(a†² − a²)/2] and D(α) = exp(α a† − α* a).
 *
 * @param amplitudes the c_k; stored normalised, in ascending order and without zeros
 * @param squeezing r; 0 unless there is a single signal mode
 * @param displacement α; 0 unless there is a single signal mode
 */
public record FockState(Map<Occupation, Complex> amplitudes, double squeezing, Complex displacement) {
    private static final double NORMALISED = 1e-14;

    public FockState {
        Limits.require("the number of amplitudes", amplitudes.size(), Limits.TARGET_AMPLITUDES);
        SortedMap<Occupation, Complex> terms = normalised(amplitudes);
        Occupation first = terms.firstKey();
        for (Occupation key : terms.keySet()) {
            if (key.modes() != first.modes()) {
                throw new InvalidInputException("|" + first + "> and |" + key + "> name different numbers of modes");
            }
        }
        if (!Double.isFinite(squeezing)) {
            throw new InvalidInputException("squeezing must be a finite number; got " + squeezing);
        }
        Limits.require("the target's squeezing in dB", Squeezer.toDecibels(Math.abs(squeezing)), Limits.SQUEEZING_DB);
        if (squeezing != 0 && first.modes() > 1) {
            throw new InvalidInputException("squeezing applies to a target with one signal mode only");
        }
        if (!displacement.isFinite()) {
            throw new InvalidInputException("displacement must be a finite number; got " + displacement);
        }
        Limits.require("the size of the target's displacement", displacement.abs(), Limits.DISPLACEMENT);
        if (!displacement.isZero() && first.modes() > 1) {
            throw new InvalidInputException("displacement applies to a target with one signal mode only");
        }
        squeezing += 0.0;
        amplitudes = Collections.unmodifiableSortedMap(terms);
    }

    /** A state without displacement. */
    public FockState(Map<Occupation, Complex> amplitudes, double squeezing) {
        this(amplitudes, squeezing, Complex.ZERO);
    }

    /** The single-mode state whose amplitude of |k⟩ is the k-th of the list. */
    public static FockState of(List<Complex> amplitudes, double squeezing) {
        Map<Occupation, Complex> terms = new HashMap<>();
        for (int photons = 0; photons < amplitudes.size(); photons++) {
            if (!amplitudes.get(photons).isZero()) {
                terms.put(Occupation.of(photons), amplitudes.get(photons));
            }
        }
        return new FockState(terms, squeezing);
    }

    /** The unsqueezed single-mode state whose amplitude of |k⟩ is the k-th argument. */
    public static FockState of(double... amplitudes) {
        return of(Arrays.stream(amplitudes).mapToObj(Complex::of).toList(), 0);
    }

    public FockState withDisplacement(Complex value) {
        return new FockState(amplitudes, squeezing, value);
    }

    /** Whether the superposition's photon numbers are all even or all odd. */
    public boolean hasOneParity() {
        int highest = highestPhotonNumber();
        return amplitudes.keySet().stream().allMatch(key -> (highest - key.total()) % 2 == 0);
    }

    /** Whether only a set-up with displacements can herald this state. */
    public boolean needsDisplacements() {
        return !displacement.isZero() || !hasOneParity();
    }

    public int modes() {
        return amplitudes.keySet().iterator().next().modes();
    }

    /** The highest total photon number of the superposition, before the squeezing and the displacement. */
    public int highestPhotonNumber() {
        return amplitudes.keySet().stream().mapToInt(Occupation::total).max().orElseThrow();
    }

    /** The amplitude before the squeezing and the displacement; zero for a basis state that does not occur. */
    public Complex amplitude(int... photons) {
        return amplitudes.getOrDefault(Occupation.of(photons), Complex.ZERO);
    }

    private static SortedMap<Occupation, Complex> normalised(Map<Occupation, Complex> amplitudes) {
        SortedMap<Occupation, Complex> terms = new TreeMap<>(amplitudes);
        double largest = 0;
        for (Map.Entry<Occupation, Complex> term : terms.entrySet()) {
            Complex value = term.getValue();
            if (!value.isFinite()) {
                throw new InvalidInputException("the amplitude of |" + term.getKey() + "> is not a finite number");
            }
            largest = Math.max(largest, Math.max(Math.abs(value.re()), Math.abs(value.im())));
        }
        if (largest == 0) {
            throw new InvalidInputException("the target needs at least one amplitude that is not zero");
        }
        // Amplitudes that are normalised already keep every bit, so that a saved state reads back equal.
        if (!(Math.abs(squaredNorm(terms) - 1) <= NORMALISED)) {
            double scale = largest;
            terms.replaceAll((key, value) -> new Complex(value.re() / scale, value.im() / scale));
            double norm = Math.sqrt(squaredNorm(terms));
            terms.replaceAll((key, value) -> new Complex(value.re() / norm, value.im() / norm));
        }
        terms.values().removeIf(Complex::isZero);
        return terms;
    }

    private static double squaredNorm(Map<Occupation, Complex> terms) {
        return terms.values().stream().mapToDouble(Complex::absSquared).sum();
    }
}
