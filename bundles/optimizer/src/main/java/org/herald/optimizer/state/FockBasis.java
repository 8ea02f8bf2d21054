package org.herald.optimizer.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.herald.api.Complex;
import org.herald.api.Limits;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Occupation;

/** The signal modes' basis states with at most a given number of photons, lowest first. */
public final class FockBasis {
    private final List<int[]> states = new ArrayList<>();
    private final Map<String, Integer> indices = new HashMap<>();

    /** @param displaced whether both parities occur; otherwise only that of the number given */
    FockBasis(int modes, int photons, boolean displaced) {
        Limits.require(
                "the number of Fock states of " + modes + " signal modes with up to " + photons + " photons",
                size(modes, photons, displaced),
                Limits.TARGET_AMPLITUDES);
        for (int total = displaced ? 0 : photons % 2; total <= photons; total += displaced ? 1 : 2) {
            distribute(new int[modes], 0, total);
        }
    }

    /** The size that a basis would have. */
    public static double size(int modes, int photons, boolean displaced) {
        double count = 0;
        for (int total = displaced ? 0 : photons % 2; total <= photons; total += displaced ? 1 : 2) {
            double ways = 1;
            for (int mode = 1; mode < modes; mode++) {
                ways = ways * (total + mode) / mode;
            }
            count += ways;
        }
        return count;
    }

    private void distribute(int[] state, int mode, int photons) {
        if (mode == state.length - 1) {
            state[mode] = photons;
            indices.put(Arrays.toString(state), states.size());
            states.add(state.clone());
            return;
        }
        for (state[mode] = 0; state[mode] <= photons; state[mode]++) {
            distribute(state, mode + 1, photons - state[mode]);
        }
    }

    public int size() {
        return states.size();
    }

    /** The photons in each mode. The array is shared and must not be changed. */
    int[] state(int index) {
        return states.get(index);
    }

    int photons(int index) {
        return Arrays.stream(states.get(index)).sum();
    }

    boolean contains(int[] state) {
        return indices.containsKey(Arrays.toString(state));
    }

    int indexOf(int[] state) {
        return Objects.requireNonNull(indices.get(Arrays.toString(state)));
    }

    /** Each basis state followed by the photons of further modes. */
    List<int[]> followedBy(int[] others) {
        return states.stream()
                .map(state -> {
                    int[] joined = Arrays.copyOf(state, state.length + others.length);
                    System.arraycopy(others, 0, joined, state.length, others.length);
                    return joined;
                })
                .toList();
    }

    /** A state's amplitudes on this basis, as {@code re, im} pairs; its squeezing is ignored. */
    double[] amplitudesOf(FockState target) {
        return Complex.interleave(states.stream().map(target::amplitude).toList());
    }

    FockState toState(double[] amplitudes, double squeezing, Complex displacement) {
        Map<Occupation, Complex> terms = new HashMap<>();
        for (int index = 0; index < size(); index++) {
            terms.put(Occupation.of(state(index)), new Complex(amplitudes[2 * index], amplitudes[2 * index + 1]));
        }
        return new FockState(terms, squeezing, displacement);
    }
}
