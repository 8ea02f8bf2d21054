package org.herald.linalg;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;

/** The eigenvalues of a real symmetric matrix in falling order, with orthonormal eigenvectors. */
public final class SymmetricEigen {
    /** For each row of the matrix, as a share of its largest eigenvalue. */
    private static final double RESIDUAL = 1e-14;

    private final double[] values;
    private final double[][] vectors;

    private SymmetricEigen(double[] values, double[][] vectors) {
        this.values = values;
        this.vectors = vectors;
    }

    /**
     * Tries the QR iteration, which is quick, and where that fails or leaves a residual, Jacobi's rotations.
     *
     * @throws ArithmeticException if neither meets the residual, as for entries that are not finite
     */
    public static SymmetricEigen of(double[][] matrix) {
        return byQr(matrix)
                .filter(eigen -> eigen.solves(matrix))
                .or(() -> Optional.of(byRotations(matrix)).filter(eigen -> eigen.solves(matrix)))
                .orElseThrow(() -> new ArithmeticException(
                        "the eigenvalues of a symmetric matrix of size " + matrix.length + " did not converge"));
    }

    /** EJML's iteration can stall on many equal eigenvalues, as constant and bipartite matrices have. */
    private static Optional<SymmetricEigen> byQr(double[][] matrix) {
        int size = matrix.length;
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        if (!eigen.decompose(new DMatrixRMaj(matrix))) {
            return Optional.empty();
        }
        double[] values = new double[size];
        double[][] vectors = new double[size][];
        Arrays.setAll(values, i -> eigen.getEigenvalue(i).real);
        Arrays.setAll(vectors, i -> Objects.requireNonNull(eigen.getEigenVector(i)).data);
        return Optional.of(sorted(values, vectors));
    }

    private static SymmetricEigen byRotations(double[][] matrix) {
        JacobiRotations jacobi = new JacobiRotations(matrix);
        return sorted(jacobi.values(), jacobi.vectors());
    }

    private static SymmetricEigen sorted(double[] values, double[][] vectors) {
        List<Integer> order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -values[i]))
                .toList();
        return new SymmetricEigen(
                order.stream().mapToDouble(i -> values[i]).toArray(),
                order.stream().map(i -> vectors[i]).toArray(double[][]::new));
    }

    /** Whether the vectors are orthonormal eigenvectors of the matrix, within rounding. */
    private boolean solves(double[][] matrix) {
        double tolerance = RESIDUAL * values.length;
        double largestResidual = tolerance * Vectors.maxAbs(values) + Double.MIN_NORMAL;
        for (int rank = 0; rank < values.length; rank++) {
            double[] vector = vectors[rank];
            for (int i = 0; i < values.length; i++) {
                double residual = Vectors.dot(matrix[i], vector) - values[rank] * vector[i];
                double overlap = i > rank ? 0 : Vectors.dot(vectors[i], vector) - (i == rank ? 1 : 0);
                if (!(Math.abs(residual) <= largestResidual && Math.abs(overlap) <= tolerance)) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * The spectrum of [[Re A, Im A], [Im A, −Re A]] for a complex symmetric A. Its eigenvalues are plus and minus A's
     * singular values, and the eigenvector (x, y) of σ gives the vector u = x + iy with A ū = σ u.
     */
    public static SymmetricEigen ofRealEmbedding(ComplexMatrix a) {
        int size = a.size();
        double[][] embedding = new double[2 * size][2 * size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                Complex entry = a.get(row, column);
                embedding[row][column] = entry.re();
                embedding[row][size + column] = entry.im();
                embedding[size + row][column] = entry.im();
                embedding[size + row][size + column] = -entry.re();
            }
        }
        return of(embedding);
    }

    /** The eigenvalue of the given rank; 0 is the largest. */
    public double value(int rank) {
        return values[rank];
    }

    public double[] vector(int rank) {
        return vectors[rank].clone();
    }
}
