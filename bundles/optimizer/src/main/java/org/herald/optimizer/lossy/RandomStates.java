package org.herald.optimizer.lossy;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.linalg.SymmetricEigen;
import org.herald.optimizer.state.BargmannState;

/** Gaussian states to start searches from. */
final class RandomStates {
    /** About 13 dB. Stronger starts herald rarely, and the search would only have to walk back. */
    private static final double STRONGEST = 1.5;

    private RandomStates() {}

    /**
     * Most targets are their own mirror image in phase space, and so are many of their best designs. Those have a real
     * A, and a real or imaginary b, which a complex start seldom finds; so half of all starts are drawn that way.
     *
     * @param limit r of the strongest squeezer allowed
     */
    static BargmannState draw(int modes, double limit, boolean displaced, RandomGenerator random) {
        boolean real = random.nextBoolean();
        Complex[][] entries = new Complex[modes][modes];
        for (int row = 0; row < modes; row++) {
            for (int column = 0; column <= row; column++) {
                entries[row][column] = new Complex(random.nextGaussian(), real ? 0 : random.nextGaussian());
                entries[column][row] = entries[row][column];
            }
        }
        SymmetricEigen takagi = SymmetricEigen.ofRealEmbedding(ComplexMatrix.of(modes, (i, j) -> entries[i][j]));
        double strongest = Math.min(limit, STRONGEST) * random.nextDouble(0.5, 1);
        double[] values = random.doubles(modes, 0.3, 1)
                .map(share -> Math.tanh(strongest * share))
                .toArray();
        ComplexMatrix a = ComplexMatrix.of(modes, (row, column) -> {
            Complex sum = Complex.ZERO;
            for (int rank = 0; rank < modes; rank++) {
                double[] u = takagi.vector(rank);
                sum = sum.plus(new Complex(u[row], u[modes + row])
                        .times(new Complex(u[column], u[modes + column]))
                        .times(values[rank]));
            }
            return sum;
        });
        List<Complex> linear = new ArrayList<>();
        double spread = random.nextDouble(0.2, 0.8);
        Complex axis = random.nextBoolean() ? Complex.ONE : Complex.I;
        for (int mode = 0; displaced && mode < modes; mode++) {
            linear.add(new Complex(random.nextGaussian(), real ? 0 : random.nextGaussian())
                    .times(axis)
                    .times(spread));
        }
        return new BargmannState(a, linear);
    }
}
