package org.herald.optimizer.state;

import org.herald.api.Complex;
import org.herald.api.optics.FockState;

/**
 * Undoes D(α) S(r) on mode 0. That is unitary, so probabilities and fidelities can be worked out afterwards, where
 * the target is a finite superposition and large terms no longer cancel.
 */
public final class OutputFrame {
    private final double tanh;
    private final double sech;

    private final Complex displacement;

    public OutputFrame(double r, Complex displacement) {
        this.tanh = Math.tanh(r);
        this.sech = 1 / Math.cosh(r);
        this.displacement = displacement;
    }

    public static OutputFrame of(FockState target) {
        return new OutputFrame(target.squeezing(), target.displacement());
    }

    /** Takes a state or a control into this frame. */
    public BargmannState undo(BargmannState state) {
        return squeezed(displaced(state, displacement.negate()), tanh);
    }

    /** The inverse of {@link #undo}. */
    public BargmannState restore(BargmannState state) {
        return displaced(squeezed(state, -tanh), displacement);
    }

    /** D(α) takes the Bargmann function f(z_0, …) to e^{α z_0} f(z_0 − α*, …). */
    private static BargmannState displaced(BargmannState state, Complex alpha) {
        if (alpha.isZero()) {
            return state;
        }
        return state.withLinear(mode -> state.linear(mode)
                .plus(mode == 0 ? alpha : Complex.ZERO)
                .minus(state.matrix().get(0, mode).times(alpha.conjugate())));
    }

    /** S(−r) for the r with this tanh. The linear term changes as a further column of the matrix would. */
    private BargmannState squeezed(BargmannState state, double t) {
        if (t == 0) {
            return state;
        }
        double[] a = state.interleaved(false);
        double[] result = new double[a.length];
        unsqueeze(t, state.modes(), a, result);
        BargmannState squeezed = BargmannState.fromInterleaved(state.modes(), result);
        if (!state.isDisplaced()) {
            return squeezed;
        }
        Complex scaled = state.linear(0).times(inverseDenominator(t, a));
        return squeezed.withLinear(mode -> mode == 0
                ? scaled.times(sech)
                : state.linear(mode).plus(scaled.times(get(a, mode)).times(t)));
    }

    /** Writes the matrix of S(−r) applied to the state A. */
    public void apply(int size, double[] a, double[] result) {
        unsqueeze(tanh, size, a, result);
    }

    private void unsqueeze(double t, int size, double[] a, double[] result) {
        System.arraycopy(a, 0, result, 0, a.length);
        if (t == 0) {
            return;
        }
        Complex inverse = inverseDenominator(t, a);
        put(result, 0, new Complex(a[0] - t, a[1]).times(inverse));
        for (int row = 1; row < size; row++) {
            Complex scaled = get(a, row).times(inverse);
            put(result, row, scaled.times(sech));
            put(result, row * size, scaled.times(sech));
            for (int column = 1; column <= row; column++) {
                Complex entry = get(a, row * size + column)
                        .plus(scaled.times(get(a, column)).times(t));
                put(result, row * size + column, entry);
                put(result, column * size + row, entry);
            }
        }
    }

    /** Turns a derivative with respect to the result of {@link #apply} into one with respect to A, in place. */
    public void pullBack(int size, double[] a, double[] derivative) {
        if (tanh == 0) {
            return;
        }
        // The result changes by L dA Lᵀ, where L is the identity but for its first column.
        Complex inverse = inverseDenominator(tanh, a);
        for (int row = 0; row < size; row++) {
            put(
                    derivative,
                    row * size,
                    firstColumnProduct(size, a, derivative, row * size).times(inverse));
        }
        for (int column = 1; column < size; column++) {
            put(derivative, column, get(derivative, column * size));
        }
        put(derivative, 0, firstColumnProduct(size, a, derivative, 0).times(inverse));
    }

    private Complex firstColumnProduct(int size, double[] a, double[] derivative, int rowStart) {
        double re = 0;
        double im = 0;
        for (int k = 1; k < size; k++) {
            int at = 2 * (rowStart + k);
            re += derivative[at] * a[2 * k] - derivative[at + 1] * a[2 * k + 1];
            im += derivative[at] * a[2 * k + 1] + derivative[at + 1] * a[2 * k];
        }
        return new Complex(
                sech * derivative[2 * rowStart] + tanh * re, sech * derivative[2 * rowStart + 1] + tanh * im);
    }

    private static Complex inverseDenominator(double t, double[] a) {
        Complex conjugate = new Complex(1 - t * a[0], t * a[1]);
        return conjugate.times(1 / conjugate.absSquared());
    }

    private static Complex get(double[] matrix, int index) {
        return new Complex(matrix[2 * index], matrix[2 * index + 1]);
    }

    private static void put(double[] matrix, int index, Complex value) {
        matrix[2 * index] = value.re();
        matrix[2 * index + 1] = value.im();
    }
}
