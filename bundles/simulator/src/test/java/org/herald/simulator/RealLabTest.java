package org.herald.simulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.hardware.CellPhases;
import org.herald.api.hardware.ChipState;
import org.herald.api.hardware.Imperfections;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.Detector;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Lattice;
import org.herald.api.optics.Loss;
import org.herald.api.optics.Occupation;
import org.herald.api.optics.Performance;
import org.herald.api.optics.Setup;
import org.herald.api.optics.Squeezer;
import org.herald.api.simulation.HeraldedSignal;
import org.herald.api.simulation.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real detectors, loss inside the mesh and the figures of merit. */
class RealLabTest {
    private static final int CUTOFF = 28;

    private final Simulator simulator = new FockSimulator();
    private final SplittableRandom random = new SplittableRandom(13);

    static Stream<Arguments> detectors() {
        Detector counter = Detector.builder().efficiency(0.8).darkCounts(0.02).build();
        Detector click = counter.toBuilder().resolution(1).build();
        Detector saturating = counter.toBuilder().resolution(3).build();
        Detector array = counter.toBuilder().bins(4).build();
        Detector wide = Detector.builder().bins(500).build();
        Detector measured = counter.toBuilder()
                .response(List.of(
                        List.of(0.99, 0.1, 0.02, 0.0), List.of(0.01, 0.85, 0.2, 0.1), List.of(0.0, 0.05, 0.78, 0.9)))
                .build();
        return Stream.of(
                Arguments.of(List.of(counter, counter), "2 1", 0.25),
                Arguments.of(List.of(click, saturating), "1 3", 0.25),
                Arguments.of(List.of(saturating, array), "2 3", 0.25),
                Arguments.of(List.of(measured, measured), "2 1", 0.25),
                Arguments.of(List.of(wide, wide), "3 2", 0.25),
                Arguments.of(List.of(saturating, wide), "3 4", 0.002),
                Arguments.of(List.of(Detector.builder().resolution(4).build()), "4", 0.001));
    }

    @ParameterizedTest
    @MethodSource("detectors")
    void detectorsAgreeWithBruteForce(List<Detector> detectors, String counts, double strength) {
        DetectionPattern reading = States.pattern(counts);
        ComplexMatrix a = States.random(1 + detectors.size(), strength, random);
        Setup setup = States.displaced(States.setup(a), strength, random);
        Loss loss = new Loss(0.9, 0.95).withOutputTransmissions(List.of(0.9, 0.8, 0.7));
        List<double[]> likelihoods = IntStream.range(0, detectors.size())
                .mapToObj(at -> likelihoods(detectors.get(at), reading.count(at), loss.outputTransmission(at + 1, 1)))
                .toList();
        ComplexMatrix rho = new BruteForce(a, setup).density(likelihoods, 0.81, CUTOFF);
        double probability = trace(rho);
        FockState target = States.anyTarget(1, 3, random);
        Map<Occupation, Complex> ket = simulator.amplitudes(target, CUTOFF);
        ComplexMatrix projector = ComplexMatrix.of(
                CUTOFF + 1,
                (j, k) -> ket.get(Occupation.of(j))
                        .times(ket.get(Occupation.of(k)).conjugate())
                        .times(Complex.polar(1, 0.7 * (j - k))));
        Complex alpha = new Complex(0.9, -1.3);

        HeraldedSignal signal = simulator.herald(setup, reading, new Imperfections(loss, detectors));

        assertEquals(1, signal.probability() / probability, 1e-8);
        assertEquals(
                trace(rho.times(projector)) / probability, signal.corrected(0.7).fidelity(target), 1e-8);
        assertEquals(
                0,
                signal.density(CUTOFF)
                        .maxDistance(ComplexMatrix.of(
                                CUTOFF + 1, (j, k) -> rho.get(j, k).times(1 / probability))),
                1e-8);
        assertEquals(
                0,
                signal.characteristic(alpha)
                        .minus(new TruncatedState(rho).characteristic(alpha).times(1 / probability))
                        .abs(),
                1e-8);
        assertEquals(nonlinearSqueezing(rho), signal.nonlinearSqueezing(), 1e-6);
    }

