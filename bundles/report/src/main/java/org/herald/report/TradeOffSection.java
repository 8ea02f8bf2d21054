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
import org.herald.api.design.PatternReport;
import org.herald.api.optics.Loss;
import org.herald.api.simulation.Simulator;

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

    static void writeCurves(DesignResult result, HeraldingOptimizer optimizer, Simulator simulator, Html html) {
        html.element("h2", "Squeezing and loss").open("div", "class", "pair");
        writeSqueezing(result, optimizer, html);
        try {
            writeLoss(result, simulator, html);
        } catch (InvalidInputException e) {
            html.warning("This set-up is too large to simulate under loss: " + e.getMessage());
        }
        html.close("div");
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
                .caption("The best of the " + few.size()
                        + " leading configurations under each limit. A sweep may find better ones.");
    }

    private static void writeLoss(DesignResult result, Simulator simulator, Html html) {
        List<Double> signal = fidelities(result, simulator, share -> new Loss(share, 1));
        List<Double> herald = fidelities(result, simulator, share -> new Loss(1, share));
        List<Double> both = fidelities(result, simulator, share -> new Loss(share, share));
        new Figure(
                        html,
                        "loss",
                        "curves",
                        "x",
                        "Loss after the interferometer (%)",
                        "y",
                        "Fidelity",
                        "scale",
                        "up-to-one")
                .series("Signal", "x", LOSS_PERCENT, "y", signal)
                .series("Heralds", "x", LOSS_PERCENT, "y", herald)
                .series("Both", "x", LOSS_PERCENT, "y", both)
                .caption(
                        "Fidelity to the target when light is lost from the signal, before the detectors, or from both.");
    }

    private static List<Double> fidelities(DesignResult result, Simulator simulator, Function<Double, Loss> lossAt) {
        return LOSS_PERCENT.stream()
                .map(percent -> lossAt.apply(1 - percent / 100))
                .map(loss -> simulator
                        .replay(result.best().setup(), result.best().candidate().pattern(), result.target(), loss)
                        .fidelity())
                .toList();
    }
}
