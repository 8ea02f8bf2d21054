package org.herald.optimizer.search;

import org.herald.api.ComplexMatrix;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.state.Normalisation;
import org.herald.optimizer.state.OutputFrame;

/** The function that a local search minimises: −ln p_S plus the merit's penalty, over the chart. Not thread-safe. */
final class Landscape implements Bfgs.Objective {
    private final boolean pinned;
    private final int modes;
    private final SqueezingChart chart;
    private final OutputFrame frame;
    private final Normalisation normalisation;
    private final Merit merit;
    private final double[] unsqueezed;
    private final double[] derivative;

    Landscape(Problem problem, int modes, SqueezingChart chart, Merit merit) {
        this.pinned = problem.pinned();
        this.modes = modes;
        this.chart = chart;
        this.frame = new OutputFrame(problem.target().squeezing());
        this.normalisation = new Normalisation(modes);
        this.merit = merit;
        this.unsqueezed = new double[2 * modes * modes];
        this.derivative = new double[unsqueezed.length];
    }

    @Override
    public double evaluate(double[] point, double[] gradient) {
        double[] a = chart.stateAt(point);
        frame.apply(modes, a, unsqueezed);
        double logNormalisation = normalisation.logAt(unsqueezed);
        if (Double.isNaN(logNormalisation)) {
            return Double.NaN;
        }
        double value = merit.evaluate(unsqueezed, derivative) - logNormalisation;
        normalisation.addCostDerivative(derivative);
        frame.pullBack(modes, a, derivative);
        chart.pullBack(derivative, gradient);
        return pinned ? value + chart.pin(gradient) : value;
    }

    /** The last point's A, in the target's output frame. */
    ComplexMatrix state() {
        return ComplexMatrix.fromInterleaved(modes, unsqueezed);
    }
}
