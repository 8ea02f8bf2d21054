package org.herald.exporter.guard;

import java.util.List;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.design.Candidate;
import org.herald.api.design.DesignResult;
import org.herald.api.hardware.Setpoints;
import org.herald.api.optics.Loss;
import org.herald.api.optics.Performance;
import org.herald.api.optics.Setup;
import org.herald.api.simulation.Simulator;

/** Every question that the guard puts to the simulator. */
record Replays(Simulator simulator, DesignResult result) {
    /** One number that a result claims, beside what a replay gives. */
    record Figure(String name, double claimed, double replayed) {
        /** As a share of the claim: positive where the replay is the worse, and NaN if it failed. */
        double shortfall() {
            return claimed == replayed ? 0 : (claimed - replayed) / Math.abs(claimed);
        }
    }

    /** By how much the squeezers with the mesh, or with the unitary, miss an entry of the result's A. */
    double stateError() {
        Setup setup = result.best().setup();
        ComplexMatrix a = best().a();
        ComplexMatrix squeezing = ComplexMatrix.of(
                setup.modes(),
                (row, column) -> Complex.of(
                        row == column ? Math.tanh(setup.squeezers().get(row).r()) : 0));
        ComplexMatrix fromUnitary =
                setup.unitary().times(squeezing).times(setup.unitary().transpose());
        return Math.max(simulator.gaussianState(setup).maxDistance(a), fromUnitary.maxDistance(a));
    }

    /** The figures of the set-up without loss. */
    List<Figure> ideal() {
        return withoutLoss(simulator.replay(result.best().setup(), best().pattern(), result.target(), Loss.NONE));
    }

    /** The figures of the set-up under the request's loss, if the result has any. */
    List<Figure> underLoss() {
        Performance claimed = best().withLoss();
        if (claimed == null) {
            return List.of();
        }
        Loss loss = result.request().effectiveLoss().orElse(Loss.NONE);
        return figures(
                " under loss",
                claimed,
                simulator.replay(result.best().setup(), best().pattern(), result.target(), loss));
    }

    /** The figures of the rounded setpoints without loss. */
    List<Figure> rounded(Setpoints setpoints) {
        return withoutLoss(simulator.replay(setpoints.chip(), best().pattern(), result.target(), Loss.NONE));
    }

    private List<Figure> withoutLoss(Performance replayed) {
        return figures("", new Performance(best().probability(), best().fidelity()), replayed);
    }

    private static List<Figure> figures(String condition, Performance claimed, Performance replayed) {
        return List.of(
                new Figure("probability" + condition, claimed.probability(), replayed.probability()),
                new Figure("fidelity" + condition, claimed.fidelity(), replayed.fidelity()));
    }

    private Candidate best() {
        return result.best().candidate();
    }
}
