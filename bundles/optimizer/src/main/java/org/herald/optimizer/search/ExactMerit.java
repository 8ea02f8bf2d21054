package org.herald.optimizer.search;

import java.util.Arrays;
import java.util.Optional;
import org.herald.api.ComplexMatrix;
import org.herald.linalg.Vectors;
import org.herald.optimizer.state.TargetProjection;
import org.herald.optimizer.state.TargetResidual;

/** The merit for an exact target: its residual must vanish, and so must the signal block of A. */
final class ExactMerit implements Merit {
    /** The projection that follows costs probability only in second order, so the rounds can end this far out. */
    private static final double SETTLED = 1e-6;

    private static final double PROJECTABLE = 1e-2;

    private final TargetResidual residual;
    private final int signals;
    private final int modes;
    private final int blockStart;
    private final double[] misses;
    private final double[] shifts;
    private final double[] forces;
    private double stiffness;
    private double previousMiss;

    ExactMerit(TargetResidual residual) {
        this.residual = residual;
        this.signals = residual.core().signals();
        this.modes = residual.core().modes();
        this.blockStart = 2 * residual.core().basis().size();
        this.misses = new double[blockStart + 2 * signals * signals];
        this.shifts = new double[misses.length];
        this.forces = new double[misses.length];
    }

    @Override
    public void reset(double initial) {
        stiffness = initial;
        previousMiss = Double.POSITIVE_INFINITY;
        Arrays.fill(shifts, 0);
    }

    @Override
    public double evaluate(double[] a, double[] derivative) {
        System.arraycopy(residual.evaluate(a), 0, misses, 0, blockStart);
        for (int row = 0; row < signals; row++) {
            System.arraycopy(a, 2 * row * modes, misses, blockStart + 2 * row * signals, 2 * signals);
        }
        double penalty = 0;
        for (int at = 0; at < misses.length; at++) {
            penalty += stiffness * misses[at] * (misses[at] + 2 * shifts[at]);
            forces[at] = 2 * stiffness * (misses[at] + shifts[at]);
        }
        residual.differentiate(a, forces, -2, derivative);
        for (int row = 0; row < signals; row++) {
            for (int at = 0; at < 2 * signals; at += 2) {
                derivative[2 * row * modes + at] += forces[blockStart + 2 * row * signals + at];
                derivative[2 * row * modes + at + 1] -= forces[blockStart + 2 * row * signals + at + 1];
            }
        }
        return penalty - residual.logOverlap();
    }

    @Override
    public double miss() {
        return Vectors.norm(misses);
    }

    @Override
    public boolean isSettled() {
        return miss() < SETTLED;
    }

    @Override
    public double fidelity() {
        return 0;
    }

    @Override
    public void tighten() {
        double growth = miss() > previousMiss / 10 ? 5 : 2;
        Arrays.setAll(shifts, at -> (shifts[at] + misses[at]) / growth);
        stiffness *= growth;
        previousMiss = miss();
    }

    @Override
    public Optional<ComplexMatrix> finish(ComplexMatrix a) {
        return miss() < PROJECTABLE ? TargetProjection.project(residual, a) : Optional.empty();
    }
}
