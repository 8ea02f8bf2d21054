package org.herald.optimizer.search;

import static org.herald.optimizer.Fixtures.randomState;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.SplittableRandom;
import org.herald.api.Complex;
import org.herald.api.design.DampingMethod;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Occupation;
import org.herald.linalg.Vectors;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.state.CoreAmplitudes;
import org.herald.optimizer.state.HeraldedState;
import org.herald.optimizer.state.TargetResidual;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LandscapeTest {
    @ParameterizedTest
    @CsvSource({"1, true", "1, false", "2, true", "2, false"})
    void theAnalyticGradientMatchesFiniteDifferences(int signals, boolean exact) {
        SplittableRandom random = new SplittableRandom(3);
        FockState target = signals == 1
                ? randomState(5, 0.3, random)
                : new FockState(
                        Map.of(
                                Occupation.of(2, 1),
                                Complex.I,
                                Occupation.of(0, 1),
                                Complex.ONE,
                                Occupation.of(3, 2),
                                Complex.ONE),
                        0);
        CoreAmplitudes core = CoreAmplitudes.of(signals, DetectionPattern.of(2, 1, 2));
        Merit merit = exact
                ? new ExactMerit(new TargetResidual(core, target))
                : new FloorMerit(HeraldedState.of(core, target), 0.9);
        SqueezingChart chart = new SqueezingChart(core.modes(), 0.8);
        Landscape landscape = new Landscape(
                new Problem(target, 0.8, signals == 2, 1, DampingMethod.CONVEX, 1), core.modes(), chart, merit);
        double[] point = random.doubles(chart.dimension(), -0.3, 0.3).toArray();
        double[] gradient = new double[point.length];
        double[] unused = new double[point.length];
        merit.reset(2);
        landscape.evaluate(point, gradient);
        merit.tighten();
        landscape.evaluate(point, gradient);

        for (int at = 0; at < point.length; at++) {
            double[] moved = point.clone();
            moved[at] += 1e-6;
            double above = landscape.evaluate(moved, unused);
            moved[at] -= 2e-6;
            assertEquals(
                    (above - landscape.evaluate(moved, unused)) / 2e-6, gradient[at], 1e-7 * Vectors.norm(gradient));
        }
    }
}
