package org.herald.optimizer.damping;

import static org.herald.optimizer.Fixtures.EXPORTER;
import static org.herald.optimizer.Fixtures.SIMULATOR;
import static org.herald.optimizer.Fixtures.fock;
import static org.herald.optimizer.Fixtures.randomControl;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.Loss;
import org.herald.api.optics.MeshLayout;
import org.herald.linalg.SymmetricEigen;
import org.herald.optimizer.state.BargmannState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConvexDampingTest {
    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    /** The heralding block spans twelve orders of magnitude between draws, as roots do. */
    @ParameterizedTest
    @MethodSource("seeds")
    void noNearbyDampingWithinTheLimitReplaysToMore(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int detectors = 1 + seed % 4;
        DetectionPattern pattern =
                DetectionPattern.of(random.ints(detectors, 1, 5).toArray());
        ComplexMatrix drawn = randomControl(detectors, 0.1, random);
        double scale = Math.pow(10, random.nextDouble(-8, 4));
        ComplexMatrix b = ComplexMatrix.of(
                detectors + 1,
                (row, column) -> drawn.get(row, column)
                        .times(row == detectors && column > 0 || column == detectors && row > 0 ? scale : 1));
        double limit = seed % 3 == 0 ? 1 : random.nextDouble(0.2, 0.9);

        Damping best = new ConvexDamping()
                .optimise(BargmannState.of(b), pattern, limit)
                .orElseThrow();

        assertTrue(best.optimal());
        double reached = replayed(b, best.x(), pattern, limit);
        assertTrue(reached > 0);
        for (int trial = 0; trial < 60; trial++) {
            double step = Math.pow(10, random.nextDouble(-3, 0));
            List<Double> x = best.x().stream()
                    .map(value -> value * Math.exp(step * random.nextGaussian()))
                    .toList();
            assertTrue(replayed(b, x, pattern, limit) <= reached * (1 + 1e-9));
        }
    }

    private static double replayed(ComplexMatrix b, List<Double> x, DetectionPattern pattern, double limit) {
        ComplexMatrix a = BargmannState.of(b).damped(x).matrix();
        if (SymmetricEigen.ofRealEmbedding(a).value(0) > limit) {
            return 0;
        }
        return SIMULATOR
                .replay(EXPORTER.decompose(a, MeshLayout.CLEMENTS), pattern, fock(0), Loss.NONE)
                .probability();
    }

    @Test
    void detectorsThatOnlyFireTogetherLeaveAFlatDirection() {
        double[][] pair = {{0, 0, 0}, {0, 0, 1}, {0, 1, 0}};
        Damping best = new ConvexDamping()
                .optimise(
                        BargmannState.of(ComplexMatrix.of(3, (row, column) -> Complex.of(pair[row][column]))),
                        DetectionPattern.of(1, 1),
                        1)
                .orElseThrow();
        assertEquals(Math.log(0.25), best.logWeight(), 1e-12);
    }
}
