package org.herald.commands.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.herald.api.Keyword;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.LossLimit;
import org.herald.api.design.LossTolerance;
import org.herald.api.design.Outcome;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.Performance;

/** What a design's patterns herald, by any figure of merit. */
public final class OutcomeSummary {
    private OutcomeSummary() {}

    /** Whether a design's figures are more than its candidate's probability and fidelity. */
    static boolean isNeededFor(DesignResult result) {
        DesignRequest request = result.request();
        return request.goal() instanceof Goal.Figure
                || request.objective().optimiseUnderLoss()
                || request.objective().severalPatterns()
                || request.objective().minProbability() != null;
    }

    static String goal(FigureOfMerit figure) {
        return figure instanceof FigureOfMerit.EffectiveSqueezing grid
                ? "grid state on the " + Keyword.of(grid.lattice()) + " lattice"
                : "cubic state, by its " + figure.label();
    }

    /** The rows of the figures that the request refers to. */
    static void addJudged(DesignResult result, Table table) {
        FigureOfMerit figure = result.figureOfMerit();
        boolean several = result.best().outcomes().size() > 1;
        String lossy = result.request().objective().optimiseUnderLoss() ? ", with the loss and the detectors" : "";
        double probability = result.judgedProbability();
        table.row(
                "Probability",
                Figures.brief(probability) + (several ? " in all" : "") + ", one shot in "
                        + Figures.significant(1 / probability, 4) + lossy);
        table.row(
                Character.toUpperCase(figure.label().charAt(0)) + figure.label().substring(1),
                Figures.brief(result.judgedQuality())
                        + figure.unit()
                        + (several ? " at worst" : "")
                        + (result.request().goal() instanceof Goal.Named ? " to the ideal state" : "")
                        + lossy);
        Double negativity = result.judged(result.best().outcomes().get(0)).wignerNegativity();
        if (negativity != null) {
            table.row(
                    "Negativity",
                    Figures.fixed(negativity, 3) + " (ln of the integral of |W|)"
                            + (several ? " on the first pattern" : ""));
        }
    }

    /** The row of the figures that it does not refer to, if there is loss. */
    static void addUnjudged(DesignResult result, Table table) {
        List<Outcome> outcomes = result.best().outcomes();
        if (outcomes.stream().anyMatch(outcome -> outcome.withLoss() == null)) {
            return;
        }
        boolean underLoss = result.request().objective().optimiseUnderLoss();
        List<Performance> others = outcomes.stream()
                .map(underLoss ? Outcome::lossless : Outcome::delivered)
                .toList();
        FigureOfMerit figure = result.figureOfMerit();
        double worst = others.stream()
                .mapToDouble(figure::of)
                .reduce(figure.higherIsBetter() ? Math::min : Math::max)
                .orElseThrow();
        table.row(
                underLoss ? "Without loss" : "With loss",
                "probability "
                        + Figures.brief(others.stream()
                                .mapToDouble(Performance::probability)
                                .sum()) + ", " + figure.label() + " " + figure(worst) + figure.unit());
    }

    static String accepted(DesignResult result) {
        return result.best().outcomes().size() == 1
                ? ""
                : table(result, result.best().outcomes(), false).titled("Accepted patterns");
    }

    /** Every reading of a saved design. */
    public static String of(DesignResult result, List<Outcome> outcomes) {
        double covered = outcomes.stream()
                .mapToDouble(each -> each.delivered().probability())
                .sum();
        return Figures.oneLine(result.request().name()) + ": " + Figures.counted(outcomes.size(), "pattern")
                + ", which cover " + Figures.significant(100 * covered, 5) + "% of all shots\n\n"
                + table(result, outcomes, true);
    }

    private static Table table(DesignResult result, List<Outcome> outcomes, boolean marked) {
        FigureOfMerit figure = result.figureOfMerit();
        boolean lossy = outcomes.stream().anyMatch(outcome -> outcome.withLoss() != null);
        boolean turned = outcomes.stream().anyMatch(outcome -> outcome.rotation() != 0);
        String quality = figure.label()
                + (figure.unit().isEmpty() ? "" : " (" + figure.unit().strip() + ")");
        List<Column> columns = new ArrayList<>(
                List.of(new Column("pattern", each -> each.pattern().toString())));
        if (turned) {
            columns.add(new Column("rotation (rad)", each -> Figures.fixed(each.rotation(), 4)));
        }
        columns.add(
                new Column("probability", each -> Figures.brief(each.delivered().probability())));
        columns.add(new Column(quality, each -> figure(figure.of(each.delivered()))));
        if (lossy) {
            columns.add(new Column(
                    "without loss", each -> Figures.brief(each.lossless().probability())));
            columns.add(new Column(quality, each -> figure(figure.of(each.lossless()))));
        }
        if (marked) {
            columns.add(new Column(
                    "",
                    each -> result.best().outcomes().stream()
                                    .anyMatch(accepted -> accepted.pattern().equals(each.pattern()))
                            ? "accepted"
                            : ""));
        }
        Table table = new Table().row(columns.stream().map(Column::heading).toArray());
        outcomes.forEach(outcome -> table.row(
                columns.stream().map(column -> column.cell().apply(outcome)).toArray()));
        return table;
    }

    private record Column(String heading, Function<Outcome, String> cell) {}

    /** A fidelity that parity forbids comes out as rounding, which is no figure to show. */
    private static String figure(double value) {
        return Double.isNaN(value) ? "-" : Figures.brief(Math.abs(value) < 1e-13 ? 0 : value);
    }

    public static String of(LossTolerance tolerance) {
        DesignRequest request = tolerance.request();
        String label =
                request.goal() instanceof Goal.Figure judged ? judged.figure().label() : "fidelity";
        String unit =
                request.goal() instanceof Goal.Figure judged ? judged.figure().unit() : "";
        Table table = new Table().row("loss on", "least transmission", "loss (dB)", "patterns", "squeezing (dB)", "");
        for (LossLimit limit : tolerance.limits()) {
            String site = switch (limit.site()) {
                case SIGNAL -> "the signal";
                case HERALDS -> "the heralds";
                case BOTH -> "both alike";
            };
            Double transmission = limit.transmission();
            DesignResult result = limit.result();
            if (transmission == null || result == null) {
                table.row(site, "none: " + limit.note());
            } else {
                int more = result.best().outcomes().size() - 1;
                table.row(
                        site,
                        Figures.fixed(transmission, 3),
                        Figures.fixed(-10 * Math.log10(transmission), 3),
                        result.best().candidate().pattern() + (more > 0 ? " and " + more + " more" : ""),
                        Figures.fixed(result.best().setup().maxSqueezingDb(), 2),
                        limit.note());
            }
        }
        return Figures.oneLine(request.name()) + ": the loss that the " + label + " "
                + Figures.brief(request.qualityFloor().orElseThrow()) + unit + " at the probability "
                + Figures.brief(request.objective().minProbability()) + " can bear\n\n" + table
                + "\nEach row is a design of its own, best-found. All other loss stays as the request gives it.\n";
    }
}
