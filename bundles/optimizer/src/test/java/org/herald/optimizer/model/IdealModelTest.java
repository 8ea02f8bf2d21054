package org.herald.optimizer.model;

import static org.herald.optimizer.Fixtures.EXPORTER;
import static org.herald.optimizer.Fixtures.SIMULATOR;
import static org.herald.optimizer.Fixtures.assertRelative;
import static org.herald.optimizer.Fixtures.randomState;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.design.Candidate;
import org.herald.api.design.DampingMethod;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Loss;
import org.herald.api.optics.MeshLayout;
import org.herald.api.optics.Occupation;
import org.herald.api.optics.Performance;
import org.herald.api.optics.Setup;
import org.herald.linalg.Vectors;
import org.herald.optimizer.Fixtures;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.state.BargmannState;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class IdealModelTest {
    private static final FockState TWO_MODES = new FockState(
            Map.of(Occupation.of(2, 1), Complex.I, Occupation.of(0, 1), Complex.ONE, Occupation.of(3, 2), Complex.ONE),
            0);

    static Stream<Arguments> models() {
        return IntStream.range(0, 8).mapToObj(bits -> Arguments.of(1 + bits % 2, bits / 2 % 2 == 0, bits >= 4));
    }

    private static Problem problem(int signals, boolean exact, boolean displaced, SplittableRandom random) {
        FockState target = signals == 2
                ? TWO_MODES
                : displaced
                        ? Fixtures.randomMixedState(5, 0.3, random).withDisplacement(new Complex(0.4, -0.2))
                        : randomState(5, 0.3, random);
        return new Problem(target, 0, displaced, 0.8, signals == 2, exact ? 1 : 1e-9, DampingMethod.CONVEX, 1);
    }

    @ParameterizedTest
    @MethodSource("models")
    void theAnalyticGradientMatchesFiniteDifferences(int signals, boolean exact, boolean displaced) {
        SplittableRandom random = new SplittableRandom(3);
        IdealModel model = IdealModel.of(problem(signals, exact, displaced, random), DetectionPattern.of(2, 1, 2));
        double[] point = random.doubles(model.dimension(), -0.3, 0.3).toArray();
        double[] weights = random.doubles(model.constraints().count(), -1, 1).toArray();
        double[] values = new double[weights.length];
        ToDoubleFunction<double[]> sum = at -> 0.7 * model.evaluate(at, values) + Vectors.dot(weights, values);
        double[] gradient = new double[point.length];

        model.evaluate(point, values);
        model.differentiate(0.7, weights, gradient);

        for (int at = 0; at < point.length; at++) {
            double[] moved = point.clone();
            moved[at] += 1e-6;
            double above = sum.applyAsDouble(moved);
            moved[at] -= 2e-6;
            assertEquals((above - sum.applyAsDouble(moved)) / 2e-6, gradient[at], 1e-7 * Vectors.norm(gradient));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, false", "1, true", "2, false", "2, true"})
    void theFiguresAtAnyPointAreTheSimulators(int signals, boolean displaced) throws InterruptedException {
        SplittableRandom random = new SplittableRandom(5);
        Problem problem = problem(signals, false, displaced, random);
        IdealModel model = IdealModel.of(problem, DetectionPattern.of(2, 1, 2));
        model.evaluate(model.randomPoint(random), new double[1]);

        Candidate design = model.design().orElseThrow();

        Setup setup = EXPORTER.decompose(design.a(), MeshLayout.CLEMENTS)
                .withDisplacements(BargmannState.dampedOf(design).displacements());
        Performance replayed = SIMULATOR.replay(setup, design.pattern(), problem.target(), Loss.NONE);
        assertRelative(replayed.probability(), design.probability(), 1e-10);
        assertRelative(replayed.fidelity(), design.fidelity(), 1e-10);
    }
}
