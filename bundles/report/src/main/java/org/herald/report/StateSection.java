package org.herald.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.herald.api.InvalidInputException;
import org.herald.api.hardware.Imperfections;
import org.herald.api.simulation.HeraldedSignal;
import org.herald.api.simulation.PhaseSpace;

/** The state that the lab will get, from the simulator, beside the target. */
final class StateSection {
    private static final double VISIBLE_WEIGHT = 1e-3;
    private static final int SMALLEST_SIDE = 101;
    private static final int LARGEST_SIDE = 201;
    private static final String LOSSLESS = "Without loss";

    private StateSection() {}

    static void write(Replay replay, Html html) {
        html.element(
                "h2",
                "Heralded state"
                        + (replay.result().best().isSingleOutcome()
                                ? ""
                                : " on " + replay.outcome().pattern() + ", after its correcting phase"));
        Map<String, PhaseSpace> states = new LinkedHashMap<>();
        List<String> negativities = new ArrayList<>();
        replay.lab().ifPresent(lab -> addHeralded("With loss", () -> replay.under(lab), states, negativities, html));
        addHeralded(LOSSLESS, () -> replay.under(Imperfections.NONE), states, negativities, html);
        if (states.isEmpty()) {
            return;
        }
        replay.target()
                .ifPresent(target ->
                        states.put(replay.targetName(), replay.simulator().phaseSpace(target)));
        double shown =
                states.values().stream().mapToDouble(PhaseSpace::weight).min().orElseThrow();
        if (shown < 1 - VISIBLE_WEIGHT) {
            html.warning("The state reaches beyond the photon numbers that can be drawn. These figures hold "
                    + Typography.number(100 * shown, 3) + "% of it.");
        }
        double range =
                states.values().stream().mapToDouble(PhaseSpace::range).max().orElseThrow();
        // Enough points for the fringes of a state that wide, and odd, so that one lies at the origin.
        int side = Math.max(SMALLEST_SIDE, Math.min(LARGEST_SIDE, (int) (4 * range * range))) | 1;
        String mode = replay.result().target().modes() > 1 ? " of signal mode 0, with the other modes traced out" : "";
        Figure wigner = new Figure(html, "wigner", "wigner", "range", range, "side", side);
        states.forEach((name, state) -> {
            if (states.size() < 3 || !name.equals(LOSSLESS)) {
                wigner.series(name, "values", thousandths(state.wigner(range, side)));
            }
        });
        wigner.caption("Wigner function" + mode
                + "; ħ = 1, so the vacuum's variance is ½. Orange marks negative values, which no Gaussian state has."
                + (negativities.isEmpty()
                        ? ""
                        : " The negativity ln ∫|W| is " + String.join(" and ", negativities) + "."));
        html.open("div", "class", "pair");
        writeMarginal("x", 0, states, range, 2 * side - 1, html);
        writeMarginal("p", Math.PI / 2, states, range, 2 * side - 1, html);
        html.close("div");
        AmplitudeFigure.write(replay, html);
    }

    private static void addHeralded(
            String name,
            Supplier<HeraldedSignal> replay,
            Map<String, PhaseSpace> states,
            List<String> negativities,
            Html html) {
        String lower = name.toLowerCase(Locale.ROOT);
        try {
            HeraldedSignal signal = replay.get();
            states.put(name, signal.phaseSpace());
            negativities.add(String.format(Locale.ROOT, "%.3f %s", signal.wignerNegativity(), lower));
        } catch (InvalidInputException e) {
            html.warning((states.containsKey(name)
                            ? "The negativity " + lower + " is not known: "
                            : "The state " + lower + " cannot be drawn: ")
                    + e.getMessage() + ".");
        }
    }

    /** In thousandths of 1/π, the largest value that any state reaches. */
    private static String thousandths(double[] values) {
        return DoubleStream.of(values)
                .mapToObj(value -> Long.toString(Math.round(1000 * Math.PI * value)))
                .collect(Collectors.joining(",", "[", "]"));
    }

    private static void writeMarginal(
            String name, double theta, Map<String, PhaseSpace> states, double range, int points, Html html) {
        List<Double> axis =
                rounded(IntStream.range(0, points).mapToDouble(at -> range * (2.0 * at / (points - 1) - 1)));
        Figure figure = new Figure(
                html,
                "marginal-" + name,
                "curves",
                "x",
                "Quadrature " + name + " (ħ = 1)",
                "y",
                "Probability density",
                "scale",
                "from-zero");
        states.forEach((label, state) ->
                figure.series(label, "x", axis, "y", rounded(DoubleStream.of(state.marginal(theta, range, points)))));
        figure.caption("What a homodyne detector shows of " + name + ".");
    }

    private static List<Double> rounded(DoubleStream values) {
        return values.mapToObj(value -> Math.round(1e4 * value) / 1e4).toList();
    }
}
