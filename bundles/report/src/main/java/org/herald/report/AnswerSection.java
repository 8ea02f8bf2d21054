package org.herald.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.herald.api.Complex;
import org.herald.api.Keyword;
import org.herald.api.design.Coverage;
import org.herald.api.design.Design;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.Optimality;
import org.herald.api.design.Suggestion;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.FockState;

/** The top of the page: the pattern, its probability, and how far to trust it. */
final class AnswerSection {
    private static final int SHOWN_TERMS = 8;
    private static final int FIDELITY_DIGITS = 7;

    private AnswerSection() {}

    static void write(Replay replay, Html html) {
        DesignResult result = replay.result();
        Design best = result.best();
        html.element("p", target(result), "class", "lede").open("dl", "class", "answer");
        writeProbability(result, html);
        writeSetup(result, html);
        writeQuality(replay, html);
        if (best.statesPerSecond() != null) {
            card(html, "Rate", Typography.number(best.statesPerSecond(), 4), "states per second");
        }
        if (best.multiplexedSources() != null) {
            card(
                    html,
                    "Multiplexed sources",
                    best.multiplexedSources().toString(),
                    "for probability " + Typography.number(result.request().wantedProbability()));
        }
        html.close("dl");
        result.warnings().forEach(warning -> html.warning(Typography.capitalised(warning) + "."));
        if (best.optimality() == Optimality.GLOBAL) {
            html.element("p", "Global optimum: " + result.optimalityStatement() + ".", "class", "verdict");
        } else {
            html.warning(bestFound(result.coverage()));
        }
        result.notices().forEach(notice -> html.element("p", notice, "class", "note"));
        for (Suggestion suggestion : result.suggestions()) {
            double bound = BigDecimal.valueOf(suggestion.probability())
                    .round(new MathContext(3, RoundingMode.FLOOR))
                    .doubleValue();
            html.element(
                    "p",
                    "Try also " + suggestion.change() + ", which gives a probability of at least "
                            + Typography.number(bound) + " at " + Typography.number(suggestion.squeezingDb(), 3)
                            + " dB.",
                    "class",
                    "note");
        }
        if (replay.lab().isPresent()
                && !result.request().objective().optimiseUnderLoss()
                && !(result.request().goal() instanceof Goal.Control)) {
            html.element(
                    "p",
                    "This set-up was chosen without regard to loss. optimiseUnderLoss designs for it.",
                    "class",
                    "note");
        }
    }

    private static void writeProbability(DesignResult result, Html html) {
        double probability = result.judgedProbability();
        card(
                html,
                result.request().objective().optimiseUnderLoss() ? "Probability with loss" : "Probability",
                Typography.number(probability),
                "one shot in " + Typography.number(1 / probability, 4));
    }

    private static void writeSetup(DesignResult result, Html html) {
        DetectionPattern pattern = result.best().candidate().pattern();
        int more = result.best().outcomes().size() - 1;
        OptionalDouble limit = result.request().squeezingLimitDb();
        card(
                html,
                more > 0 ? "Patterns" : "Pattern",
                pattern.toString(),
                more > 0
                        ? "and " + more + " more, listed below"
                        : pattern.detectors() == 0 ? "no detector is needed" : "photons at the detectors");
        card(
                html,
                "Strongest squeezer",
                Typography.number(result.best().setup().maxSqueezingDb(), 4) + " dB",
                limit.isPresent()
                        ? "the limit is " + Typography.number(limit.getAsDouble()) + " dB"
                        : "no limit was set");
    }

    /** What the design was optimised for comes first. */
    private static void writeQuality(Replay replay, Html html) {
        DesignResult result = replay.result();
        FigureOfMerit figure = result.figureOfMerit();
        String label = Typography.capitalised(figure.label());
        String scope = (result.request().goal() instanceof Goal.Named ? "to the ideal state, " : "")
                + (result.best().outcomes().size() > 1 ? "on the worst pattern, " : "");
        boolean underLoss = result.request().objective().optimiseUnderLoss();
        Runnable lossless = () -> card(
                html,
                label,
                Typography.number(result.namedQuality(), figure instanceof FigureOfMerit.Fidelity ? FIDELITY_DIGITS : 4)
                        + figure.unit(),
                scope + "without loss");
        if (!underLoss) {
            lossless.run();
        }
        replay.qualityWithLoss()
                .ifPresent(quality -> card(
                        html,
                        label + " with loss",
                        Typography.number(quality) + figure.unit(),
                        scope + "at probability "
                                + Typography.number(result.best().deliveredProbability())));
        if (underLoss) {
            lossless.run();
        }
    }

    private static void card(Html html, String label, String value, String remark) {
        html.open("div")
                .element("dt", label)
                .element("dd", value, "class", "value")
                .element("dd", remark)
                .close("div");
    }

    private static String bestFound(Coverage coverage) {
        return "Best found: a better set-up may exist."
                + (coverage.stoppedEarly() ? " The run was stopped early." : "")
                + (coverage.paths() > 0
                        ? " Paths tracked: " + coverage.trackedPaths() + " of " + coverage.paths() + "."
                        : "")
                + (coverage.failedPaths() > 0 ? " Paths that failed: " + coverage.failedPaths() + "." : "")
                + (coverage.searchStarts() > 0 ? " Local searches: " + coverage.searchStarts() + "." : "");
    }

    private static String target(DesignResult result) {
        Goal goal = result.request().goal();
        if (goal instanceof Goal.Figure judged) {
            return judged.figure() instanceof FigureOfMerit.EffectiveSqueezing grid
                    ? "Target: a grid state on the " + Keyword.of(grid.lattice())
                            + " lattice, judged by its effective squeezing"
                    : "Target: a cubic state, judged by its nonlinear squeezing; no Gaussian state is below 1";
        }
        if (goal instanceof Goal.Cat cat) {
            return "Target: the cat state |α⟩ " + (cat.odd() ? "−" : "+") + " |−α⟩ with α = "
                    + amplitude(cat.amplitude());
        }
        if (goal instanceof Goal.Named named) {
            return "Target: " + named.description();
        }
        FockState state = result.target();
        List<String> terms = new ArrayList<>();
        state.amplitudes().forEach((occupation, value) -> terms.add(amplitude(value) + "|" + occupation + "⟩"));
        String sum = String.join(" + ", terms.subList(0, Math.min(terms.size(), SHOWN_TERMS)))
                        .replace("+ −", "− ")
                + (terms.size() > SHOWN_TERMS ? " + …" : "");
        String gates = (state.displacement().isZero()
                        ? ""
                        : "D(" + amplitude(state.displacement()).replaceAll("[()]", "") + ") ")
                + (state.squeezing() == 0 ? "" : "S(" + Typography.number(state.squeezing()) + ") ");
        return (goal instanceof Goal.Control ? "The given B heralds " : "Target: ")
                + (gates.isEmpty() ? sum : gates + "[" + sum + "]");
    }

    private static String amplitude(Complex z) {
        String re = Typography.number(z.re(), 4);
        if (Math.abs(z.im()) < 1e-5 * z.abs()) {
            return re;
        }
        return Math.abs(z.re()) < 1e-5 * z.abs()
                ? Typography.number(z.im(), 4) + "i"
                : "(" + re + (z.im() < 0 ? " − " : " + ") + Typography.number(Math.abs(z.im()), 4) + "i)";
    }
}
