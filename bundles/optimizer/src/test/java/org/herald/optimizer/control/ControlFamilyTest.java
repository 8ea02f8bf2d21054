package org.herald.optimizer.control;

import static org.herald.optimizer.Fixtures.patterns;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.optics.DetectionPattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    @ParameterizedTest
    @ValueSource(strings = {"5 4 3", "2 7 1", "4 3 2 2", "1 6 3 1"})
    void theRecurrenceAndTheMonomialsAgree(String counts) {
        DetectionPattern pattern = patterns(counts).get(0);
        ControlVariables unknowns = new ControlVariables(pattern, false);
        List<Integer> degrees = List.of(1, 2, 4, 5);
        double[] x =
                new SplittableRandom(1).doubles(2L * unknowns.count(), -1, 1).toArray();
        List<double[]> jacobians = Stream.of(
                        new MomentMonomials(pattern, unknowns, degrees),
                        new MomentRecurrence(pattern, unknowns, degrees))
                .map(polynomials -> {
                    double[] jacobian = new double[x.length * degrees.size()];
                    polynomials.differentiate(x, polynomials.newTable(), jacobian);
                    return jacobian;
                })
                .toList();
        assertArrayEquals(jacobians.get(0), jacobians.get(1), 1e-14);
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
