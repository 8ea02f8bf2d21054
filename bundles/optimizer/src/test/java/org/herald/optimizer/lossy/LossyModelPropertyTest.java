package org.herald.optimizer.lossy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.hardware.Imperfections;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.Detector;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Loss;
import org.herald.api.optics.MeshLayout;
import org.herald.api.optics.Performance;
import org.herald.api.optics.Setup;
import org.herald.exporter.DefaultHardwareExporter;
import org.herald.linalg.Vectors;
import org.herald.optimizer.search.MultiStart;
import org.herald.simulator.FockSimulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LossyModelPropertyTest {
    static LongStream seeds() {
        return LongStream.range(0, 60);
    }

    static LongStream fewSeeds() {
        return LongStream.range(0, 20);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void gradientsAgreeWithFiniteDifferences(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        RandomLab lab = new RandomLab(random);
        int signals = random.nextInt(5) == 0 ? 2 : 1;
        int detectors = random.nextInt(0, 3);
        Imperfections imperfections = lab.imperfections(signals, detectors, random.nextBoolean());
        LossyExperiment experiment = new LossyExperiment(lab.figure(signals), imperfections, LossyExperiment.EXACT);
        List<DetectionPattern> patterns = Stream.generate(() -> lab.pattern(imperfections, detectors, 3))
                .limit(random.nextInt(1, 4))
                .distinct()
                .toList();
        LossyModel model = new LossyModel(
                CircuitModel.of(experiment, lab.source(1.3, lab.layout()), detectors),
                new PatternModels(experiment),
                patterns,
                random.nextBoolean() ? new Requirement.Floor(0.3) : new Requirement.Rate(0.01),
                random.nextBoolean());
        double[] point = MultiStart.shaken(model.randomPoint(random), random, 0.05);
        double[] weights = random.doubles(model.constraints().count(), -1, 1).toArray();
        double[] gradient = new double[point.length];
        assertTrue(Double.isFinite(lagrangian(model, point, weights)));
        model.differentiate(0.7, weights, gradient);

        for (int at = 0; at < point.length; at++) {
            double step = 1e-5;
            double slope =
                    (8 * difference(model, point, weights, at, step) - difference(model, point, weights, at, 2 * step))
                            / (12 * step);
            assertEquals(
                    slope,
                    gradient[at],
                    1e-6 * (1 + Vectors.maxAbs(gradient)),
                    "coordinate " + at + " of " + experiment);
        }
    }

    private static double difference(LossyModel model, double[] point, double[] weights, int at, double step) {
        double[] moved = point.clone();
        moved[at] = point[at] + step;
        double above = lagrangian(model, moved, weights);
        moved[at] = point[at] - step;
        return above - lagrangian(model, moved, weights);
    }

    private static double lagrangian(LossyModel model, double[] point, double[] weights) {
        double[] constraints = new double[weights.length];
        return 0.7 * model.evaluate(point, constraints) + Vectors.dot(weights, constraints);
    }

    /** The light is weak, so that the truncation costs less than the tolerance. */
    @ParameterizedTest
    @MethodSource("fewSeeds")
    void theModelAgreesWithABruteForceFockSimulation(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        RandomLab lab = new RandomLab(random);
        int detectors = random.nextInt(4) == 0 ? 2 : 1;
        Imperfections imperfections = lab.imperfections(1, detectors, detectors == 1 && random.nextBoolean());
        LossyExperiment experiment = new LossyExperiment(lab.figure(1), imperfections, LossyExperiment.EXACT);
        CircuitModel circuit =
                CircuitModel.of(experiment, lab.source(detectors == 1 ? 0.25 : 0.15, lab.layout()), detectors);
        double[] point = circuit.randomPoint(random);
        int ofChart = circuit.dimension() - (circuit.setupAt(point).isDisplaced() ? 2 * circuit.modes() : 0);
        for (int at = ofChart; at < point.length; at++) {
            point[at] = random.nextDouble(-0.25, 0.25);
        }
        DetectionPattern pattern = lab.pattern(imperfections, detectors, 2);
        double rotation = random.nextDouble(2 * Math.PI);

        PatternFigures modelled = new PatternModels(experiment).figuresOf(circuit, point, pattern, rotation);
        FockSpaceSimulation exact = new FockSpaceSimulation(
                circuit.setupAt(point), pattern, imperfections, detectors == 1 ? 26 : 19, rotation);

        FigureOfMerit figure = experiment.figure();
        double expected = figure instanceof FigureOfMerit.Fidelity fidelity
                ? exact.fidelity(fidelity.target())
                : figure instanceof FigureOfMerit.EffectiveSqueezing grid
                        ? exact.effectiveSqueezingDb(grid.lattice().stabiliserAbsSquared())
                        : exact.nonlinearSqueezing();
        assertEquals(1, modelled.probability() / exact.probability(), 1e-7, experiment.toString());
        assertEquals(expected, experiment.quality().figureOf(modelled.defect()), 1e-5, experiment.toString());
    }

    /** Strong light, wider chips and several signal modes, which are beyond brute force. */
    @ParameterizedTest
    @MethodSource("seeds")
    void theModelAgreesWithTheSimulator(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        RandomLab lab = new RandomLab(random);
        int signals = random.nextInt(4) == 0 ? 2 : 1;
        int detectors = random.nextInt(1, 4);
        MeshLayout layout = lab.layout();
        Imperfections imperfections =
                lab.onChip(lab.imperfections(signals, detectors, random.nextBoolean()), layout, signals + detectors);
        LossyExperiment experiment = new LossyExperiment(lab.figure(signals), imperfections, LossyExperiment.EXACT);
        CircuitModel circuit = CircuitModel.of(experiment, lab.source(2, layout), detectors);
        double[] point = MultiStart.shaken(circuit.randomPoint(random), random, experiment.losesInMesh() ? 1 : 0.1);
        DetectionPattern pattern = lab.pattern(imperfections, detectors, detectors == 1 ? 8 : 2);
        double rotation = random.nextDouble(2 * Math.PI);
        PatternModels detection = new PatternModels(experiment);
        PatternFigures modelled = detection.figuresOf(circuit, point, pattern, rotation);

        Setup setup = circuit.setupAt(point);
        Performance replayed = new FockSimulator()
                .herald(setup, pattern, imperfections)
                .corrected(rotation)
                .performance(experiment.figure());
        double figure = experiment.figure().of(replayed);
        for (PatternFigures same : List.of(
                modelled,
                detection.figuresOf(setup, pattern, rotation),
                detection.figuresOf(circuit, circuit.pointOf(setup), pattern, rotation))) {
            assertEquals(1, same.probability() / replayed.probability(), 1e-7, experiment.toString());
            assertEquals(figure, experiment.quality().figureOf(same.defect()), 1e-7 * Math.max(1, Math.abs(figure)));
        }
    }

    /** On one arm of a two-mode squeezed vacuum the photon numbers are thermal, so each reading has a plain sum. */
    @Test
    void manyBinsKeepTheirDigits() {
        for (int bins : new int[] {3, 8, 12, 16, 64, 1024}) {
            for (int fired = 0; fired <= Math.min(bins, 6); fired++) {
                for (double tanh : new double[] {0.5, 0.9}) {
                    Detector array =
                            Detector.builder().bins(bins).darkCounts(1e-3).build();
                    double[] chances = FockSpaceSimulation.chances(array, 1, fired, 150);
                    double expected = 0;
                    for (int photons = 0; photons < chances.length; photons++) {
                        expected += (1 - tanh * tanh) * Math.pow(tanh, 2 * photons) * chances[photons];
                    }
                    assertEquals(
                            1, twinBeams(tanh, array, fired).probability() / expected, 1e-9, fired + " of " + bins);
                }
            }
        }
    }

    @Test
    void aReadingThatIsLostInRoundingHasNoFigures() {
        Detector saturating = Detector.builder().resolution(3).build();

        assertEquals(1, twinBeams(0.1, saturating, 3).probability() / 1e-6, 1e-8);
        assertFalse(Double.isFinite(twinBeams(0.01, saturating, 3).defect()));
    }

    private static PatternFigures twinBeams(double tanh, Detector detector, int reading) {
        Setup setup = new DefaultHardwareExporter()
                .decompose(
                        ComplexMatrix.of(2, (row, column) -> Complex.of(row == column ? 0 : tanh)),
                        MeshLayout.CLEMENTS);
        double[] amplitudes = new double[reading + 1];
        amplitudes[reading] = 1;
        LossyExperiment experiment = new LossyExperiment(
                new FigureOfMerit.Fidelity(FockState.of(amplitudes)),
                new Imperfections(Loss.NONE, List.of(detector)),
                LossyExperiment.EXACT);
        return new PatternModels(experiment).figuresOf(setup, DetectionPattern.of(reading), 0);
    }
}
