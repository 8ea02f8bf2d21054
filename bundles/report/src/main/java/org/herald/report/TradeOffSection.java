package org.herald.report;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.herald.api.InvalidInputException;
import org.herald.api.Keyword;
import org.herald.api.Limits;
import org.herald.api.design.Candidate;
import org.herald.api.design.DesignResult;
import org.herald.api.design.HeraldingOptimizer;
import org.herald.api.design.Objective;
import org.herald.api.design.PatternReport;
import org.herald.api.hardware.Imperfections;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.Loss;

/** The alternatives: other patterns, other amounts of squeezing, and loss. */
final class TradeOffSection {
    private static final int SHOWN_PATTERNS = 40;
    private static final int SHOWN_CONFIGURATIONS = 1_000;
    private static final int REDAMPED_CANDIDATES = 50;
    private static final int SQUEEZING_POINTS = 32;
    private static final List<Double> LOSS_PERCENT = List.of(0.0, 1.0, 2.5, 5.0, 7.5, 10.0, 15.0, 20.0);

    private TradeOffSection() {}

    static void writePatterns(DesignResult result, Html html) {
        List<PatternReport> rows = result.patterns().stream()
                .sorted(Comparator.comparing(
                        PatternReport::probability, Comparator.nullsLast(Comparator.reverseOrder())))
                .toList();
        html.element("h2", "Patterns and configurations");
        Figure figure = new Figure(html, "patterns", "patterns");
        rows.stream()
                .filter(row -> row.probability() != null)
                .limit(SHOWN_PATTERNS)
                .forEach(row -> figure.series(
                        row.pattern().toString(),
                        "best",
                        Objects.requireNonNull(row.probability()),
                        "others",
                        result.candidates().stream()
                                .filter(candidate -> candidate.pattern().equals(row.pattern()))
                                .limit(SHOWN_CONFIGURATIONS)
                                .map(Candidate::probability)
                                .toList()));
        figure.caption("Each pattern's best probability, and that of the leading configurations ("
                + result.candidates().size() + " here; the option --top sets how many).");
        html.table(
                List.of("Pattern", "Status", "Configurations", "Best probability", "Note"),
                rows.stream()
                        .map(row -> List.of(
                                row.pattern().toString(),
                                Keyword.of(row.status()),
                                Objects.toString(row.configurations(), "–"),
                                Typography.number(row.probability()),
                                row.note()))
                        .toList());
    }

    static void writeCurves(Replay replay, HeraldingOptimizer optimizer, Html html) {
        DesignResult result = replay.result();
        // Only there does another damping herald the same state, and keep to what was asked for.
        boolean redampable = result.request().objective().equals(Objective.LOSSLESS)
                && replay.target().isPresent();
        html.element("h2", redampable ? "Squeezing and loss" : "Loss").open("div", "class", "pair");
        if (redampable) {
            writeSqueezing(result, optimizer, html);
        }
        try {
            writeLoss(replay, html);
        } catch (InvalidInputException e) {
            html.warning("This set-up cannot be simulated under loss: " + e.getMessage() + ".");
        }
        html.close("div");
        if (replay.lab().isPresent()) {
            html.element(
                    "p",
                    "This is one point of a trade-off. herald front, with --out, designs a set-up for each rate and draws the front of rate against quality.",
                    "class",
                    "note");
        }
    }

    private static void writeSqueezing(DesignResult result, HeraldingOptimizer optimizer, Html html) {
        List<Candidate> few =
                result.candidates().stream().limit(REDAMPED_CANDIDATES).toList();
        DesignResult trimmed = new DesignResult(
                result.request(), result.target(), result.best(), result.patterns(), few, result.coverage());
        double used = result.best().setup().maxSqueezingDb();
        double end = Math.min(Math.max(16, 2 * Math.ceil(0.65 * used)), Limits.SQUEEZING_DB);
        SortedMap<Double, Double> curve = new TreeMap<>();
        DoubleStream.concat(
                        IntStream.rangeClosed(2, SQUEEZING_POINTS).mapToDouble(i -> end * i / SQUEEZING_POINTS),
                        DoubleStream.of(used))
                .filter(limit -> limit > 0 && limit <= end)
                .forEach(limit -> optimizer
                        .probabilityWithin(trimmed, limit)
                        .ifPresent(probability -> curve.put(limit, probability)));
        new Figure(
                        html,
                        "squeezing",
                        "curves",
                        "x",
                        "Available squeezing (dB)",
                        "y",
                        "Probability per shot",
                        "scale",
                        "from-zero")
                .series("Damping re-optimised", "x", curve.keySet(), "y", curve.values())
                .series(
                        "This design",
                        "x",
                        List.of(used),
                        "y",
                        List.of(result.best().candidate().probability()))
                .caption((few.size() > 1
                                ? "The best of the " + few.size() + " leading configurations"
                                : "This configuration")
                        + " under each limit. A sweep may find better ones.");
    }

    private static void writeLoss(Replay replay, Html html) {
        Imperfections lab = replay.lab().orElse(Imperfections.NONE);
        Loss inside = lab.loss().withSignalTransmission(1).withHeraldTransmission(1);
        List<Double> signal = qualities(replay, share -> lab.withLoss(inside.withSignalTransmission(share)));
        List<Double> herald = qualities(replay, share -> lab.withLoss(inside.withHeraldTransmission(share)));
        List<Double> both = qualities(
                replay,
                share -> lab.withLoss(inside.withSignalTransmission(share).withHeraldTransmission(share)));
        new Figure(
                        html,
                        "loss",
                        "curves",
                        "x",
                        "Loss after the interferometer (%)",
                        "y",
                        Typography.heading(replay.figure()),
                        "scale",
                        replay.target().isPresent() ? "up-to-one" : "free")
                .series("Signal", "x", LOSS_PERCENT, "y", signal)
                .series("Heralds", "x", LOSS_PERCENT, "y", herald)
                .series("Both", "x", LOSS_PERCENT, "y", both)
                .caption("The " + replay.figureName()
                        + " when this set-up loses light from the signal, before the detectors, or from both."
                        + (inside.equals(Loss.NONE) && lab.detectors().isEmpty()
                                ? ""
                                : " Its detectors and any other loss stay as they are."));
    }

    private static List<Double> qualities(Replay replay, Function<Double, Imperfections> labAt) {
        FigureOfMerit figure = replay.figure();
        return LOSS_PERCENT.stream()
                .map(percent ->
                        figure.of(replay.under(labAt.apply(1 - percent / 100)).performance(figure)))
                .toList();
    }
}
