package org.herald.report;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.design.DesignResult;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Occupation;
import org.herald.api.simulation.PhaseSpace;
import org.herald.api.simulation.Simulator;

/** The state that the simulator gets from the settings, beside the target. */
final class StateSection {
    private static final double NEGLIGIBLE_WEIGHT = 1e-7;
    private static final int SHOWN_AMPLITUDES = 32;
    private static final double VISIBLE_AMPLITUDE = 1e-3;

    private StateSection() {}

    static void write(DesignResult result, Simulator simulator, Html html) {
        html.element("h2", "Heralded state");
        Map<Occupation, Complex> target;
        Map<Occupation, Complex> heralded;
        try {
            int start = result.target().highestPhotonNumber();
            target = converged(start, cutoff -> simulator.amplitudes(result.target(), cutoff));
            heralded = converged(
                    start,
                    cutoff -> simulator.heraldedAmplitudes(
                            result.best().setup(), result.best().candidate().pattern(), cutoff));
        } catch (InvalidInputException e) {
            html.warning("This state is too large to draw: " + e.getMessage());
            return;
        }
        double shown = Math.min(weight(target), weight(heralded));
        if (shown < 1 - VISIBLE_AMPLITUDE) {
            html.warning("The state reaches beyond the photon numbers that can be drawn. These figures hold "
                    + Typography.number(100 * shown, 3) + "% of it.");
        }
        writeWigner(
                simulator.phaseSpace(new FockState(heralded, 0)),
                simulator.phaseSpace(result.target()),
                result.target().modes(),
                html);
        writeAmplitudes(inPhaseWith(target, heralded), target, html);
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

    private static void writeWigner(PhaseSpace made, PhaseSpace wanted, int modes, Html html) {
        double range = Math.max(made.range(), wanted.range());
        int side = Math.max(101, Math.min(201, (int) (4 * range * range))) | 1;
        new Figure(html, "wigner", "wigner", "range", range, "side", side)
                .series("Heralded", "values", thousandths(made.wigner(range, side)))
                .series("Target", "values", thousandths(wanted.wigner(range, side)))
                .caption(
                        "Wigner function" + (modes > 1 ? " of signal mode 0, with the other modes traced out" : "")
                                + ", without loss; ħ = 1, so the vacuum's variance is ½. Orange marks negative values, which no Gaussian state has.");
    }

    /** In thousandths of 1/π, the largest value that any state reaches. */
    private static String thousandths(double[] values) {
        return DoubleStream.of(values)
                .mapToObj(value -> Long.toString(Math.round(1000 * Math.PI * value)))
                .collect(Collectors.joining(",", "[", "]"));
    }

    private static void writeAmplitudes(Map<Occupation, Complex> heralded, Map<Occupation, Complex> target, Html html) {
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
        for (Map.Entry<String, Map<Occupation, Complex>> state :
                List.of(Map.entry("Heralded", heralded), Map.entry("Target", target))) {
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
        figure.caption("Fock amplitudes, after any output squeezing and with the global phases matched"
                + (sizes.size() > shown.size() ? "; the " + shown.size() + " largest are shown." : "."));
    }
}
