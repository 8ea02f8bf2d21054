package org.herald.optimizer.lossy;

import java.util.ArrayList;
import java.util.List;
import org.herald.api.optics.DetectionPattern;

/** The probability of one pattern and the defect of what it heralds, with their gradients. Not thread-safe. */
final class PatternModel {
    /** Where the terms of a sum exceed the probability by more than this, fewer than eight digits of a figure are left. */
    private static final double MOST_CANCELLATION = 2e7;

    private final int signals;
    private final FigureModel quality;
    private final Expectations counted;
    /** The same object as {@link #counted} where one table serves both. */
    private final Expectations observed;

    private final int offset;
    private final double[] means;
    private final double[] slopes;
    private final double[] weights;
    private final GaussianMoments turned;
    private final GaussianMoments framed;
    private final GaussianMoments gradient;
    private double cos;
    private double sin;
    private double defect;

    PatternModel(LossyExperiment experiment, DetectionPattern pattern) {
        signals = experiment.signals();
        quality = experiment.quality();
        int modes = signals + pattern.detectors();
        List<List<ReadingTerms.Part>> readings = experiment.readings(pattern);
        List<Observable> first = new ArrayList<>(List.of(Observable.identity(signals)));
        if (!quality.isProjecting()) {
            first.addAll(quality.observables());
        }
        boolean pure = experiment.isPure(modes);
        counted = new Expectations(first, signals, false, readings, pure, experiment.leastWeight());
        observed = quality.isProjecting()
                ? new Expectations(quality.observables(), signals, true, readings, pure, experiment.leastWeight())
                : counted;
        offset = quality.isProjecting() ? 0 : 2;
        means = new double[2 * quality.observables().size()];
        slopes = means.clone();
        weights = new double[means.length + 2];
        turned = new GaussianMoments(modes);
        framed = new GaussianMoments(modes);
        gradient = new GaussianMoments(modes);
    }

    /**
     * @param state as it reaches the signal's outputs and the detectors
     * @param rotation by which the heralded state is turned back before it is judged
     * @return false where the figures are undefined, or lost in rounding
     */
    boolean evaluate(GaussianMoments state, double rotation) {
        cos = Math.cos(rotation);
        sin = Math.sin(rotation);
        turned.set(state);
        for (int mode = 0; mode < signals && rotation != 0; mode++) {
            turned.turn(2 * mode, 2 * mode + 1, cos, -sin);
        }
        framed.set(turned);
        framed.mean[0] -= quality.displacement().re();
        framed.mean[1] -= quality.displacement().im();
        if (quality.squeezing() != 0) {
            unsqueeze(framed);
            framed.covariance[0] += GaussianMoments.VACUUM * Math.expm1(-2 * quality.squeezing());
            framed.covariance[framed.size + 1] += GaussianMoments.VACUUM * Math.expm1(2 * quality.squeezing());
        }
        counted.evaluate(framed);
        if (quality.isProjecting()) {
            observed.evaluate(framed);
        }
        for (int at = 0; at < means.length; at++) {
            means[at] = observed.values[offset + at] / probability();
        }
        defect = quality.defect(means, slopes);
        return probability() > Double.MIN_NORMAL
                && probability() * MOST_CANCELLATION > Math.max(counted.magnitude(), observed.magnitude())
                && Double.isFinite(defect);
    }

    private void unsqueeze(GaussianMoments moments) {
        double stretch = Math.exp(quality.squeezing());
        moments.scale(0, 1 / stretch);
        moments.scale(1, stretch);
    }

    double probability() {
        return counted.values[0];
    }

    double defect() {
        return defect;
    }

    /**
     * Adds the gradient by the last state of a weighted sum of the probability and the defect.
     *
     * @return that sum's derivative by the rotation
     */
    double addGradient(double ofProbability, double ofDefect, GaussianMoments sum) {
        if (ofProbability == 0 && ofDefect == 0) {
            return 0;
        }
        gradient.clear();
        double byProbability = ofProbability;
        for (int at = 0; at < means.length; at++) {
            weights[offset + at] = ofDefect * slopes[at] / probability();
            byProbability -= weights[offset + at] * means[at];
        }
        if (quality.isProjecting()) {
            if (ofDefect != 0) {
                observed.addGradient(weights, gradient);
            }
            weights[1] = 0;
        }
        weights[0] = byProbability;
        counted.addGradient(weights, gradient);
        double byRotation = leaveFrame();
        sum.add(1, gradient);
        return byRotation;
    }

    private double leaveFrame() {
        if (quality.squeezing() != 0) {
            unsqueeze(gradient);
        }
        double byRotation = 0;
        for (int mode = 0; mode < signals; mode++) {
            byRotation -= gradient.slopeOfTurn(turned, 2 * mode, 2 * mode + 1);
        }
        for (int mode = 0; mode < signals && (sin != 0 || cos != 1); mode++) {
            gradient.turn(2 * mode, 2 * mode + 1, cos, sin);
        }
        return byRotation;
    }
}
