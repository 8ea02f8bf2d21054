package org.herald.report;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.herald.api.Keyword;
import org.herald.api.design.DesignResult;
import org.herald.api.design.SweepParameter;
import org.herald.api.design.SweepPoint;
import org.herald.api.design.SweepResult;
import org.herald.api.optics.Performance;

/** A sweep's curves and table. */
final class SweepSection {
    private record Designed(double value, DesignResult result) {
        double probability() {
            return result.best().candidate().probability();
        }

        double fidelity() {
            return Objects.requireNonNullElse(
                    result.best().idealFidelity(), result.best().candidate().fidelity());
        }
    }

    private SweepSection() {}

    /** @return the point that succeeds most often, under whose heading the page goes on */
    static Optional<DesignResult> write(SweepResult sweep, Html html) {
        String axis = axisOf(sweep.request().parameter());
        List<Designed> designed = sweep.points().stream()
                .flatMap(point -> Stream.ofNullable(point.result()).map(result -> new Designed(point.value(), result)))
                .sorted(Comparator.comparingDouble(Designed::value))
                .toList();
        Optional<Designed> best = designed.stream().max(Comparator.comparingDouble(Designed::probability));
        if (best.isEmpty()) {
            html.warning("No point of this sweep has a design.");
        } else {
            html.element(
                    "p",
                    designed.size() + " of " + sweep.points().size()
                            + " points have a design. The highest probability is "
                            + Typography.number(best.get().probability()) + ".",
                    "class",
                    "lede");
            writeCurves(designed, axis, html);
        }
        html.table(
                List.of(axis, "Pattern", "Probability", "Fidelity", "Squeezing (dB)", "Optimality"),
                sweep.points().stream().map(SweepSection::row).toList());
        best.ifPresent(point ->
                html.element("h2", "The most probable point · " + axis + ": " + Typography.number(point.value())));
        return best.map(Designed::result);
    }

    private static void writeCurves(List<Designed> points, String axis, Html html) {
        List<Double> values = points.stream().map(Designed::value).toList();
        html.open("div", "class", "pair");
        new Figure(html, "sweep-probability", "curves", "x", axis, "y", "Probability per shot", "scale", "log")
                .series(
                        "Best design",
                        "x",
                        values,
                        "y",
                        points.stream().map(Designed::probability).toList())
                .caption("Each point is designed anew.");
        Figure fidelity = new Figure(html, "sweep-fidelity", "curves", "x", axis, "y", "Fidelity", "scale", "up-to-one")
                .series(
                        "Without loss",
                        "x",
                        values,
                        "y",
                        points.stream().map(Designed::fidelity).toList());
        List<Double> withLoss = points.stream()
                .flatMap(point ->
                        Stream.ofNullable(point.result().best().candidate().withLoss()))
                .map(Performance::fidelity)
                .toList();
        if (withLoss.size() == values.size()) {
            fidelity.series("With loss", "x", values, "y", withLoss);
        }
        fidelity.caption("The fidelity of the same designs.");
        html.close("div");
    }

    private static List<String> row(SweepPoint point) {
        DesignResult result = point.result();
        if (result == null) {
            return List.of(Typography.number(point.value()), "–", "–", "–", "–", point.note());
        }
        Designed designed = new Designed(point.value(), result);
        return List.of(
                Typography.number(point.value()),
                result.best().candidate().pattern().toString(),
                Typography.number(designed.probability()),
                Typography.number(designed.fidelity()),
                Typography.number(result.best().setup().maxSqueezingDb()),
                Keyword.of(result.best().optimality()) + (result.coverage().stoppedEarly() ? ", stopped early" : ""));
    }

    private static String axisOf(SweepParameter parameter) {
        return switch (parameter) {
            case MAX_SQUEEZING_DB -> "Squeezing limit (dB)";
            case PINNED_SQUEEZING_DB -> "Strongest squeezer (dB)";
            case MIN_FIDELITY -> "Fidelity floor";
            case MIN_PROBABILITY -> "Least probability";
            case PHOTONS -> "Photons detected";
        };
    }
}
