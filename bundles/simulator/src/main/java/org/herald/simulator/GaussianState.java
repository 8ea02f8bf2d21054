package org.herald.simulator;

import org.herald.api.Complex;

/** The normalised pure state √vacuumProbability · exp(½ a†ᵀ A a†)|0⟩. */
final class GaussianState {
    private final Complex[][] a;
    private final double vacuumProbability;

    GaussianState(Complex[][] a, double vacuumProbability) {
        this.a = a;
        this.vacuumProbability = vacuumProbability;
    }

    int modes() {
        return a.length;
    }

    Complex entry(int row, int column) {
        return a[row][column];
    }

    double vacuumProbability() {
        return vacuumProbability;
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

    /** The modes from {@code from} up to, but without, {@code to}. */
    static int[] range(int from, int to) {
        int[] modes = new int[to - from];
        for (int i = 0; i < modes.length; i++) {
            modes[i] = from + i;
        }
        return modes;
    }

    /** The state after loss on its first modes. It stays pure, because the lost light goes into new modes at the end. */
    GaussianState attenuated(double[] transmissions) {
        int[] source = new int[modes() + transmissions.length];
        double[] gain = new double[source.length];
        int size = modes();
        for (int mode = 0; mode < modes(); mode++) {
            double transmission = mode < transmissions.length ? transmissions[mode] : 1;
            source[mode] = mode;
            gain[mode] = Math.sqrt(transmission);
            if (transmission < 1) {
                source[size] = mode;
                gain[size++] = Math.sqrt(1 - transmission);
            }
        }
        Complex[][] widened = new Complex[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                widened[i][j] = a[source[i]][source[j]].times(gain[i] * gain[j]);
            }
        }
        return new GaussianState(widened, vacuumProbability);
    }

    /** The state after S(r) on mode 0. */
    GaussianState squeezed(double r) {
        if (r == 0) {
            return this;
        }
        Complex tanh = Complex.of(Math.tanh(r));
        Complex divisor = Complex.ONE.plus(a[0][0].times(tanh));
        Complex[][] result = new Complex[modes()][modes()];
        result[0][0] = a[0][0].plus(tanh).dividedBy(divisor);
        for (int i = 1; i < modes(); i++) {
            result[0][i] = a[0][i].dividedBy(divisor.times(Math.cosh(r)));
            result[i][0] = result[0][i];
            for (int j = 1; j < modes(); j++) {
                result[i][j] = a[i][j].minus(a[0][i].times(a[0][j]).times(tanh).dividedBy(divisor));
            }
        }
        return new GaussianState(result, vacuumProbability / (Math.cosh(r) * divisor.abs()));
    }
}
