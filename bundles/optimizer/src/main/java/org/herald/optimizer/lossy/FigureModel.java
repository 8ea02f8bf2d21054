package org.herald.optimizer.lossy;

import java.util.List;
import org.herald.api.Complex;
import org.herald.api.optics.FigureOfMerit;

/**
 * A figure of merit as a function of expectation values in the heralded state. The search sees it as a defect, which is
 * lower for a better state and has a slope of order 1. Immutable.
 */
public abstract class FigureModel {
    FigureModel() {}

    /** @param tolerance the share of a target's squared norm that may be left out at its highest photon numbers */
    public static FigureModel of(FigureOfMerit figure, double tolerance) {
        if (figure instanceof FigureOfMerit.Fidelity fidelity) {
            return new FidelityModel(fidelity.target(), tolerance);
        }
        if (figure instanceof FigureOfMerit.EffectiveSqueezing grid) {
            return new EffectiveSqueezingModel(grid.lattice());
        }
        return new NonlinearSqueezingModel();
    }

    public abstract double defectOf(double figure);

    public abstract double figureOf(double defect);

    /** How many rotations in a full turn are enough to see every peak of the figure. */
    public abstract int rotations();

    abstract List<Observable> observables();

    /**
     * @param means of the observables in the normalised state, as {@code re, im} pairs
     * @param slopes receives the defect's derivative by each of those numbers
     */
    abstract double defect(double[] means, double[] slopes);

    /** Whether the observables hold the projector on the signal's vacuum. */
    boolean isProjecting() {
        return false;
    }

    /** The observables are taken after D(displacement) S(squeezing) is undone. */
    double squeezing() {
        return 0;
    }

    Complex displacement() {
        return Complex.ZERO;
    }
}
