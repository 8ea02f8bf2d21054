package org.herald.optimizer.lossy;

import java.util.List;
import org.herald.api.Complex;
import org.herald.api.optics.Lattice;

/** The effective squeezing of a grid state. Its defect is ln Δ, with Δ² the mean over the two stabilisers. */
final class EffectiveSqueezingModel extends FigureModel {
    private static final double DECIBELS_PER_DEFECT = -20 / Math.log(10);

    private final double area;

    EffectiveSqueezingModel(Lattice lattice) {
        area = lattice.stabiliserAbsSquared();
    }

    @Override
    public double defectOf(double figure) {
        return figure / DECIBELS_PER_DEFECT;
    }

    @Override
    public double figureOf(double defect) {
        return defect * DECIBELS_PER_DEFECT;
    }

    @Override
    public int rotations() {
        return 96;
    }

    @Override
    List<Observable> observables() {
        double length = Math.sqrt(area);
        return List.of(
                Observable.displacement(new Complex(length, 0)), Observable.displacement(new Complex(0, length)));
    }

    @Override
    double defect(double[] means, double[] slopes) {
        double first = means[0] * means[0] + means[1] * means[1];
        double second = means[2] * means[2] + means[3] * means[3];
        double variance = -(Math.log(first) + Math.log(second)) / (2 * area);
        for (int at = 0; at < 4; at++) {
            slopes[at] = -means[at] / ((at < 2 ? first : second) * 2 * area * variance);
        }
        return Math.log(variance) / 2;
    }
}
