package org.herald.optimizer.control;

import static org.herald.optimizer.Fixtures.patterns;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.optics.DetectionPattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlFamilyTest {
    @Test
    void theMomentsAreThePapersPolynomials() {
        double s1 = 0.3;
        double nu = -1.1;
        double s2 = 0.7;
        double[] values = new double[6];
        double[] jacobian = new double[18];
        ControlSystems.fromScratch()
                .of(DetectionPattern.of(4, 3), false)
                .family()
                .at(Collections.nCopies(3, Complex.ZERO))
                .newEvaluator()
                .evaluate(new double[] {s1, 0, nu, 0, s2, 0}, values, jacobian);
        assertEquals(3 * (2 * s1 + s2 + 4 * nu), 21 * values[0], 1e-13);
        assertEquals(3 * (s1 * s1 + 6 * s1 * (s2 + 2 * nu) + 4 * nu * (s2 + 3 * nu)), 105 * values[2], 1e-13);
        assertEquals(9 * s1 * s1 * s2 + 24 * nu * nu * nu + 36 * s1 * nu * (s2 + nu), 105 * values[4], 1e-13);
        assertEquals(9 * s1 * s1 + 36 * s1 * nu, 105 * jacobian[16], 1e-13);
    }

    /** The two follow different recurrences. */
    @ParameterizedTest
    @CsvSource({
        "5 4 3, false, 6",
        "2 7 1, false, 5",
        "4 3 2 2, false, 7",
        "1 6 3 1, false, 8",
        "4 3 2, true, 9",
        "1 4, true, 3"
    })
    void theProgramAndTheEvaluatorAgree(String counts, boolean displaced, int dimensions) {
        ControlFamily family = ControlSystems.fromScratch()
                .of(patterns(counts).get(0), displaced)
                .family(List.of(1, 2, 4, 5), dimensions);
        SplittableRandom random = new SplittableRandom(1);
        List<double[]> inputs = Stream.of(dimensions, 4, 4)
                .map(count -> random.doubles(2L * count, -1, 1).toArray())
                .toList();
        List<double[]> outputs = Stream.of(4, 4 * dimensions, 4)
                .map(count -> new double[2 * count])
                .toList();
        family.newEvaluator()
                .evaluate(inputs.get(0), inputs.get(1), inputs.get(2), outputs.get(0), outputs.get(1), outputs.get(2));
        List<Complex> byProgram = family.program()
                .orElseThrow()
                .evaluate(Complex.fromInterleaved(
                        inputs.stream().flatMapToDouble(Arrays::stream).toArray()));
        assertArrayEquals(
                outputs.stream().flatMapToDouble(Arrays::stream).toArray(), Complex.interleave(byProgram), 1e-13);
    }

    @ParameterizedTest
    @CsvSource({
        "3 3, 3, 3",
        "5 1, 2, 2",
        "2 2, 3, 2",
        "8 2 2, 6, 5",
        "9 2 2, 6, 5",
        "7 3 2, 6, 6",
        "5 5 5 5, 10, 10",
        "20 20 20, 6, 6"
    })
    void theRankTellsWhatAPatternCanSet(String pattern, int variables, int rank) {
        ControlShape shape =
                ControlSystems.fromScratch().of(patterns(pattern).get(0), false).shape();
        assertEquals(List.of(variables, rank), List.of(shape.variables(), shape.rank()));
    }
}
