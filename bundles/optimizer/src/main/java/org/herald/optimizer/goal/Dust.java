package org.herald.optimizer.goal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    private static final int MOST_NAMED = 4;

    public static Dust of(FockState state) {
        double threshold = THRESHOLD
                * state.amplitudes().values().stream()
                        .mapToDouble(Complex::abs)
                        .max()
                        .orElseThrow();
        Map<Boolean, Map<Occupation, Complex>> parts = state.amplitudes().entrySet().stream()
                .collect(Collectors.partitioningBy(
                        term -> term.getValue().abs() < threshold,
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
