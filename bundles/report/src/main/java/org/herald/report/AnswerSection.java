package org.herald.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.herald.api.Complex;
import org.herald.api.design.Candidate;
import org.herald.api.design.Coverage;
import org.herald.api.design.Design;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.Optimality;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Performance;

/** The top of the page: the pattern, its probability, and how far to trust it. */
final class AnswerSection {
    private static final int SHOWN_TERMS = 8;
    private static final int FIDELITY_DIGITS = 7;

    private AnswerSection() {}

    static void write(DesignResult result, Html html) {
        Design best = result.best();
        Candidate candidate = best.candidate();
        OptionalDouble limit = result.request().squeezingLimitDb();
        html.element("p", target(result), "class", "lede").open("dl", "class", "answer");
        card(
                html,
                "Probability",
                Typography.number(candidate.probability()),
                "one shot in " + Typography.number(1 / candidate.probability(), 4));
        card(
                html,
                "Pattern",
                candidate.pattern().toString(),
                candidate.pattern().detectors() == 0 ? "no detector is needed" : "photons at the detectors");
        card(
                html,
                "Strongest squeezer",
                Typography.number(best.setup().maxSqueezingDb(), 4) + " dB",
                limit.isPresent()
                        ? "the limit is " + Typography.number(limit.getAsDouble()) + " dB"
                        : "no limit was set");
        card(
                html,
                "Fidelity",
                Typography.number(
                        Objects.requireNonNullElse(best.idealFidelity(), candidate.fidelity()), FIDELITY_DIGITS),
                best.idealFidelity() == null ? "without loss" : "to the ideal state, without loss");
        Performance withLoss = candidate.withLoss();
        if (withLoss != null) {
            card(
                    html,
                    "Fidelity with loss",
                    Typography.number(withLoss.fidelity()),
                    "at probability " + Typography.number(withLoss.probability()));
        }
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
        if (best.optimality() == Optimality.GLOBAL) {
            html.element(
                    "p",
                    "Global optimum: every solution of every pattern considered was accounted for.",
                    "class",
                    "verdict");
        } else {
            html.warning(bestFound(result.coverage()));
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
        if (goal instanceof Goal.Gkp gkp) {
            return "Target: the GKP state of logical " + gkp.logical() + " at " + Typography.number(gkp.decibels())
                    + " dB";
        }
        if (goal instanceof Goal.Cat cat) {
            return "Target: the cat state |α⟩ " + (cat.odd() ? "−" : "+") + " |−α⟩ with α = "
                    + amplitude(cat.amplitude());
        }
        FockState state = result.target();
        List<String> terms = new ArrayList<>();
        state.amplitudes().forEach((occupation, value) -> terms.add(amplitude(value) + "|" + occupation + "⟩"));
        String sum = String.join(" + ", terms.subList(0, Math.min(terms.size(), SHOWN_TERMS)))
                        .replace("+ −", "− ")
                + (terms.size() > SHOWN_TERMS ? " + …" : "");
        return (goal instanceof Goal.Control ? "The given B heralds " : "Target: ")
                + (state.squeezing() == 0 ? sum : "S(" + Typography.number(state.squeezing()) + ") [" + sum + "]");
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
