package org.herald.commands;

import java.util.function.Function;
import org.herald.api.InvalidInputException;
import org.herald.api.design.Outcome;
import org.herald.api.documents.Forecast;
import org.herald.api.hardware.ChipState;
import org.herald.api.hardware.Imperfections;
import org.herald.api.hardware.Setpoints;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.Performance;
import org.herald.api.optics.Setup;
import org.herald.api.simulation.HeraldedSignal;
import org.herald.api.simulation.Sampling;
import org.herald.api.simulation.Simulator;
import org.herald.api.simulation.Spread;
import org.jspecify.annotations.Nullable;

/**
 * Replays one set-up step by step: ideal, with loss and detectors, after rounding, and under noise.
 *
 * @param setpoints given a calibrated profile
 * @param sampling given noise
 */
record Forecaster(
        Simulator simulator,
        Setup setup,
        Imperfections imperfections,
        @Nullable Setpoints setpoints,
        @Nullable Sampling sampling) {
    Forecast of(Outcome outcome, FigureOfMerit figure) throws InterruptedException {
        DetectionPattern pattern = outcome.pattern();
        // A pattern that only loss or dark counts produce has no quality without them.
        Function<HeraldedSignal, Performance> judge =
                signal -> signal.probability() == 0 && !(figure instanceof FigureOfMerit.Fidelity)
                        ? figure.performance(0, Double.NaN)
                        : signal.corrected(outcome.rotation()).performance(figure);
        ChipState chip = setpoints == null ? null : setpoints.chip();
        // A mesh of another layout is laid out anew on the chip, and then passes other cells.
        ChipState exact = setpoints == null || fitsTheChip() ? null : setpoints.exactChip();
        Spread spread = null;
        if (sampling != null) {
            spread = chip == null
                    ? simulator.spread(setup, pattern, outcome.rotation(), figure, imperfections, sampling)
                    : simulator.spread(chip, pattern, outcome.rotation(), figure, imperfections, sampling);
        }
        return new Forecast(
                judge.apply(simulator.herald(setup, pattern, Imperfections.NONE)),
                imperfections.loss(),
                judge.apply(
                        exact == null
                                ? simulator.herald(setup, pattern, imperfections)
                                : simulator.herald(exact, figure.signalModes(), pattern, imperfections)),
                chip == null ? null : judge.apply(simulator.herald(chip, figure.signalModes(), pattern, imperfections)),
                spread);
    }

    private boolean fitsTheChip() {
        try {
            imperfections.along(setup.mesh());
            return true;
        } catch (InvalidInputException misfit) {
            return false;
        }
    }
}
