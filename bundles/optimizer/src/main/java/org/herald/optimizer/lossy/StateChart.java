package org.herald.optimizer.lossy;

import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.optics.Setup;
import org.herald.linalg.SymmetricEigen;

/**
 * The chart for a mesh without loss, where only the state matters: A = 2μ M (I + M†M)⁻¹ for the limit μ and any complex
 * symmetric M, whose upper triangle is the point. A squeezer at the limit is then an ordinary smooth maximum. With M as a
 * real matrix on the quadratures, the covariance is μ M Q⁻¹ for Q = I + M² − 2μM.
 */
final class StateChart implements CircuitChart {
    private final int modes;
    private final int size;
    private final double limit;
    private final Function<ComplexMatrix, Setup> decomposition;
    private final double[] m;
    private final double[] inverse;
    private final double[] ratio;
    private final double[] work;
    private final double[] direct;
    private final double[] mirrored;

    /** @param limit tanh r of the strongest squeezer allowed */
    StateChart(int modes, double limit, Function<ComplexMatrix, Setup> decomposition) {
        this.modes = modes;
        this.limit = limit;
        this.decomposition = decomposition;
        size = 2 * modes;
        m = new double[size * size];
        inverse = m.clone();
        ratio = m.clone();
        work = m.clone();
        direct = m.clone();
        mirrored = m.clone();
    }

    @Override
    public int dimension() {
        return modes * (modes + 1);
    }

    @Override
    public void stateAt(double[] point, GaussianMoments state) {
        divide(point, 2 * limit);
        state.clear();
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                state.covariance[row * size + column] =
                        limit * (ratio[row * size + column] + ratio[column * size + row]) / 2;
            }
        }
    }

    /** ratio = M (I + M² − shift · M)⁻¹. */
    private void divide(double[] point, double shift) {
        for (int row = 0, at = 0; row < size; row += 2) {
            for (int column = row; column < size; column += 2, at += 2) {
                embed(row * size + column, point[at], point[at + 1]);
                embed(column * size + row, point[at], point[at + 1]);
            }
        }
        RealMatrices.multiply(size, m, m, inverse);
        for (int at = 0; at < m.length; at++) {
            inverse[at] += (at % (size + 1) == 0 ? 1 : 0) - shift * m[at];
        }
        RealMatrices.invertPositiveDefinite(size, inverse);
        RealMatrices.multiply(size, m, inverse, ratio);
    }

    private void embed(int corner, double re, double im) {
        m[corner] = re;
        m[corner + 1] = im;
        m[corner + size] = im;
        m[corner + size + 1] = -re;
    }

    /** By dΣ = μ Q⁻¹ (dM − M dM M) Q⁻¹. */
    @Override
    public void pullBack(GaussianMoments gradient, double[] result) {
        RealMatrices.multiply(size, inverse, gradient.covariance, work);
        RealMatrices.multiply(size, work, inverse, direct);
        RealMatrices.multiply(size, m, direct, work);
        RealMatrices.multiply(size, work, m, mirrored);
        for (int at = 0; at < direct.length; at++) {
            direct[at] -= mirrored[at];
        }
        for (int row = 0, at = 0; row < size; row += 2) {
            for (int column = row; column < size; column += 2, at += 2) {
                int corner = row * size + column;
                double factor = row == column ? limit : 2 * limit;
                result[at] = factor * (direct[corner] - direct[corner + size + 1]);
                result[at + 1] = factor * (direct[corner + 1] + direct[corner + size]);
            }
        }
    }

    @Override
    public double[] pointOf(ComplexMatrix a, double reach, RandomGenerator random) {
        return pointOf(a, reach);
    }

    @Override
    public double[] pointOf(Setup setup) {
        return pointOf(SetupStates.stateOf(setup).matrix(), 1);
    }

    private double[] pointOf(ComplexMatrix a, double reach) {
        SymmetricEigen spectrum = SymmetricEigen.ofRealEmbedding(a);
        double[] point = new double[dimension()];
        for (int rank = 0; rank < size; rank++) {
            double share = Math.max(-reach, Math.min(reach, spectrum.value(rank) / limit));
            double value = share / (1 + Math.sqrt(1 - share * share));
            double[] vector = spectrum.vector(rank);
            for (int row = 0, at = 0; row < modes; row++) {
                for (int column = row; column < modes; column++, at += 2) {
                    point[at] += value * vector[row] * vector[column];
                    point[at + 1] += value * vector[row] * vector[modes + column];
                }
            }
        }
        return point;
    }

    @Override
    public ComplexMatrix matrixAt(double[] point) {
        divide(point, 0);
        return ComplexMatrix.of(modes, (row, column) -> {
            int corner = 2 * (Math.min(row, column) * size + Math.max(row, column));
            return new Complex(ratio[corner], ratio[corner + 1]).times(2 * limit);
        });
    }

    @Override
    public Setup setupAt(double[] point) {
        return decomposition.apply(matrixAt(point));
    }
}
