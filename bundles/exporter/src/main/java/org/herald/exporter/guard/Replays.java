package org.herald.exporter.guard;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.design.Candidate;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Outcome;
import org.herald.api.hardware.ChipState;
import org.herald.api.hardware.Imperfections;
import org.herald.api.hardware.Setpoints;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.Performance;
import org.herald.api.optics.Setup;
import org.herald.api.simulation.HeraldedSignal;
import org.herald.api.simulation.Simulator;

/** Every question that the guard puts to the simulator. */
record Replays(Simulator simulator, DesignResult result) {
    /** A pattern that the lossless set-up gives this much less often than the lab does has no figures worth checking. */
    private static final double ONLY_WITH_LOSS = 1e-9;

    /**
     * One number that a result claims, beside what a replay gives.
     *
     * @param shortfall as a share: positive where the replay is the worse, and NaN if it failed
     */
    record Figure(String name, double claimed, double replayed, double shortfall) {
        /** A figure of which more is better. */
        Figure(String name, double claimed, double replayed) {
            this(name, claimed, replayed, claimed == replayed ? 0 : (claimed - replayed) / Math.abs(claimed));
        }
    }

    /** By how much the squeezers with the mesh, or with the unitary, miss an entry of the result's A, or the displacements one of its linear term. */
    double stateError() {
        Setup setup = result.best().setup();
        ComplexMatrix a = best().a();
        ComplexMatrix squeezing = ComplexMatrix.of(
                setup.modes(),
                (row, column) -> Complex.of(
                        row == column ? Math.tanh(setup.squeezers().get(row).r()) : 0));
        ComplexMatrix fromUnitary =
                setup.unitary().times(squeezing).times(setup.unitary().transpose());
        return Math.max(
                Math.max(simulator.gaussianState(setup).maxDistance(a), fromUnitary.maxDistance(a)),
                displacementError(a));
    }

    /** The displacements d give the linear term d − A d*. The error is a share of the largest, if that is above 1. */
    private double displacementError(ComplexMatrix a) {
        ComplexMatrix d = column(result.best().setup().displacements(), a.size());
        ComplexMatrix fed = a.times(d.conjugate());
        return ComplexMatrix.of(a.size(), (row, column) -> d.get(row, column).minus(fed.get(row, column)))
                        .maxDistance(column(best().linearTerm(), a.size()))
                / Math.max(1, d.maxAbs());
    }

    private static ComplexMatrix column(List<Complex> entries, int size) {
        return ComplexMatrix.of(
                size, (row, column) -> column == 0 && row < entries.size() ? entries.get(row) : Complex.ZERO);
    }

    /** The figures of the set-up without loss. */
    List<Figure> ideal() {
        Outcome first = result.best().outcomes().get(0);
        Performance lossless = first.lossless();
        List<Figure> figures =
                withoutLoss(outcome -> simulator.herald(result.best().setup(), outcome.pattern(), Imperfections.NONE));
        // The design's own figures repeat those of its first outcome.
        figures.add(new Figure("probability", best().probability(), lossless.probability()));
        if (result.figureOfMerit() instanceof FigureOfMerit.Fidelity) {
            figures.add(new Figure("fidelity", best().fidelity(), lossless.fidelity()));
        }
        return figures;
    }

    /** The figures of the set-up under the request's loss and detectors, if the result has any. */
    List<Figure> underLoss() {
        List<Figure> figures = new ArrayList<>();
        Outcome first = result.best().outcomes().get(0);
        Performance repeated = best().withLoss();
        if (repeated != null) {
            figures.addAll(figures(first, " under loss", repeated, first.delivered()));
        }
        for (Outcome outcome : result.best().outcomes()) {
            Performance claimed = outcome.withLoss();
            if (claimed != null) {
                figures.addAll(figures(
                        outcome,
                        " under loss",
                        claimed,
                        replay(outcome, simulator.herald(result.best().setup(), outcome.pattern(), imperfections()))));
            }
        }
        return figures;
    }

    /**
     * The figures of the rounded setpoints without loss. A design that was made for its loss is judged under that loss
     * instead, against the same chip before the rounding; that chip has to give the lossless figures.
     */
    List<Figure> rounded(Setpoints setpoints) {
        ChipState exact = setpoints.exactChip();
        if (!result.request().objective().optimiseUnderLoss() || exact == null) {
            return withoutLoss(outcome -> on(setpoints.chip(), outcome, Imperfections.NONE));
        }
        List<Figure> figures = withoutLoss(outcome -> on(exact, outcome, Imperfections.NONE));
        for (Outcome outcome : result.best().outcomes()) {
            figures.addAll(figures(
                    outcome,
                    " under loss",
                    replay(outcome, on(exact, outcome, imperfections())),
                    replay(outcome, on(setpoints.chip(), outcome, imperfections()))));
        }
        return figures;
    }

    private HeraldedSignal on(ChipState chip, Outcome outcome, Imperfections imperfections) {
        return simulator.herald(chip, result.target().modes(), outcome.pattern(), imperfections);
    }

    private Imperfections imperfections() {
        return result.request().imperfections().orElse(Imperfections.NONE);
    }

    private List<Figure> withoutLoss(Function<Outcome, HeraldedSignal> herald) {
        List<Figure> figures = new ArrayList<>();
        for (Outcome outcome : result.best().outcomes()) {
            HeraldedSignal signal = herald.apply(outcome);
            double negligible = result.request().objective().optimiseUnderLoss()
                    ? ONLY_WITH_LOSS * outcome.delivered().probability()
                    : 0;
            if (!(Math.max(outcome.lossless().probability(), signal.probability()) < negligible)) {
                figures.addAll(figures(outcome, "", outcome.lossless(), replay(outcome, signal)));
            }
        }
        return figures;
    }

    private Performance replay(Outcome outcome, HeraldedSignal signal) {
        return signal.corrected(outcome.rotation()).performance(result.figureOfMerit());
    }

    private List<Figure> figures(Outcome outcome, String condition, Performance claimed, Performance replayed) {
        FigureOfMerit merit = result.figureOfMerit();
        String where = (result.best().outcomes().size() > 1 ? " on " + outcome.pattern() : "") + condition;
        double was = merit.of(claimed);
        double is = merit.of(replayed);
        // Squeezing is judged by the share by which its variance grows.
        Figure quality = merit instanceof FigureOfMerit.Fidelity
                ? new Figure(merit.label() + where, was, is)
                : new Figure(
                        "figure of " + merit.label() + where,
                        was,
                        is,
                        was == is
                                ? 0
                                : merit instanceof FigureOfMerit.EffectiveSqueezing
                                        ? Math.pow(10, (was - is) / 10) - 1
                                        : is / was - 1);
        return List.of(new Figure("probability" + where, claimed.probability(), replayed.probability()), quality);
    }

    private Candidate best() {
        return result.best().candidate();
    }
}
