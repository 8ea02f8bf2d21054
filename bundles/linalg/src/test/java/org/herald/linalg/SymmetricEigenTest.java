package org.herald.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.junit.jupiter.api.Test;

class SymmetricEigenTest {
    /** A constant matrix c has the one singular value c times its size; a bipartite one has c √(pq) twice. */
    @Test
    void constantAndBipartiteMatricesHaveTheirClosedForms() {
        for (int size = 2; size <= 60; size++) {
            int part = (size + 2) / 3;
            SymmetricEigen constant =
                    SymmetricEigen.ofRealEmbedding(ComplexMatrix.of(size, (row, column) -> Complex.of(0.01)));
            SymmetricEigen bipartite = SymmetricEigen.ofRealEmbedding(
                    ComplexMatrix.of(size, (row, column) -> Complex.of((row < part) == (column < part) ? 0 : 0.01)));

            assertEquals(0.01 * size, constant.value(0), 1e-14);
            assertEquals(0, constant.value(1), 1e-14);
            assertEquals(0.01 * Math.sqrt(part * (size - part)), bipartite.value(1), 1e-14);
        }
    }

    @Test
    void rotationsDiagonaliseBadlyScaledMatrices() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 200; trial++) {
            int size = 1 + random.nextInt(12);
            double[][] matrix = new double[size][size];
            for (int row = 0; row < size; row++) {
                for (int column = 0; column <= row; column++) {
                    matrix[row][column] = random.nextInt(-1, 2) * Math.pow(10, -random.nextInt(12));
                    matrix[column][row] = matrix[row][column];
                }
            }
            JacobiRotations jacobi = new JacobiRotations(matrix);

            for (int k = 0; k < size; k++) {
                double[] vector = jacobi.vectors()[k];
                assertEquals(1, Vectors.norm(vector), 1e-14);
                for (int row = 0; row < size; row++) {
                    assertEquals(jacobi.values()[k] * vector[row], Vectors.dot(matrix[row], vector), 1e-14);
                }
            }
        }
    }
}
