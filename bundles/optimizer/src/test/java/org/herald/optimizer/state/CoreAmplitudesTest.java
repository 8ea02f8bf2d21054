package org.herald.optimizer.state;

import static org.herald.optimizer.Fixtures.patterns;
import static org.herald.optimizer.Fixtures.randomComplex;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.SplittableRandom;
import org.herald.api.ComplexMatrix;
import org.herald.api.optics.DetectionPattern;
import org.herald.linalg.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoreAmplitudesTest {
    /** Couplings down to 1e-5 take the quicker way to its limit, and past it. */
    @ParameterizedTest
    @ValueSource(strings = {"1 1 1", "4 3 2", "2 5 5", "6 6 1 1", "3 2 2 2", "10 5 3 2"})
    void bothWaysGiveTheSameAmplitudesAndDerivatives(String counts) {
        DetectionPattern pattern = patterns(counts).get(0);
        CoreAmplitudes general = CoreAmplitudes.of(1, pattern, false);
        CoreAmplitudes quicker = CoreAmplitudes.forManyStates(1, pattern, false);
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 60; trial++) {
            double coupling = Math.pow(10, -(trial % 11) / 2.0);
            int weak = 1 + trial % pattern.detectors();
            ComplexMatrix drawn = ComplexMatrix.of(
                    general.modes(),
                    (row, column) -> randomComplex(random).times(row == weak && column == 0 ? coupling / 3 : 1.0 / 3));
            double[] a = ComplexMatrix.of(
                            general.modes(), (row, column) -> drawn.get(Math.max(row, column), Math.min(row, column)))
                    .interleaved();
            double[] covector =
                    random.doubles(2L * general.basis().size(), -1, 1).toArray();
            double[] expected = new double[a.length];
            double[] actual = random.doubles(a.length).toArray();

            assertClose(general.evaluate(a), quicker.evaluate(a), 1e-12);
            general.differentiate(a, covector, expected);
            quicker.differentiate(a, covector, actual);
            assertClose(expected, actual, 1e-10);
        }
    }

    private static void assertClose(double[] expected, double[] actual, double share) {
        assertArrayEquals(expected, actual, share * Vectors.maxAbs(expected));
    }
}
