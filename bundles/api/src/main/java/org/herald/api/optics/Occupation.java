package org.herald.api.optics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;

/** A Fock basis state of the signal modes: the number of photons in each. */
public record Occupation(List<Integer> photons) implements Comparable<Occupation> {
    public Occupation {
        photons = List.copyOf(photons);
        if (photons.isEmpty() || photons.stream().anyMatch(count -> count < 0)) {
            throw new InvalidInputException(
                    "photon numbers must be 0 or more, one for each signal mode; got " + photons);
        }
        Limits.require("the number of signal modes", photons.size(), Limits.SIGNAL_MODES);
        Limits.require(
                "a photon number", photons.stream().mapToLong(count -> count).sum(), Limits.TARGET_PHOTONS);
    }

    public static Occupation of(int... photons) {
        return new Occupation(Arrays.stream(photons).boxed().toList());
    }

    public int modes() {
        return photons.size();
    }

    public int total() {
        return photons.stream().mapToInt(count -> count).sum();
    }

    /** Orders by the first mode's photons, then the second's, and so on. */
    @Override
    public int compareTo(Occupation other) {
        return Arrays.compare(photons.toArray(Integer[]::new), other.photons.toArray(Integer[]::new));
    }

    /** The key that files use: {@code 4}, or {@code 1,1} for two modes. */
    @Override
    public String toString() {
        return photons.stream().map(String::valueOf).collect(Collectors.joining(","));
    }
}
