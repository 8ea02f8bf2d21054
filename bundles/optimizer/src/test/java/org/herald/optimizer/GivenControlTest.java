package org.herald.optimizer;

import static org.herald.optimizer.Fixtures.SIMULATOR;
import static org.herald.optimizer.Fixtures.assertRelative;
import static org.herald.optimizer.Fixtures.design;
import static org.herald.optimizer.Fixtures.patterns;
import static org.herald.optimizer.Fixtures.probability;
import static org.herald.optimizer.Fixtures.randomComplex;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.Optimality;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.Loss;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The probabilities come from a separate NumPy solution. */
class GivenControlTest {
    private static ComplexMatrix threeDetectors(Complex s, double nu12, double nu13, double nu23) {
        double[][] b = {{0, 1, 1, 1}, {1, 0, nu12, nu13}, {1, nu12, 0, nu23}, {1, nu13, nu23, 0}};
        return ComplexMatrix.of(4, (row, column) -> row == column && row > 0 ? s : Complex.of(b[row][column]));
    }

    static Stream<Arguments> figureSix() {
        ComplexMatrix complex = threeDetectors(Complex.I, 6.0 / 7, -5.0 / 11, 2.0 / 3);
        ComplexMatrix real = threeDetectors(Complex.ONE, 6.0 / 7, -5.0 / 11, 2.0 / 3);
        ComplexMatrix symmetric = threeDetectors(Complex.of(2), 1, 1, 1);
        return Stream.of(
                Arguments.of(complex, 1, 0.01608188518),
                Arguments.of(complex, 5, 0.0005372507192),
                Arguments.of(real, 1, 0.01367414583),
                Arguments.of(real, 5, 0.0006054934813),
                Arguments.of(symmetric, 1, 0.01086265566),
                Arguments.of(symmetric, 5, 0.000617168737));
    }

    @ParameterizedTest
    @MethodSource("figureSix")
    void reproducesThePapersThreeDetectorExamples(ComplexMatrix b, int count, double expected) throws Exception {
        DesignResult result = design(
                DesignRequest.builder(new Goal.Control(b)).patterns(List.of(DetectionPattern.of(count, count, count))));
        assertRelative(expected, probability(result), 1e-8);
        assertEquals(Optimality.GLOBAL, result.best().optimality());
    }

    @Test
    void twoSqueezersMaySitAtTheLimit() throws Exception {
        double[][] b = {{0, 1, 1}, {1, 1, -1}, {1, -1, 1}};
        DesignResult result = design(DesignRequest.builder(
                        new Goal.Control(ComplexMatrix.of(3, (row, column) -> Complex.of(b[row][column]))))
                .patterns(patterns("2 2"))
                .maxSqueezingDb(8.0));
        assertRelative(0.01992363749, probability(result), 1e-8);
        assertEquals(8, result.best().setup().squeezers().get(1).decibels(), 1e-7);
    }

    /** The simulator confirms each result against the state that it names, so a design coming back is the check. */
    @ParameterizedTest
    @CsvSource({"1, 2 1 3, 0.3", "2, 2 1, 0.05", "2, 1 1 2, 0", "1, 1 1 1 1 1 1 1 1 1 1 1 1 1 1, 0"})
    void anySignalBlockAndAnyNumberOfModesGetsItsHeraldedState(int signals, String counts, double block)
            throws Exception {
        DetectionPattern pattern = patterns(counts).get(0);
        SplittableRandom random = new SplittableRandom(7);
        ComplexMatrix drawn = ComplexMatrix.of(signals + pattern.detectors(), (row, column) -> randomComplex(random));
        ComplexMatrix b = ComplexMatrix.of(
                drawn.size(),
                (row, column) -> drawn.get(Math.min(row, column), Math.max(row, column))
                        .times(Math.max(row, column) < signals ? block : 1));
        DesignResult result = design(DesignRequest.builder(new Goal.Control(b))
                .patterns(List.of(pattern))
                .maxSqueezingDb(12.0));
        assertEquals(Optimality.GLOBAL, result.best().optimality());
        assertEquals(
                1,
                SIMULATOR
                        .replay(result.best().setup(), pattern, result.target(), Loss.NONE)
                        .fidelity(),
                1e-11);
    }

    @Test
    void aPatternThatNeverOccursIsOutOfReach() {
        double[][] b = {{0, 0, 0}, {0, 0, 1}, {0, 1, 0}};
        Goal pairs = new Goal.Control(ComplexMatrix.of(3, (row, column) -> Complex.of(b[row][column])));
        assertTrue(assertThrows(
                        UnreachableTargetException.class,
                        () -> design(DesignRequest.builder(pairs).patterns(patterns("2 1"))))
                .getMessage()
                .contains("never occurs"));
    }
}