    /** Follows the distribution of the counts photon by photon, and then applies the readout's definition. */
    private static double[] likelihoods(Detector detector, int reading, double transmission) {
        double[] counts = new double[CUTOFF + 20];
        counts[0] = Math.exp(-detector.darkCounts());
        for (int k = 1; k < counts.length; k++) {
            counts[k] = counts[k - 1] * detector.darkCounts() / k;
        }
        double seen = transmission * detector.efficiency();
        double[] likelihoods = new double[CUTOFF + 1];
        for (int photons = 0; photons <= CUTOFF; photons++) {
            for (int k = counts.length - 1; k >= 0; k--) {
                likelihoods[photons] += counts[k] * readout(detector, reading, k);
                counts[k] = counts[k] * (1 - seen) + (k == 0 ? 0 : counts[k - 1] * seen);
            }
        }
        return likelihoods;
    }

    private static double readout(Detector detector, int reading, int count) {
        if (detector.bins() != null) {
            double onto = 0;
            for (int k = 0; k <= reading; k++) {
                onto += Math.pow(-1, k) * Reading.binomial(reading, k) * Math.pow(reading - k, count);
            }
            return Reading.binomial(detector.bins(), reading) * onto / Math.pow(detector.bins(), count);
        }
        if (!detector.response().isEmpty()) {
            return detector.response().get(reading).get(Math.min(count, 3));
        }
        return count == reading || (count > reading && Objects.equals(detector.resolution(), reading)) ? 1 : 0;
    }

    private static double trace(ComplexMatrix matrix) {
        return IntStream.range(0, matrix.size())
                .mapToDouble(n -> matrix.get(n, n).re())
                .sum();
    }

