package org.herald.report;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.herald.api.InvalidInputException;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.HeraldingOptimizer;
import org.herald.api.design.Outcome;
import org.herald.api.hardware.ChipState;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Imperfections;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Performance;
import org.herald.api.simulation.HeraldedSignal;
import org.herald.api.simulation.Simulator;

/**
 * A design's first accepted pattern as the simulator sees it, after its correcting phase.
 *
 * @param lab the request's loss and detectors, or else those of the export's profile
 * @param target the state that the user named, and not the stand-in that was designed for; empty where a figure of merit
 *     is all that was asked for
 * @param isStandIn whether the named state is too large to expand, so that {@code target} is the stand-in after all
 */
record Replay(
        DesignResult result,
        Simulator simulator,
        Optional<Imperfections> lab,
        Optional<FockState> target,
        boolean isStandIn) {
    static Replay of(
            DesignResult result, Optional<HardwareProfile> profile, Simulator simulator, HeraldingOptimizer optimizer) {
        Optional<Imperfections> lab =
                result.request().imperfections().or(() -> profile.map(HardwareProfile::imperfections));
        Goal goal = result.request().goal();
        if (result.best().idealFidelity() != null && goal instanceof Goal.Named named) {
            try {
                return new Replay(result, simulator, lab, Optional.of(optimizer.idealState(named)), false);
            } catch (InvalidInputException tooLarge) {
                return new Replay(result, simulator, lab, Optional.of(result.target()), true);
            }
        }
        return new Replay(
                result,
                simulator,
                lab,
                goal instanceof Goal.Figure ? Optional.empty() : Optional.of(result.target()),
                false);
    }

    Outcome outcome() {
        return result.best().outcomes().get(0);
    }

    FigureOfMerit figure() {
        return target.<FigureOfMerit>map(FigureOfMerit.Fidelity::new).orElseGet(result::figureOfMerit);
    }

    /** What captions and legends call the target. */
    String targetName() {
        return isStandIn
                ? "Closest superposition"
                : result.request().goal() instanceof Goal.Named ? "Ideal target" : "Target";
    }

    /** The figure's name in a sentence, with the state that a fidelity refers to. */
    String figureName() {
        return figure().label()
                + (target.isPresent() ? " to the " + targetName().toLowerCase(Locale.ROOT) : "");
    }

    HeraldedSignal under(Imperfections imperfections) {
        return simulator
                .herald(result.best().setup(), outcome().pattern(), imperfections)
                .corrected(outcome().rotation());
    }

    Performance on(ChipState chip, Imperfections imperfections) {
        return simulator
                .herald(chip, result.target().modes(), outcome().pattern(), imperfections)
                .corrected(outcome().rotation())
                .performance(figure());
    }

    /** The worst accepted pattern's, under the request's own loss. A result of release 1.0 needs a replay for it. */
    OptionalDouble qualityWithLoss() {
        OptionalDouble saved = result.namedQualityWithLoss();
        if (saved.isPresent() || outcome().withLoss() == null || isStandIn) {
            return saved;
        }
        try {
            return OptionalDouble.of(
                    figure().of(under(lab.orElse(Imperfections.NONE)).performance(figure())));
        } catch (InvalidInputException tooLarge) {
            return OptionalDouble.empty();
        }
    }
}
