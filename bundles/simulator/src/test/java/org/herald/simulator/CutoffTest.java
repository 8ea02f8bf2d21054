package org.herald.simulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.hardware.Imperfections;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.Performance;
import org.herald.api.optics.Setup;
import org.herald.api.simulation.FockCutoff;
import org.herald.api.simulation.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutoffTest {
    private final Simulator simulator = new FockSimulator();

    /** The heralded |3⟩ has 6 photons in all, which one squeezer must be able to hold before the splitter. */
    @Test
    void aHeraldedFockStateNeedsTwiceItsPhotons() {
        assertEquals(new FockCutoff(7, true), simulator.cutoff(States.twoModeSqueezed(0.8), DetectionPattern.of(3)));
    }

    @Test
    void theTruncatedRunConvergesOnTheExactState() {
        SplittableRandom random = new SplittableRandom(4);
        Setup setup = States.displaced(States.setup(States.random(3, 0.5, random)), 0.6, random);
        Circuit circuit = Circuit.of(setup, Imperfections.NONE);
        int[] counts = {2, 1};
        double probability = simulator
                .herald(setup, DetectionPattern.of(counts), Imperfections.NONE)
                .probability();
        SignalAmplitudes exact = SignalAmplitudes.of(circuit.state(), counts, 44, probability);

        FockCutoff cutoff = simulator.cutoff(setup, DetectionPattern.of(counts));
        Performance ample = new TruncatedCircuit(circuit, 45).compare(counts, exact, probability);

        assertEquals(1, ample.fidelity(), 1e-8);
        assertEquals(1, ample.probability() / probability, 1e-8);
        assertTrue(cutoff.sufficient());
        assertTrue(new TruncatedCircuit(circuit, cutoff.dimension())
                        .compare(counts, exact, probability)
                        .fidelity()
                > 0.9999);
        assertTrue(new TruncatedCircuit(circuit, cutoff.dimension() / 2)
                        .compare(counts, exact, probability)
                        .fidelity()
                < 0.999);
    }

    @Test
    void aSpaceTooLargeToTryIsNotCalledSufficient() {
        Setup setup = States.setup(States.random(8, 0.8, new SplittableRandom(4)));

        assertFalse(simulator
                .cutoff(setup, DetectionPattern.of(3, 3, 3, 3, 3, 3, 3))
                .sufficient());
    }

    /** What Strawberry Fields' Fock back end gives for the balanced six-photon state at 10 dB. */
    @ParameterizedTest
    @CsvSource({"7, 0.32, 0.005", "10, 0.87, 0.005", "13, 0.998, 0.0005"})
    void truncatesAsStrawberryFieldsDoes(int dimension, double fidelity, double rounding) {
        Complex s = new Complex(-0.9462256180417021, 0.6972292191673879);
        Complex nu = Complex.of(1.2393976981446526);
        double lambda = Math.sqrt(0.254767173624444);
        Setup setup = States.setup(ComplexMatrix.ofRows(List.of(
                        List.of(Complex.ZERO, Complex.ONE, Complex.ONE),
                        List.of(Complex.ONE, s, nu),
                        List.of(Complex.ONE, nu, s.conjugate())))
                .scaled(new double[] {1, lambda, lambda}));
        Circuit circuit = Circuit.of(setup, Imperfections.NONE);
        int[] counts = {3, 3};
        double probability = simulator
                .herald(setup, DetectionPattern.of(counts), Imperfections.NONE)
                .probability();
        SignalAmplitudes exact = SignalAmplitudes.of(circuit.state(), counts, dimension, probability);

        assertEquals(
                fidelity,
                new TruncatedCircuit(circuit, dimension)
                        .compare(counts, exact, probability)
                        .fidelity(),
                rounding);
    }
}
