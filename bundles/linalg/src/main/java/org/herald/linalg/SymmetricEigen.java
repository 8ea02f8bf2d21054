package org.herald.linalg;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;

/** The eigenvalues of a real symmetric matrix in falling order, with orthonormal eigenvectors. */
public final class SymmetricEigen {
    private final double[] values;
    private final double[][] vectors;

    private SymmetricEigen(double[] values, double[][] vectors) {
        this.values = values;
        this.vectors = vectors;
    }

    /** @throws ArithmeticException if the iteration does not converge */
    public static SymmetricEigen of(double[][] matrix) {
        int size = matrix.length;
        // EJML's general solver fails on repeated eigenvalues; the symmetric one does not.
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        if (!eigen.decompose(new DMatrixRMaj(matrix))) {
            throw new ArithmeticException(
                    "the eigenvalues of a symmetric matrix of size " + size + " did not converge");
        }
        List<Integer> order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -eigen.getEigenvalue(i).real))
                .toList();
        return new SymmetricEigen(
                order.stream().mapToDouble(i -> eigen.getEigenvalue(i).real).toArray(),
                order.stream()
                        .map(i -> Objects.requireNonNull(eigen.getEigenVector(i)).data)
                        .toArray(double[][]::new));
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
