package org.herald.optimizer.model;

import java.util.Arrays;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.linalg.ComplexArrays;
import org.herald.linalg.SymmetricEigen;
import org.herald.linalg.Vectors;

/**
 * Coordinates without constraints for the states within a squeezing limit μ: A = 2μ M (I + M†M)⁻¹, with M any complex
 * symmetric matrix. A singular value σ of M becomes 2μσ/(1 + σ²), which peaks at μ, so an optimum with any number of
 * squeezers at the limit is an ordinary smooth one in M. A point lists M's upper triangle. Not thread-safe.
 */
public final class SqueezingChart {
    private static final double PIN_STIFFNESS = 20;

    private final int modes;
    private final double limit;
    private final double[] m;
    private final double[] left;
    private final double[] right;
    private final double[] ratio;
    private final double[] a;
    private final double[] work;
    private final double[] direct;
    private final double[] mirrored;
    private double[] strongest = {};
    private double pinMiss;

    public SqueezingChart(int modes, double limit) {
        this.modes = modes;
        this.limit = limit;
        this.m = new double[2 * modes * modes];
        this.left = m.clone();
        this.right = m.clone();
        this.ratio = m.clone();
        this.a = m.clone();
        this.work = m.clone();
        this.direct = m.clone();
        this.mirrored = m.clone();
    }

    public int dimension() {
        return modes * (modes + 1);
    }

    /** A at a point, in an array that the next call overwrites. */
    public double[] stateAt(double[] point) {
        for (int row = 0, at = 0; row < modes; row++) {
            for (int column = row; column < modes; column++, at += 2) {
                for (int part = 0; part < 2; part++) {
                    m[2 * (row * modes + column) + part] = point[at + part];
                    m[2 * (column * modes + row) + part] = point[at + part];
                }
            }
        }
        ComplexArrays.identityPlusGram(modes, 1, m, left);
        ComplexArrays.invertPositiveDefinite(modes, left);
        ComplexArrays.symmetricProduct(modes, left, m, ratio);
        for (int at = 0; at < a.length; at++) {
            a[at] = 2 * limit * ratio[at];
        }
        return a;
    }

    /** The gradient at the last point of a function that changes by Re tr(derivative · dA). */
    public void pullBack(double[] derivative, double[] gradient) {
        for (int at = 0; at < left.length; at += 2) {
            right[at] = left[at];
            right[at + 1] = -left[at + 1];
        }
        ComplexArrays.multiply(modes, right, derivative, work);
        ComplexArrays.symmetricProduct(modes, work, left, direct);
        ComplexArrays.multiply(modes, ratio, derivative, work);
        ComplexArrays.symmetricProduct(modes, work, ratio, mirrored);
        for (int row = 0, at = 0; row < modes; row++) {
            for (int column = row; column < modes; column++, at += 2) {
                int entry = 2 * (row * modes + column);
                double factor = (row == column ? 2 : 4) * limit;
                gradient[at] = factor * (direct[entry] - mirrored[entry]);
                gradient[at + 1] = -factor * (direct[entry + 1] + mirrored[entry + 1]);
            }
        }
    }

    /**
     * A penalty at the last point that holds the strongest squeezer at the limit. The chart has no slope there, so once
     * the penalty outweighs the curvature of ln p_S, it holds the squeezer there exactly.
     */
    public double pinPenalty() {
        SymmetricEigen spectrum = SymmetricEigen.ofRealEmbedding(ComplexMatrix.fromInterleaved(modes, m));
        strongest = spectrum.vector(0);
        pinMiss = spectrum.value(0) - 1;
        return pinStiffness() * pinMiss * pinMiss;
    }

    /** Adds a multiple of the gradient of the last {@link #pinPenalty}. */
    public void addPinGradient(double weight, double[] gradient) {
        for (int row = 0, at = 0; row < modes; row++) {
            for (int column = row; column < modes; column++, at += 2) {
                Complex slope = new Complex(strongest[row], strongest[modes + row])
                        .times(new Complex(strongest[column], strongest[modes + column]))
                        .times((row == column ? 2 : 4) * weight * pinStiffness() * pinMiss);
                gradient[at] += slope.re();
                gradient[at + 1] += slope.im();
            }
        }
    }

    private double pinStiffness() {
        return PIN_STIFFNESS / (1 - limit * limit);
    }

    /** The point of a state inside the limit, by iterating M ← (I + MM†) A / 2μ. */
    public double[] pointOf(ComplexMatrix state) {
        double[] scaled = state.interleaved();
        Arrays.setAll(scaled, at -> scaled[at] / (2 * limit));
        Arrays.fill(m, 0);
        double moved = 1;
        for (int step = 0; step < 1_000 && moved > 1e-9; step++) {
            ComplexArrays.identityPlusGram(modes, 1, m, left);
            ComplexArrays.multiply(modes, left, scaled, work);
            Vectors.addScaled(work, -1, m, direct);
            moved = Vectors.maxAbs(direct);
            System.arraycopy(work, 0, m, 0, m.length);
        }
        double[] point = new double[dimension()];
        for (int row = 0, at = 0; row < modes; at += 2 * (modes - row), row++) {
            System.arraycopy(m, 2 * (row * modes + row), point, at, 2 * (modes - row));
        }
        return point;
    }
}
