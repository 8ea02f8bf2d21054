package org.herald.report;

import java.util.ArrayList;
import java.util.List;
import org.herald.api.design.Design;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Outcome;
import org.herald.api.optics.FigureOfMerit;

/** The accepted patterns, where there is more to say of them than the top of the page does. */
final class OutcomesSection {
    private OutcomesSection() {}

    static void write(DesignResult result, Html html) {
        Design best = result.best();
        if (best.isSingleOutcome()) {
            return;
        }
        FigureOfMerit figure = result.figureOfMerit();
        boolean lossy = best.outcomes().stream().allMatch(outcome -> outcome.withLoss() != null);
        String quality = Typography.heading(figure);
        List<String> headings = new ArrayList<>(List.of("Pattern", "Correcting phase (rad)"));
        headings.addAll(
                lossy
                        ? List.of("Probability with loss", quality + " with loss", "Without loss")
                        : List.of("Probability", quality));
        List<List<String>> rows = new ArrayList<>();
        for (Outcome outcome : best.outcomes()) {
            boolean standIn = best.idealFidelity() != null;
            double lossless = standIn ? result.namedQuality() : figure.of(outcome.lossless());
            double withLoss =
                    standIn ? result.namedQualityWithLoss().orElse(Double.NaN) : figure.of(outcome.delivered());
            rows.add(List.of(
                            outcome.pattern().toString(),
                            Typography.setting(outcome.correction()),
                            Typography.number((lossy ? outcome.delivered() : outcome.lossless()).probability()),
                            Typography.number(lossy ? withLoss : lossless),
                            Typography.number(lossless))
                    .subList(0, headings.size()));
        }
        html.element("h2", "Accepted patterns").table(headings, rows);
        html.element(
                "p",
                "Together they have the probability "
                        + Typography.number(lossy ? best.deliveredProbability() : best.totalProbability())
                        + ". On each, apply exp(iφ a†a) with its correcting phase φ to the signal; reject every other reading. The export format patterns gives this table to the control electronics.",
                "class",
                "note");
    }
}
