package org.herald.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.herald.api.Keyword;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.SweepParameter;
import org.herald.api.design.SweepPoint;
import org.herald.api.design.SweepResult;

/** A sweep's curves and table. */
final class SweepSection {
    /** @param withLoss NaN where the point has no such figure */
    private record Designed(double value, Replay replay, double withLoss) {
        DesignResult result() {
            return replay.result();
        }

        double probability() {
            return result().judgedProbability();
        }

        /** Under loss if the request optimises under loss. */
        double quality() {
            return result().request().objective().optimiseUnderLoss() ? withLoss : result().namedQuality();
        }
    }

    private SweepSection() {}

    /** @return the point under whose heading the page goes on: the likeliest, or the middle one of a front */
    static Optional<Replay> write(SweepResult sweep, Function<DesignResult, Replay> replayOf, Html html) {
        String axis = axisOf(sweep.request().parameter());
        DesignRequest request = sweep.request().request();
        String quality =
                request.goal() instanceof Goal.Figure judged ? Typography.heading(judged.figure()) : "Fidelity";
        String condition = request.objective().optimiseUnderLoss() ? " with loss" : "";
        List<Designed> designed = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        for (SweepPoint point : sweep.points()) {
            if (point.result() == null) {
                rows.add(List.of(Typography.number(point.value()), "–", "–", "–", "–", point.note()));
            } else {
                Replay replay = replayOf.apply(point.result());
                designed.add(new Designed(
                        point.value(), replay, replay.qualityWithLoss().orElse(Double.NaN)));
                rows.add(row(designed.get(designed.size() - 1)));
            }
        }
        designed.sort(Comparator.comparingDouble(Designed::value));
        boolean front = sweep.request().parameter() == SweepParameter.MIN_PROBABILITY;
        Optional<Designed> likeliest = designed.stream().max(Comparator.comparingDouble(Designed::probability));
        if (likeliest.isEmpty()) {
            html.warning("No point of this sweep has a design.");
        } else {
            html.element(
                    "p",
                    designed.size() + " of " + sweep.points().size()
                            + " points have a design. The highest probability is "
                            + Typography.number(likeliest.get().probability()) + ".",
                    "class",
                    "lede");
            if (front) {
                writeFront(designed, quality, condition, html);
            } else {
                writeCurves(designed, axis, quality, condition, html);
            }
        }
        html.table(
                List.of(
                        axis,
                        "Pattern",
                        "Probability" + condition,
                        quality + condition,
                        "Squeezing (dB)",
                        "Optimality"),
                rows);
        Optional<Designed> shown = likeliest.map(point -> front ? designed.get(designed.size() / 2) : point);
        shown.ifPresent(point -> html.element(
                "h2",
                (front ? "The middle point" : "The most probable point") + " · " + axis + ": "
                        + Typography.number(point.value())));
        return shown.map(Designed::replay);
    }

    private static void writeFront(List<Designed> points, String quality, String condition, Html html) {
        Figure figure = new Figure(
                html,
                "front",
                "curves",
                "x",
                "Probability per shot" + condition,
                "y",
                quality,
                "scale",
                "free",
                "along",
                "log");
        addQualities(figure, points, points.stream().map(Designed::probability).toList());
        figure.caption("The front of rate against quality: the best "
                + points.get(0).replay().figureName() + condition
                + " that was found at each probability. Each point is a set-up of its own.");
    }

    private static void writeCurves(List<Designed> points, String axis, String quality, String condition, Html html) {
        List<Double> values = points.stream().map(Designed::value).toList();
        Replay first = points.get(0).replay();
        html.open("div", "class", "pair");
        new Figure(
                        html,
                        "sweep-probability",
                        "curves",
                        "x",
                        axis,
                        "y",
                        "Probability per shot" + condition,
                        "scale",
                        "log")
                .series(
                        "Best design",
                        "x",
                        values,
                        "y",
                        points.stream().map(Designed::probability).toList())
                .caption("Each point is designed anew.");
        Figure figure = new Figure(
                html,
                "sweep-fidelity",
                "curves",
                "x",
                axis,
                "y",
                quality,
                "scale",
                first.target().isPresent() ? "up-to-one" : "free");
        addQualities(figure, points, values);
        figure.caption("The " + first.figureName() + " of the same designs.");
        html.close("div");
    }

    private static void addQualities(Figure figure, List<Designed> points, List<Double> along) {
        if (points.stream().anyMatch(point -> !Double.isNaN(point.withLoss()))) {
            figure.series(
                    "With loss",
                    "x",
                    along,
                    "y",
                    points.stream().map(Designed::withLoss).toList());
        }
        figure.series(
                "Without loss",
                "x",
                along,
                "y",
                points.stream().map(point -> point.result().namedQuality()).toList());
    }

    private static List<String> row(Designed point) {
        DesignResult result = point.result();
        int more = result.best().outcomes().size() - 1;
        return List.of(
                Typography.number(point.value()),
                result.best().candidate().pattern() + (more == 0 ? "" : " and " + more + " more"),
                Typography.number(point.probability()),
                Typography.number(point.quality()),
                Typography.number(result.best().setup().maxSqueezingDb()),
                Keyword.of(result.best().optimality())
                        + (result.coverage().stoppedEarly() ? ", stopped early" : "")
                        + (result.warnings().isEmpty() || Double.isNaN(point.withLoss())
                                ? ""
                                : "; misses its floor with loss"));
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
