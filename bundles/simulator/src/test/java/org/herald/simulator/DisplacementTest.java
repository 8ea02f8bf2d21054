package org.herald.simulator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.hardware.Noise;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Loss;
import org.herald.api.optics.Occupation;
import org.herald.api.optics.Performance;
import org.herald.api.optics.Setup;
import org.herald.api.simulation.Sampling;
import org.herald.api.simulation.Simulator;
import org.herald.api.simulation.Spread;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisplacementTest {
    private final Simulator simulator = new FockSimulator();
    private final SplittableRandom random = new SplittableRandom(12);

    @ParameterizedTest
    @CsvSource({
        "1, 3, 1, 1",
        "1, 2 1, 1, 1",
        "1, 2 1, 0.8, 0.7",
        "1, 1 2, 1, 0.6",
        "2, 2, 1, 1",
        "2, 1, 0.7, 0.85",
        "3, 2, 1, 1"
    })
    void agreesWithBruteForce(int signals, String counts, double signalShare, double heraldShare) {
        DetectionPattern pattern = States.pattern(counts);
        ComplexMatrix a = States.random(signals + pattern.detectors(), 0.15, random);
        Setup setup = States.displaced(States.setup(a), 0.3, random);
        FockState target = States.anyTarget(signals, 3, random);
        Loss loss = new Loss(signalShare, heraldShare);

        Performance expected = new BruteForce(a, setup).replay(pattern, simulator.amplitudes(target, 26), loss, 18);
        Performance actual = simulator.replay(setup, pattern, target, loss);

        assertEquals(1, actual.probability() / expected.probability(), 1e-9);
        assertEquals(1, actual.fidelity() / expected.fidelity(), 1e-9);
    }

    /** Two-mode squeezing leaves Σ tⁿ ⟨1|D(α)|n⟩ |n⟩, and the signal's own displacement comes on top. */
    @Test
    void aDisplacedHeraldFollowsTheClosedForm() {
        double t = 0.5;
        Complex alpha = new Complex(0.6, -0.3);
        Setup setup = States.setup(ComplexMatrix.of(2, (row, column) -> Complex.of(row == column ? 0 : t)))
                .withDisplacements(List.of(new Complex(7, 5), alpha));
        // ⟨1|D(α)|n⟩ is (−α*)^(n−1) (n − |α|²)/√n!, up to a common factor.
        List<Complex> amplitudes = new ArrayList<>();
        Complex power = Complex.ONE.dividedBy(alpha.conjugate().negate());
        for (int n = 0; n < 30; n++) {
            amplitudes.add(power.times(n - alpha.absSquared()));
            power = power.times(alpha.conjugate().negate()).times(t / Math.sqrt(n + 1));
        }
        double probability = (1 - t * t)
                * Math.exp(-alpha.absSquared())
                * amplitudes.stream().mapToDouble(Complex::absSquared).sum();

        Performance performance = simulator.replay(
                setup,
                DetectionPattern.of(1),
                FockState.of(amplitudes, 0).withDisplacement(new Complex(7, 5)),
                Loss.NONE);

        assertEquals(probability, performance.probability(), 1e-13);
        assertEquals(1, performance.fidelity(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"1, 20 20, 1, 500", "1, 40, 3, 600", "1, 6 6 6, 2, 400", "2, 4 4, 0.7, 70", "2, 14 14, 0.7, 90"})
    void longExpansionsAreNormalisedAndBothAlgorithmsAgree(int signals, String counts, double size, int maxPhotons) {
        DetectionPattern pattern = States.pattern(counts);
        Setup setup = States.displaced(
                States.setup(States.random(signals + pattern.detectors(), signals == 1 ? 0.75 : 0.3, random)),
                size,
                random);

        Map<Occupation, Complex> amplitudes = simulator.heraldedAmplitudes(setup, pattern, maxPhotons);
        FockState target = new FockState(amplitudes, 0);

        assertEquals(
                1, amplitudes.values().stream().mapToDouble(Complex::absSquared).sum(), 1e-9);
        assertEquals(1, simulator.replay(setup, pattern, target, Loss.NONE).fidelity(), 1e-9);
        if (signals == 1) {
            assertEquals(
                    1,
                    simulator
                            .replay(setup, pattern, target, new Loss(1 - 1e-14, 1 - 1e-14))
                            .fidelity(),
                    1e-9);
        }
    }

    @Test
    void aCoherentStateShrinksUnderLossAndTurnsUnderNoise() throws InterruptedException {
        Complex alpha = new Complex(3, 4);
        Setup setup =
                States.setup(ComplexMatrix.of(1, (row, column) -> Complex.ZERO)).withDisplacements(List.of(alpha));
        FockState target = FockState.of(1).withDisplacement(alpha);
        DetectionPattern none = DetectionPattern.of();

        Spread spread = simulator.spread(setup, none, target, Loss.NONE, new Sampling(new Noise(0.001, 0), 4000, 3));

        assertEquals(
                Math.exp(-25 * 0.01),
                simulator.replay(setup, none, target, new Loss(0.81, 1)).fidelity(),
                1e-13);
        // 1 − F = δφ² Var n.
        assertEquals(1, (1 - spread.fidelity().mean()) / 25e-6, 0.08);
    }
}
