package org.herald.optimizer.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.Outcome;
import org.herald.api.hardware.Imperfections;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Occupation;
import org.herald.api.optics.Performance;
import org.herald.api.optics.Setup;
import org.herald.api.simulation.HeraldedSignal;
import org.herald.api.simulation.Simulator;
import org.herald.optimizer.lossy.PatternFigures;
import org.jspecify.annotations.Nullable;

/** Has the simulator replay a design. Every figure that the user gets for a design is the simulator's. */
record LabVerifier(Simulator simulator, LabProblem problem, Consumer<String> notices) {
    /** Both sides lose digits where a reading's terms cancel, and the model stops where eight are left. */
    private static final double AGREEMENT = 2e-7;

    /** By how much rounding may take a figure past its bound. */
    private static final double ROUNDING = 1e-8;

    private static final int[] CUTOFFS = {40, 150, 600};
    private static final double TAIL = 1e-12;

    /** @throws IllegalStateException if the simulator does not agree with the model, or finds a bound broken */
    List<Outcome> outcomes(UnconfirmedDesign unconfirmed) {
        DesignRequest request = problem.request();
        List<Outcome> outcomes = new ArrayList<>();
        double total = 0;
        for (PatternFigures claim : unconfirmed.outcomes()) {
            Outcome outcome;
            try {
                outcome = replay(unconfirmed.setup(), claim.pattern(), claim.rotation(), outcomes.isEmpty());
            } catch (InvalidInputException tooLarge) {
                throw new InvalidInputException(
                        "the design found on " + claim.pattern() + " is too large for the simulator to confirm: "
                                + tooLarge.getMessage() + ". Lower maxSqueezingDb or the number of photons",
                        tooLarge);
            }
            Performance judged = request.objective().optimiseUnderLoss() ? outcome.delivered() : outcome.lossless();
            requireAgreement(claim, judged);
            total += judged.probability();
            outcomes.add(outcome);
        }
        Double least = request.objective().minProbability();
        double limitDb = request.squeezingLimitDb().orElse(Double.POSITIVE_INFINITY);
        if ((least != null && !(total > least * (1 - ROUNDING)))
                || !(unconfirmed.setup().maxSqueezingDb() <= limitDb + 1e-10)) {
            throw withheld(
                    outcomes.get(0).pattern(),
                    "it replays to the probability " + total + " at "
                            + unconfirmed.setup().maxSqueezingDb() + " dB");
        }
        return outcomes;
    }

    /** The figures of a runner-up's first pattern. */
    Outcome runnerUp(UnconfirmedDesign unconfirmed) {
        PatternFigures first = unconfirmed.outcomes().get(0);
        return replay(unconfirmed.setup(), first.pattern(), first.rotation(), false);
    }

    private void requireAgreement(PatternFigures claim, Performance replayed) {
        FigureOfMerit figure = problem.experiment().figure();
        double claimed = problem.experiment().quality().figureOf(claim.defect());
        double value = figure.of(replayed);
        OptionalDouble floor = problem.floor();
        double lenient = value + (figure.higherIsBetter() ? ROUNDING : -ROUNDING);
        if (!(Math.abs(replayed.probability() / claim.probability() - 1) < AGREEMENT
                && Math.abs(value - claimed) < AGREEMENT * Math.max(1, Math.abs(claimed))
                && (floor.isEmpty() || figure.meets(lenient, floor.getAsDouble())))) {
            throw withheld(
                    claim.pattern(),
                    "it should have the probability " + claim.probability() + " and the " + figure.label() + " "
                            + claimed + ", but replays to " + replayed.probability() + " and " + value);
        }
    }

    private static IllegalStateException withheld(DetectionPattern pattern, String reason) {
        return new IllegalStateException(
                "the simulator does not confirm the design on " + pattern + ", so it is withheld: " + reason);
    }

    private Outcome replay(Setup setup, DetectionPattern pattern, double rotation, boolean withNegativity) {
        DesignRequest request = problem.request();
        Performance lossless = performance(setup, pattern, rotation, Imperfections.NONE, withNegativity);
        Optional<Imperfections> lab = request.imperfections();
        Performance withLoss = null;
        try {
            withLoss = lab.isEmpty() ? null : performance(setup, pattern, rotation, lab.get(), withNegativity);
        } catch (InvalidInputException tooLarge) {
            if (request.objective().optimiseUnderLoss()) {
                throw tooLarge;
            }
            notices.accept("The design on " + pattern + " has no figures under loss: " + tooLarge.getMessage());
        }
        return new Outcome(pattern, rotation, lossless, withLoss);
    }

    private Performance performance(
            Setup setup, DetectionPattern pattern, double rotation, Imperfections lab, boolean withNegativity) {
        HeraldedSignal signal = simulator.herald(setup, pattern, lab);
        Performance performance =
                performance(signal, rotation, problem.experiment().figure());
        return withNegativity && problem.signals() == 1 && performance.probability() > 0
                ? performance.withWignerNegativity(negativity(signal))
                : performance;
    }

    /** A reading that only dark counts or loss bring about has no state without them. */
    static Performance performance(HeraldedSignal signal, double rotation, FigureOfMerit figure) {
        return signal.probability() > 0
                ? signal.corrected(rotation).performance(figure)
                : figure.performance(0, figure instanceof FigureOfMerit.Fidelity ? 0 : Double.NaN);
    }

    private @Nullable Double negativity(HeraldedSignal signal) {
        try {
            return signal.wignerNegativity();
        } catch (InvalidInputException tooLarge) {
            notices.accept("The design has no Wigner negativity: " + tooLarge.getMessage());
            return null;
        }
    }

    /** The state that fidelities refer to, or for another figure the one that the first pattern heralds without loss. */
    FockState target(UnconfirmedDesign unconfirmed, Outcome first) {
        if (problem.experiment().figure() instanceof FigureOfMerit.Fidelity fidelity) {
            return fidelity.target();
        }
        if (!(first.lossless().probability() > 0)) {
            return FockState.of(1);
        }
        Map<Occupation, Complex> amplitudes = Map.of();
        for (int cutoff : CUTOFFS) {
            amplitudes = simulator.heraldedAmplitudes(unconfirmed.setup(), first.pattern(), cutoff);
            if (amplitudes.values().stream().mapToDouble(Complex::absSquared).sum() > 1 - TAIL) {
                break;
            }
        }
        return new FockState(amplitudes, 0);
    }
}
