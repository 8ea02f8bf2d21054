package org.herald.optimizer.state;

import java.util.Arrays;
import org.herald.api.Complex;
import org.herald.api.optics.FockState;

/**
 * The norm of the state that any (A, b) heralds, and its fidelity to a target, in finite sums: no Fock cutoff is involved.
 * The target's squeezing and displacement are ignored, so the state must be in its {@link OutputFrame}. Not thread-safe.
 */
public final class HeraldedOverlap {
    private final CoreAmplitudes core;
    private final EnvelopeTables tables;
    private final int signals;
    private final Normalisation envelopeNorm;
    private final double[] block;
    private final double[] moments;
    private final double[] gram;
    private final double[] envelope;
    private final double[] normCovector;
    private final double[] overlapCovector;
    private final double[] covector;
    private double[] amplitudes = {};
    private double norm;
    private double logEnvelopeNorm;
    private Complex overlap = Complex.ZERO;

    private HeraldedOverlap(CoreAmplitudes core, EnvelopeTables tables) {
        this.core = core;
        this.tables = tables;
        this.signals = core.signals();
        this.envelopeNorm = new Normalisation(signals, core.isDisplaced());
        this.block = new double[2 * signals * (signals + 1)];
        this.moments = new double[4 * signals * (2 * signals + 1)];
        this.gram = tables.gram().newTable();
        this.envelope = tables.envelope().newTable();
        this.normCovector = new double[2 * tables.extended().size()];
        this.overlapCovector = new double[normCovector.length];
        this.covector = new double[normCovector.length];
    }

    public static HeraldedOverlap of(CoreAmplitudes core, FockState target) {
        return new HeraldedOverlap(core, EnvelopeTables.of(core, target));
    }

    public void evaluate(double[] a) {
        amplitudes = core.evaluate(a);
        for (int row = 0; row < signals; row++) {
            System.arraycopy(a, 2 * row * core.modes(), block, 2 * row * signals, 2 * signals);
        }
        if (core.isDisplaced()) {
            System.arraycopy(a, 2 * core.modes() * core.modes(), block, 2 * signals * signals, 2 * signals);
        }
        logEnvelopeNorm = -envelopeNorm.logAt(block);
        fillNormCovector();
        fillOverlapCovector();
        norm = contract(normCovector).re();
        overlap = contract(overlapCovector);
    }

    /** The logarithm of the squared norm, without the Gaussian state's {@link Normalisation}. */
    public double logNorm() {
        return Math.log(norm) + logEnvelopeNorm;
    }

    public double logFidelity() {
        return Math.log(overlap.absSquared() / norm) - logEnvelopeNorm;
    }

    /** Overwrites {@code derivative} with the (Γ, γ) for which the logarithms' weighted sum changes by Re(tr Γ dA + γ·db). */
    public void differentiate(double[] a, double normWeight, double fidelityWeight, double[] derivative) {
        double onNorm = 2 * (normWeight - fidelityWeight) / norm;
        Complex onOverlap = overlap.conjugate().times(2 * fidelityWeight / overlap.absSquared());
        for (int at = 0; at < covector.length; at += 2) {
            double re = overlapCovector[at];
            double im = overlapCovector[at + 1];
            covector[at] = onNorm * normCovector[at] + onOverlap.re() * re - onOverlap.im() * im;
            covector[at + 1] = onNorm * normCovector[at + 1] + onOverlap.re() * im + onOverlap.im() * re;
        }
        core.differentiate(a, covector, derivative);
        for (EnvelopeTables.Raising raising : tables.raisings()) {
            int at = 2 * raising.entry();
            int from = 2 * raising.core();
            int to = 2 * raising.extended();
            derivative[at] +=
                    raising.factor() * (amplitudes[from] * covector[to] - amplitudes[from + 1] * covector[to + 1]);
            derivative[at + 1] +=
                    raising.factor() * (amplitudes[from] * covector[to + 1] + amplitudes[from + 1] * covector[to]);
        }
    }

    /** The Gram matrix is itself a table of Gaussian amplitudes, of [[GS, G], [Gᵀ, conj(GS)]] and (d, d*). */
    private void fillNormCovector() {
        double[] numbers = envelopeNorm.numberMoments();
        double[] pairs = envelopeNorm.pairMoments();
        for (int row = 0; row < signals; row++) {
            for (int column = 0; column < signals; column++) {
                int from = 2 * (row * signals + column);
                int upper = 2 * (row * 2 * signals + column);
                int lower = upper + 4 * signals * signals;
                moments[upper] = pairs[from];
                moments[upper + 1] = pairs[from + 1];
                moments[lower] = numbers[from];
                moments[lower + 1] = -numbers[from + 1];
                moments[lower + 2 * signals] = pairs[from];
                moments[lower + 2 * signals + 1] = -pairs[from + 1];
            }
        }
        double[] means = envelopeNorm.means();
        for (int at = 0; at < means.length; at++) {
            moments[8 * signals * signals + at] = means[at];
            moments[8 * signals * signals + means.length + at] = at % 2 == 0 ? means[at] : -means[at];
        }
        tables.gram().run(moments, gram);
        for (int to = 0, pair = 0; to < normCovector.length; to += 2) {
            double re = 0;
            double im = 0;
            for (int from = 0; from < amplitudes.length; from += 2) {
                int at = tables.gram().position(pair++);
                re += amplitudes[from] * gram[at] + amplitudes[from + 1] * gram[at + 1];
                im += amplitudes[from] * gram[at + 1] - amplitudes[from + 1] * gram[at];
            }
            normCovector[to] = re;
            normCovector[to + 1] = im;
        }
    }

    private void fillOverlapCovector() {
        tables.envelope().run(block, envelope);
        Arrays.fill(overlapCovector, 0);
        for (EnvelopeTables.OverlapTerm term : tables.overlap()) {
            double re = envelope[term.envelopePosition()];
            double im = envelope[term.envelopePosition() + 1];
            overlapCovector[2 * term.extended()] += term.weightRe() * re - term.weightIm() * im;
            overlapCovector[2 * term.extended() + 1] += term.weightRe() * im + term.weightIm() * re;
        }
    }

    private Complex contract(double[] with) {
        double re = 0;
        double im = 0;
        for (int at = 0; at < amplitudes.length; at += 2) {
            re += with[at] * amplitudes[at] - with[at + 1] * amplitudes[at + 1];
            im += with[at] * amplitudes[at + 1] + with[at + 1] * amplitudes[at];
        }
        return new Complex(re, im);
    }
}
