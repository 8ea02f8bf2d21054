package org.herald.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComplexArraysTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 12})
    void theInverseAndTheSymmetricProductAgreeWithPlainProducts(int size) {
        SplittableRandom random = new SplittableRandom(size);
        ComplexMatrix drawn = ComplexMatrix.fromInterleaved(
                size, random.doubles(2L * size * size, -1, 1).toArray());
        ComplexMatrix a = drawn.times(drawn.transpose());
        double[] g = new double[2 * size * size];
        ComplexArrays.identityPlusGram(size, 1, a.interleaved(), g);
        ComplexMatrix gram = ComplexMatrix.fromInterleaved(size, g);

        ComplexArrays.invertPositiveDefinite(size, g);
        double[] product = new double[g.length];
        ComplexArrays.symmetricProduct(size, g, a.interleaved(), product);

        ComplexMatrix inverse = ComplexMatrix.fromInterleaved(size, g);
        assertEquals(0, inverse.times(gram).maxDistance(ComplexMatrix.identity(size)), 1e-12);
        assertEquals(0, inverse.times(a).maxDistance(ComplexMatrix.fromInterleaved(size, product)), 1e-12);
    }

    @Test
    void theLogarithmOfTheDeterminantExistsForPositiveMatricesOnly() {
        assertEquals(Math.log(6 - 2), ComplexArrays.invertPositiveDefinite(2, hermitian(new Complex(1, 1))), 1e-15);
        assertTrue(Double.isNaN(ComplexArrays.invertPositiveDefinite(2, hermitian(new Complex(2, 2)))));
    }

    private static double[] hermitian(Complex corner) {
        return new double[] {2, 0, corner.re(), corner.im(), corner.re(), -corner.im(), 3, 0};
    }
}
