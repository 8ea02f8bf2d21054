package org.herald.simulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.hardware.Noise;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Loss;
import org.herald.api.optics.Occupation;
import org.herald.api.optics.Performance;
import org.herald.api.optics.Setup;
import org.herald.api.optics.Squeezer;
import org.herald.api.simulation.Sampling;
import org.herald.api.simulation.Simulator;
import org.herald.api.simulation.Spread;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FockSimulatorTest {
    private final Simulator simulator = new FockSimulator();
    private final SplittableRandom random = new SplittableRandom(7);

    @ParameterizedTest
    @CsvSource({
        "1, 3, 0, 1, 1",
        "1, 2 2, 0.2, 1, 1",
        "1, 2 1, -0.15, 0.8, 0.7",
        "1, 2 2, 0, 0.9, 1",
        "1, 3 1, 0, 1, 0.6",
        "2, 2 1, 0, 1, 1",
        "2, 1 1, 0, 0.7, 0.85",
        "3, 3, 0, 1, 1",
        "3, 2, 0, 0.9, 0.8",
        "1, 1 2 1, 0, 0.9, 0.9"
    })
    void agreesWithBruteForce(int signals, String counts, double squeezing, double signalShare, double heraldShare) {
        DetectionPattern pattern = States.pattern(counts);
        ComplexMatrix a = States.random(signals + pattern.detectors(), 0.2, random);
        Setup setup = States.setup(a);
        FockState target = States.randomTarget(signals, pattern.photons() + 2, squeezing, random);
        Loss loss = new Loss(signalShare, heraldShare);

        Performance expected = new BruteForce(a, setup).replay(pattern, simulator.amplitudes(target, 24), loss, 16);
        Performance actual = simulator.replay(setup, pattern, target, loss);

        assertEquals(0, simulator.gaussianState(setup).maxDistance(a), 1e-15);
        assertEquals(1, actual.probability() / expected.probability(), 1e-9);
        assertEquals(1, actual.fidelity() / expected.fidelity(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.5", "60, 0.5", "60, 3.5", "7, 6.9", "10, 0.01"})
    void twoModeSqueezingHeraldsAFockState(int photons, double r) {
        Performance performance = simulator.replay(
                States.twoModeSqueezed(r), DetectionPattern.of(photons), States.fock(photons, 0), Loss.NONE);

        assertEquals(
                1, performance.probability() * Math.pow(Math.cosh(r), 2) / Math.pow(Math.tanh(r), 2 * photons), 1e-9);
        assertEquals(1, performance.fidelity(), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 60})
    void lossOnAFockStateFollowsTheClosedForm(int photons) {
        double pair = Math.pow(Math.tanh(1), 2);
        double missed = pair * (1 - 0.9);

        Performance performance = simulator.replay(
                States.twoModeSqueezed(1), DetectionPattern.of(photons), States.fock(photons, 0), new Loss(1, 0.9));

        double fidelity = Math.pow(1 - missed, photons + 1);
        assertEquals(1, performance.probability() * fidelity / ((1 - pair) * Math.pow(0.9 * pair, photons)), 1e-11);
        assertEquals(1, performance.fidelity() / fidelity, 1e-11);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.3", "4, -3.5", "60, 0.5", "2, 6.9"})
    void outputSqueezingIsUndoneExactly(int photons, double r) {
        // A two-mode squeezed state with tanh = 0.5, then S(r) on the signal.
        double[] parts = {Math.tanh(r), 0, 0.5 / Math.cosh(r), 0, 0.5 / Math.cosh(r), 0, -0.25 * Math.tanh(r), 0};
        Setup setup = States.setup(ComplexMatrix.fromInterleaved(2, parts));

        Performance performance =
                simulator.replay(setup, DetectionPattern.of(photons), States.fock(photons, r), Loss.NONE);

        assertEquals(1, performance.probability() / (0.75 * Math.pow(0.25, photons)), 1e-8);
        assertEquals(1, performance.fidelity(), 1e-9);
    }

    /** A trace of loss switches to the other algorithm, whose tables and sums are different ones. */
    @ParameterizedTest
    @CsvSource({"1, 30 30, 600", "1, 60, 600", "1, 8 8 8, 300", "2, 6 6, 70", "2, 20 20, 90", "1, 1 1 1 1 1 1 1 1, 80"})
    void longExpansionsAreNormalisedAndBothAlgorithmsAgree(int signals, String counts, int maxPhotons) {
        DetectionPattern pattern = States.pattern(counts);
        Setup setup = States.setup(States.random(signals + pattern.detectors(), signals == 1 ? 0.8 : 0.35, random));

        Map<Occupation, Complex> amplitudes = simulator.heraldedAmplitudes(setup, pattern, maxPhotons);
        FockState target = new FockState(amplitudes, 0);
        Performance pure = simulator.replay(setup, pattern, target, Loss.NONE);

        assertEquals(
                1, amplitudes.values().stream().mapToDouble(Complex::absSquared).sum(), 1e-10);
        assertEquals(1, pure.fidelity(), 1e-10);
        if (pattern.photons() * signals <= 60) {
            Performance mixed = simulator.replay(setup, pattern, target, new Loss(1 - 1e-14, 1 - 1e-14));
            assertEquals(1, mixed.probability() / pure.probability(), 1e-9);
            assertEquals(1, mixed.fidelity(), 1e-9);
        }
    }

    @Test
    void stronglySqueezedSignalModesAreAccurateOrRefused() {
        ComplexMatrix u = States.setup(States.random(4, 0.5, random)).unitary();
        ComplexMatrix a = ComplexMatrix.of(
                        4, (row, column) -> u.get(row, column).times(0.97))
                .times(u.transpose());
        Setup setup = States.setup(a);
        Setup swapped = States.setup(
                ComplexMatrix.of(4, (row, column) -> a.get(row < 2 ? row : 5 - row, column < 2 ? column : 5 - column)));
        DetectionPattern pattern = DetectionPattern.of(30, 30);
        FockState target = States.randomTarget(2, 60, 0, random);

        assertEquals(
                1,
                simulator.replay(swapped, pattern, target, Loss.NONE).fidelity()
                        / simulator.replay(setup, pattern, target, Loss.NONE).fidelity(),
                1e-8);
        assertThrows(InvalidInputException.class, () -> simulator.heraldedAmplitudes(setup, pattern, 200));
    }

    @Test
    void manyDetectorsShareTheHeraldsPhotons() {
        int detectors = 18;
        ComplexMatrix a = ComplexMatrix.of(
                detectors + 1,
                (row, column) -> Complex.of((row == 0) == (column == 0) ? 0 : 0.9 / Math.sqrt(detectors)));

        Performance performance = simulator.replay(
                States.setup(a),
                new DetectionPattern(Collections.nCopies(detectors, 1)),
                States.fock(detectors, 0),
                Loss.NONE);

        double expected = IntStream.rangeClosed(1, detectors)
                .mapToDouble(k -> 0.81 * k / detectors)
                .reduce(0.19, (x, y) -> x * y);
        assertEquals(1, performance.probability() / expected, 1e-11);
        assertEquals(1, performance.fidelity(), 1e-11);
    }

    @Test
    void oneClickHeraldsAWStateOnSixModes() {
        ComplexMatrix a =
                ComplexMatrix.of(7, (row, column) -> Complex.of((row == 6) == (column == 6) ? 0 : Math.sqrt(0.5 / 6)));
        Map<Occupation, Complex> terms = new HashMap<>();
        BruteForce.occupations(6, 1).stream()
                .skip(1)
                .forEach(photons -> terms.put(new Occupation(photons), Complex.ONE));

        Performance performance =
                simulator.replay(States.setup(a), DetectionPattern.of(1), new FockState(terms, 0), new Loss(0.8, 1));

        assertEquals(0.25, performance.probability(), 1e-14);
        assertEquals(0.8, performance.fidelity(), 1e-14);
    }

    @Test
    void squeezedVacuumNeedsNoDetector() {
        Setup setup = States.setup(ComplexMatrix.of(1, (row, column) -> Complex.of(Math.tanh(0.7))));
        DetectionPattern none = DetectionPattern.of();

        Performance performance = simulator.replay(setup, none, States.fock(0, 0.2), Loss.NONE);

        assertEquals(1, performance.probability());
        assertEquals(1 / Math.cosh(0.5), performance.fidelity(), 1e-14);
        assertEquals(
                1 / Math.cosh(0.7),
                simulator
                        .replay(setup, none, States.fock(0, 0.7), new Loss(1e-30, 1))
                        .fidelity(),
                1e-14);
        assertEquals(
                Math.tanh(0.7) / Math.sqrt(2 * Math.cosh(0.7)),
                simulator
                        .heraldedAmplitudes(setup, none, 2)
                        .get(Occupation.of(2))
                        .re(),
                1e-15);
    }

    @Test
    void aPatternThatNeverOccursHasNoFidelity() {
        assertEquals(
                new Performance(0, 0),
                simulator.replay(States.twoModeSqueezed(0), DetectionPattern.of(1), States.fock(1, 0), Loss.NONE));
    }

    @Test
    void refusesMismatchedAndOversizedJobs() {
        assertThrows(
                InvalidInputException.class,
                () -> simulator.replay(
                        States.twoModeSqueezed(1), DetectionPattern.of(1, 1), States.fock(2, 0), Loss.NONE));
        Setup wide = States.setup(States.random(21, 0.5, random));
        DetectionPattern singles = new DetectionPattern(Collections.nCopies(20, 1));
        assertThrows(
                InvalidInputException.class,
                () -> simulator.replay(wide, singles, States.fock(20, 0), new Loss(0.9, 0.9)));
    }

    @Test
    void squeezingNoiseSpreadsFidelityAsTheClosedFormSays() throws InterruptedException {
        Setup setup = States.setup(ComplexMatrix.of(1, (row, column) -> Complex.of(Math.tanh(1))));
        Sampling sampling = new Sampling(new Noise(0, Squeezer.toDecibels(0.01)), 4000, 3);

        Spread spread = simulator.spread(setup, DetectionPattern.of(), States.fock(0, 1), Loss.NONE, sampling);

        // 1 − F = δr²/2, a scaled chi-squared variable.
        assertEquals(0.5e-4, 1 - spread.fidelity().mean(), 0.04e-4);
        assertEquals(Math.sqrt(2) * 0.5e-4, spread.fidelity().standardDeviation(), 0.07e-4);
        assertEquals(3.841 * 0.5e-4, 1 - spread.fidelity().percentile5(), 0.2e-4);
        assertEquals(spread, simulator.spread(setup, DetectionPattern.of(), States.fock(0, 1), Loss.NONE, sampling));
    }

    @Test
    void phaseNoiseRotatesASqueezedState() throws InterruptedException {
        Setup setup = States.setup(ComplexMatrix.of(1, (row, column) -> Complex.of(Math.tanh(1))));

        Spread spread = simulator.spread(
                setup, DetectionPattern.of(), States.fock(0, 1), Loss.NONE, new Sampling(new Noise(0.001, 0), 4000, 3));

        // 1 − F = δφ² Var n, and Var n = sinh²(2r)/2.
        assertEquals(1, (1 - spread.fidelity().mean()) / (1e-6 * Math.pow(Math.sinh(2), 2) / 2), 0.08);
    }
}
