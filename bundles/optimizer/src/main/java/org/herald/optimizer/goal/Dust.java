package org.herald.optimizer.goal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.herald.api.Complex;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Occupation;

/**
 * A state without the amplitudes that only rounding can have put there, as when it was computed and saved by a program.
 *
 * @param largest the magnitude of the largest amplitude that was dropped; 0 if none was
 * @param dropped the basis states whose amplitudes were
 */
public record Dust(FockState cleaned, double largest, List<Occupation> dropped) {
    /** Of the largest amplitude. */
    private static final double THRESHOLD = 1e-14;

    /** Behind an amplitude as small as this, still smaller ones may well be true. */
    private static final double TAIL = 1e-6;

    private static final int MOST_NAMED = 4;

    public static Dust of(FockState state) {
        return sparing(state, key -> false);
    }

    /**
     * For a request that counts this many photons. Where the amplitudes have been falling steadily, it may be those below
     * the threshold that make that the right count, and they stay.
     */
    public static Dust forCounting(FockState state, int photons) {
        FockState cleaned = of(state).cleaned();
        int highest = cleaned.highestPhotonNumber();
        boolean falling = cleaned.amplitudes().entrySet().stream()
                .noneMatch(term ->
                        term.getKey().total() == highest && term.getValue().abs() >= TAIL);
        boolean reaches = state.amplitudes().keySet().stream().anyMatch(key -> key.total() == photons);
        return sparing(
                state,
                key -> falling
                        && reaches
                        && key.total() > highest
                        && key.total() <= photons
                        && (!cleaned.hasOneParity()
                                || ((key.total() - highest) % 2 == 0 && (photons - highest) % 2 == 0)));
    }

    private static Dust sparing(FockState state, Predicate<Occupation> spared) {
        double threshold = THRESHOLD
                * state.amplitudes().values().stream()
                        .mapToDouble(Complex::abs)
                        .max()
                        .orElseThrow();
        Map<Boolean, Map<Occupation, Complex>> parts = state.amplitudes().entrySet().stream()
                .collect(Collectors.partitioningBy(
                        term -> term.getValue().abs() < threshold && !spared.test(term.getKey()),
                        Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
        Map<Occupation, Complex> kept = parts.getOrDefault(false, Map.of());
        Map<Occupation, Complex> dust = parts.getOrDefault(true, Map.of());
        List<Occupation> dropped = dust.keySet().stream().sorted().toList();
        double largest = dust.values().stream().mapToDouble(Complex::abs).max().orElse(0);
        Complex displacement = state.displacement().abs() < THRESHOLD ? Complex.ZERO : state.displacement();
        return new Dust(new FockState(kept, state.squeezing(), displacement), largest, dropped);
    }

    /** What to tell the user, if anything was dropped. */
    public Optional<String> notice() {
        if (dropped.isEmpty()) {
            return Optional.empty();
        }
        String named =
                dropped.stream().limit(MOST_NAMED).map(key -> "|" + key + ">").collect(Collectors.joining(", "));
        return Optional.of("Dropped the " + (dropped.size() == 1 ? "amplitude" : "amplitudes") + " of " + named
                + (dropped.size() > MOST_NAMED ? " and " + (dropped.size() - MOST_NAMED) + " more" : "")
                + " from the target as rounding dust, below 1e-14 of the largest.");
    }
}