    /** By matrices, and a scan over z. */
    private static double nonlinearSqueezing(ComplexMatrix rho) {
        ComplexMatrix x = ComplexMatrix.of(
                rho.size(), (j, k) -> Complex.of(Math.abs(j - k) == 1 ? Math.sqrt(Math.max(j, k) / 2.0) : 0));
        ComplexMatrix p = ComplexMatrix.of(
                rho.size(), (j, k) -> x.get(j, k).times(Complex.I).times(j - k));
        ComplexMatrix square = x.times(x);
        double norm = trace(rho);
        double meanP = trace(rho.times(p)) / norm;
        double meanSquare = trace(rho.times(square)) / norm;
        double pp = trace(rho.times(p).times(p)) / norm;
        double mixed = trace(rho.times(p).times(square)) / norm;
        double fourth = trace(rho.times(square).times(square)) / norm;
        return IntStream.rangeClosed(-40_000, 40_000)
                .mapToDouble(step -> step * 1e-4)
                .map(z -> (pp - 2 * z * mixed + z * z * fourth - Math.pow(meanP - z * meanSquare, 2))
                        / (1.5 * Math.pow(Math.abs(z) / 2, 2 / 3.0)))
                .min()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 0.35496", "1, 0.5, 0", "2, 1, 0.54753"})
    void negativityOfFockStates(int photons, double transmission, double expected) {
        Setup setup = States.twoModeSqueezed(0.5).withDisplacements(List.of(new Complex(6, -9), Complex.ZERO));

        HeraldedSignal signal = simulator.herald(
                setup, DetectionPattern.of(photons), new Imperfections(new Loss(transmission, 1), List.of()));

        assertEquals(expected, signal.wignerNegativity(), 1e-4);
    }

    /** ⟨n|D(α)|n⟩ is exp(−|α|²/2) L_n(|α|²). At 50 photons the finite sum cancels, and the density matrix takes over. */
    @ParameterizedTest
    @ValueSource(ints = {1, 8, 50})
    void effectiveSqueezingOfFockStates(int photons) {
        double area = 2 * Math.PI;
        double previous = 0;
        double laguerre = 1;
        for (int n = 0; n < photons; n++) {
            double next = ((2 * n + 1 - area) * laguerre - n * previous) / (n + 1);
            previous = laguerre;
            laguerre = next;
        }

        HeraldedSignal signal =
                simulator.herald(States.twoModeSqueezed(1.5), DetectionPattern.of(photons), Imperfections.NONE);

        assertEquals(
                -10 * Math.log10(1 - 2 * Math.log(Math.abs(laguerre)) / area),
                signal.effectiveSqueezingDb(Lattice.QUBIT),
                1e-7);
    }

    @Test
    void theVacuumIsTheBenchmarkOfEveryFigure() {
        HeraldedSignal vacuum = simulator.herald(
                States.setup(ComplexMatrix.of(1, (j, k) -> Complex.ZERO)), DetectionPattern.of(), Imperfections.NONE);

        assertEquals(0, vacuum.effectiveSqueezingDb(Lattice.QUNAUGHT), 1e-12);
        assertEquals(1, vacuum.nonlinearSqueezing(), 1e-12);
        assertEquals(0, vacuum.wignerNegativity(), 1e-9);
    }

    /** Loss that is the same on every path commutes with the mesh, but not with the displacements. */
    @Test
    void lossInOneCellIsLossBehindIt() {
        Setup plain = States.setup(States.random(2, 0.6, random));
        List<Complex> by = List.of(new Complex(0.3, 0.1), new Complex(-0.2, 0.5));
        FockState target = States.anyTarget(1, 3, random);
        Loss inside = Loss.NONE.withCellTransmission(0.9).withInputTransmissions(List.of(0.9, 0.9));

        Performance actual = simulator.replay(plain.withDisplacements(by), DetectionPattern.of(2), target, inside);
        Performance expected = simulator.replay(
                plain.withDisplacements(
                        by.stream().map(alpha -> alpha.times(1 / 0.9)).toList()),
                DetectionPattern.of(2),
                target,
                new Loss(0.81, 0.81));

        assertEquals(expected.probability(), actual.probability(), 1e-14);
        assertEquals(expected.fidelity(), actual.fidelity(), 1e-13);
    }

    /** A lossy input is a splitter into a further mode that nobody looks at. */
    @Test
    void unequalLossIsASplitterIntoAnUnwatchedMode() {
        List<Squeezer> squeezers = List.of(new Squeezer(0.7), new Squeezer(0.5), new Squeezer(0));
        List<Double> phases = List.of(0.0, 0.0, 0.0);
        CellPhases mixer = new CellPhases(0, 1.1, 0.4);
        CellPhases tap = new CellPhases(1, 2 * Math.asin(Math.sqrt(0.7)), 0);
        CellPhases samePhase = new CellPhases(1, Math.PI, (tap.internal() - Math.PI) / 2);
        FockState target = States.anyTarget(1, 3, random);
        DetectionPattern two = DetectionPattern.of(2);

        Performance expected =
                simulator.replay(new ChipState(squeezers, phases, List.of(tap, mixer), phases), two, target, Loss.NONE);
        Performance actual = simulator.replay(
                new ChipState(squeezers, phases, List.of(samePhase, mixer), phases),
                two,
                target,
                Loss.NONE.withInputTransmissions(List.of(1.0, 0.7)));

        assertEquals(expected.probability(), actual.probability(), 1e-14);
        assertEquals(expected.fidelity(), actual.fidelity(), 1e-13);
    }

    @Test
    void aReadingThatTheDetectorLacksIsRefused() {
        Imperfections clicks = new Imperfections(
                Loss.NONE, List.of(Detector.builder().resolution(1).build()));

        assertThrows(
                InvalidInputException.class,
                () -> simulator.herald(States.twoModeSqueezed(1), DetectionPattern.of(2), clicks));
    }
}
