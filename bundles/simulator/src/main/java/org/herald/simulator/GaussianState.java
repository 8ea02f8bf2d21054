package org.herald.simulator;

import java.util.Arrays;
import org.herald.api.Complex;

/**
 * The normalised pure state exp(½ a†ᵀ A a† + bᵀ a†)|0⟩, times the root of its vacuum probability. That is kept as a
 * logarithm, because a large displacement makes it tiny. Global phases are dropped.
 */
final class GaussianState {
    private final Complex[][] a;
    private final Complex[] b;
    private final double logVacuumProbability;

    GaussianState(Complex[][] a, Complex[] b, double logVacuumProbability) {
        this.a = a;
        this.b = b;
        this.logVacuumProbability = logVacuumProbability;
    }

    int modes() {
        return a.length;
    }

    Complex entry(int row, int column) {
        return a[row][column];
    }

    double logVacuumProbability() {
        return logVacuumProbability;
    }

    /** The entries of A in the given rows and columns. */
    Complex[][] block(int[] rows, int[] columns) {
        Complex[][] block = new Complex[rows.length][columns.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                block[i][j] = a[rows[i]][columns[j]];
            }
        }
        return block;
    }

    /** The entries of b for the given modes. */
    Complex[] linear(int[] modes) {
        Complex[] part = new Complex[modes.length];
        Arrays.setAll(part, i -> b[modes[i]]);
        return part;
    }

    /** The modes from {@code from} up to, but without, {@code to}. */
    static int[] range(int from, int to) {
        int[] modes = new int[to - from];
        Arrays.setAll(modes, i -> from + i);
        return modes;
    }

    /** The state after loss on its first modes. It stays pure, because the lost light goes into new modes at the end. */
    GaussianState attenuated(double[] transmissions) {
        int[] source = new int[modes() + transmissions.length];
        Complex[] gain = new Complex[source.length];
        int size = modes();
        for (int mode = 0; mode < modes(); mode++) {
            double transmission = mode < transmissions.length ? transmissions[mode] : 1;
            source[mode] = mode;
            gain[mode] = Complex.of(Math.sqrt(transmission));
            if (transmission < 1) {
                source[size] = mode;
                gain[size++] = Complex.of(Math.sqrt(1 - transmission));
            }
        }
        return size == modes() ? this : routed(size, source, gain);
    }

    /** The state after exp(iθ a†a) on each of its first modes. */
    GaussianState rotated(int firstModes, double theta) {
        Complex[] gain = new Complex[modes()];
        Arrays.setAll(gain, mode -> Complex.polar(1, mode < firstModes ? theta : 0));
        return routed(modes(), range(0, modes()), gain);
    }

    /** Mode i of the result holds the light of mode {@code source[i]}, times {@code gain[i]}. */
    private GaussianState routed(int size, int[] source, Complex[] gain) {
        Complex[][] pairs = new Complex[size][size];
        Complex[] linear = new Complex[size];
        for (int i = 0; i < size; i++) {
            linear[i] = b[source[i]].times(gain[i]);
            for (int j = 0; j < size; j++) {
                pairs[i][j] = a[source[i]][source[j]].times(gain[i].times(gain[j]));
            }
        }
        return new GaussianState(pairs, linear, logVacuumProbability);
    }

    /** The state after D(α) on one mode, which turns ψ(z) into exp(α z − |α|²/2) ψ(z − α*). */
    GaussianState displaced(int mode, Complex alpha) {
        if (alpha.isZero()) {
            return this;
        }
        Complex back = alpha.conjugate().negate();
        Complex[] linear = new Complex[modes()];
        Arrays.setAll(linear, i -> b[i].plus(a[i][mode].times(back)));
        linear[mode] = linear[mode].plus(alpha);
        double gain =
                a[mode][mode].times(back).plus(b[mode].times(2)).times(back).re() - alpha.absSquared();
        return new GaussianState(a, linear, logVacuumProbability + gain);
    }

    /** The state after S(r) on mode 0. */
    GaussianState squeezed(double r) {
        if (r == 0) {
            return this;
        }
        Complex tanh = Complex.of(Math.tanh(r));
        Complex divisor = Complex.ONE.plus(a[0][0].times(tanh));
        Complex feedback = tanh.dividedBy(divisor);
        Complex[][] pairs = new Complex[modes()][modes()];
        Complex[] linear = new Complex[modes()];
        pairs[0][0] = a[0][0].plus(tanh).dividedBy(divisor);
        linear[0] = b[0].dividedBy(divisor.times(Math.cosh(r)));
        for (int i = 1; i < modes(); i++) {
            pairs[0][i] = a[0][i].dividedBy(divisor.times(Math.cosh(r)));
            pairs[i][0] = pairs[0][i];
            linear[i] = b[i].minus(b[0].times(a[0][i]).times(feedback));
            for (int j = 1; j < modes(); j++) {
                pairs[i][j] = a[i][j].minus(a[0][i].times(a[0][j]).times(feedback));
            }
        }
        double loss = Math.log(Math.cosh(r) * divisor.abs())
                + b[0].times(b[0]).times(feedback).re();
        return new GaussianState(pairs, linear, logVacuumProbability - loss);
    }
}
