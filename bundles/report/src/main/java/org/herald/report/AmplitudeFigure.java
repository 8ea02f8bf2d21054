package org.herald.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.design.Outcome;
import org.herald.api.optics.Occupation;
import org.herald.api.simulation.Simulator;

/** The Fock amplitudes of the lossless heralded state, beside the target's. */
final class AmplitudeFigure {
    private static final double NEGLIGIBLE_WEIGHT = 1e-7;
    private static final int SHOWN_AMPLITUDES = 32;
    private static final double VISIBLE_AMPLITUDE = 1e-3;

    private AmplitudeFigure() {}

    static void write(Replay replay, Html html) {
        Simulator simulator = replay.simulator();
        Outcome outcome = replay.outcome();
        int start = replay.result().target().highestPhotonNumber();
        try {
            Map<Occupation, Complex> target = replay.target()
                    .map(state -> converged(start, cutoff -> simulator.amplitudes(state, cutoff)))
                    .orElse(Map.of());
            Map<Occupation, Complex> heralded = new TreeMap<>(converged(
                    start,
                    cutoff ->
                            simulator.heraldedAmplitudes(replay.result().best().setup(), outcome.pattern(), cutoff)));
            heralded.replaceAll(
                    (key, amplitude) -> amplitude.times(Complex.polar(1, outcome.correction() * key.total())));
            Map<Occupation, Complex> reference = target.isEmpty()
                    ? Map.of(
                            Collections.max(
                                            heralded.entrySet(),
                                            Comparator.comparingDouble(
                                                    term -> term.getValue().abs()))
                                    .getKey(),
                            Complex.ONE)
                    : target;
            draw(inPhaseWith(reference, heralded), target, replay.targetName(), html);
        } catch (InvalidInputException e) {
            html.warning("The Fock amplitudes cannot be drawn: " + e.getMessage() + ".");
        }
    }

    /** Raises the cutoff until next to nothing lies beyond it, or the simulator will go no further. */
    private static Map<Occupation, Complex> converged(int start, IntFunction<Map<Occupation, Complex>> upTo) {
        int cutoff = start;
        Map<Occupation, Complex> amplitudes = upTo.apply(cutoff);
        while (weight(amplitudes) < 1 - NEGLIGIBLE_WEIGHT && cutoff < Limits.TARGET_PHOTONS) {
            cutoff = Math.min(cutoff + cutoff / 2 + 4, Limits.TARGET_PHOTONS);
            try {
                amplitudes = upTo.apply(cutoff);
            } catch (InvalidInputException tooLarge) {
                break;
            }
        }
        return amplitudes;
    }

    private static double weight(Map<Occupation, Complex> amplitudes) {
        return amplitudes.values().stream().mapToDouble(Complex::absSquared).sum();
    }

    /** A global phase is no part of a state, so it is chosen to make the overlap positive. */
    private static Map<Occupation, Complex> inPhaseWith(
            Map<Occupation, Complex> target, Map<Occupation, Complex> state) {
        Complex overlap = state.entrySet().stream()
                .map(term -> term.getValue().conjugate().times(target.getOrDefault(term.getKey(), Complex.ZERO)))
                .reduce(Complex.ZERO, Complex::plus);
        Complex phase = Complex.polar(1, overlap.arg());
        Map<Occupation, Complex> turned = new TreeMap<>(state);
        turned.replaceAll((occupation, amplitude) -> amplitude.times(phase));
        return turned;
    }

    private static void draw(
            Map<Occupation, Complex> heralded, Map<Occupation, Complex> target, String targetName, Html html) {
        Map<Occupation, Double> sizes = new TreeMap<>();
        Stream.of(heralded, target)
                .forEach(state -> state.forEach((key, amplitude) -> sizes.merge(key, amplitude.abs(), Math::max)));
        sizes.values().removeIf(size -> size < VISIBLE_AMPLITUDE);
        List<Occupation> shown = sizes.entrySet().stream()
                .sorted(Map.Entry.<Occupation, Double>comparingByValue().reversed())
                .limit(SHOWN_AMPLITUDES)
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
        Figure figure = new Figure(
                html,
                "amplitudes",
                "amplitudes",
                "kets",
                shown.stream().map(Occupation::toString).collect(Collectors.joining(" ")));
        for (Map.Entry<String, Map<Occupation, Complex>> state : List.of(
                        Map.entry("Without loss", heralded), Map.entry(targetName, target))
                .subList(0, target.isEmpty() ? 1 : 2)) {
            List<Complex> values = shown.stream()
                    .map(key -> state.getValue().getOrDefault(key, Complex.ZERO))
                    .toList();
            figure.series(
                    state.getKey(),
                    "re",
                    values.stream().map(Complex::re).toList(),
                    "im",
                    values.stream().map(Complex::im).toList());
        }
        figure.caption("Fock amplitudes, after any squeezing and displacement, and with the global phases matched"
                + (sizes.size() > shown.size() ? "; the " + shown.size() + " largest are shown." : "."));
    }
}
