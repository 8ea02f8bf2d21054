package org.herald.optimizer.state;

import java.util.Arrays;
import org.herald.api.Complex;
import org.herald.api.optics.FockState;
import org.herald.linalg.Vectors;

/**
 * How far the core amplitudes d are from a finite target T: r_k = w_k (d_k / ⟨T|d⟩ − T_k), which is holomorphic in A.
 *
 * <p>The weight w_k is one over the norm of the target's part with at least that many photons. Without it, a small
 * highest amplitude could be missed altogether at almost no cost. Not thread-safe.
 */
public final class TargetResidual {
    /** The largest residual of a design for an exact target; its infidelity is then below 1e-14. */
    public static final double EXACT = 1e-7;

    private final CoreAmplitudes core;
    private final double[] target;
    private final double[] weights;
    private final double[] residual;
    private final double[] covector;
    private double[] amplitudes = {};
    private Complex overlap = Complex.ZERO;

    /** The pattern must count at least the target's highest photon number, and without displacements have its parity. */
    public TargetResidual(CoreAmplitudes core, FockState state) {
        this.core = core;
        this.target = core.basis().amplitudesOf(state);
        this.weights = new double[core.basis().size()];
        this.residual = new double[target.length];
        this.covector = new double[target.length];
        int highest = state.highestPhotonNumber();
        double[] tail = new double[highest + 1];
        state.amplitudes().forEach((occupation, amplitude) -> {
            for (int photons = 0; photons <= occupation.total(); photons++) {
                tail[photons] = Math.hypot(tail[photons], amplitude.abs());
            }
        });
        Arrays.setAll(weights, index -> 1 / tail[Math.min(highest, core.basis().photons(index))]);
    }

    public CoreAmplitudes core() {
        return core;
    }

    /** The weight w_k of the basis state with this index. */
    public double weight(int index) {
        return weights[index];
    }

    /** The residual as {@code re, im} pairs, in an array that the next call overwrites. */
    public double[] evaluate(double[] a) {
        amplitudes = core.evaluate(a);
        double re = 0;
        double im = 0;
        for (int at = 0; at < target.length; at += 2) {
            re += target[at] * amplitudes[at] + target[at + 1] * amplitudes[at + 1];
            im += target[at] * amplitudes[at + 1] - target[at + 1] * amplitudes[at];
        }
        overlap = new Complex(re, im);
        Complex inverse = Complex.ONE.dividedBy(overlap);
        for (int at = 0; at < target.length; at += 2) {
            double weight = weights[at / 2];
            residual[at] = weight * (amplitudes[at] * inverse.re() - amplitudes[at + 1] * inverse.im() - target[at]);
            residual[at + 1] =
                    weight * (amplitudes[at] * inverse.im() + amplitudes[at + 1] * inverse.re() - target[at + 1]);
        }
        return residual;
    }

    /** ln |⟨T|d⟩|² at the last matrix. */
    public double logOverlap() {
        return Math.log(overlap.absSquared());
    }

    /** ln ⟨d|d⟩ at the last matrix. */
    public double logNorm() {
        return Math.log(Vectors.dot(amplitudes, amplitudes));
    }

    /** Overwrites {@code derivative} with the Γ for which Σ conj(on_k) r_k + onOverlap · ln ⟨T|d⟩ changes by tr(Γ dA). */
    public void differentiate(double[] a, double[] on, double onOverlap, double[] derivative) {
        Complex inverse = Complex.ONE.dividedBy(overlap);
        double re = 0;
        double im = 0;
        for (int at = 0; at < target.length; at += 2) {
            re += weights[at / 2] * (on[at] * amplitudes[at] + on[at + 1] * amplitudes[at + 1]);
            im += weights[at / 2] * (on[at] * amplitudes[at + 1] - on[at + 1] * amplitudes[at]);
        }
        Complex alongTarget = Complex.of(onOverlap).minus(new Complex(re, im).times(inverse));
        for (int at = 0; at < target.length; at += 2) {
            double sumRe = weights[at / 2] * on[at] + alongTarget.re() * target[at] + alongTarget.im() * target[at + 1];
            double sumIm =
                    -weights[at / 2] * on[at + 1] + alongTarget.im() * target[at] - alongTarget.re() * target[at + 1];
            covector[at] = sumRe * inverse.re() - sumIm * inverse.im();
            covector[at + 1] = sumRe * inverse.im() + sumIm * inverse.re();
        }
        core.differentiate(a, covector, derivative);
    }
}
