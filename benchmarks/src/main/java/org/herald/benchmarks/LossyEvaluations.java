package org.herald.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.herald.api.hardware.Imperfections;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.Detector;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Lattice;
import org.herald.api.optics.Loss;
import org.herald.api.optics.MeshLayout;
import org.herald.exporter.DefaultHardwareExporter;
import org.herald.optimizer.lossy.AllowedOptics;
import org.herald.optimizer.lossy.CircuitModel;
import org.herald.optimizer.lossy.LossyExperiment;
import org.herald.optimizer.lossy.LossyModel;
import org.herald.optimizer.lossy.PatternModels;
import org.herald.optimizer.lossy.Requirement;

/** One evaluation of the lossy model, with the gradients of both the probability and the quality. */
final class LossyEvaluations {
    private static final Loss LOSS = new Loss(0.95, 0.9);
    private static final long ROUND_NANOS = 100_000_000;
    private static final int ROUNDS = 5;

    /** @param seconds of the thread's CPU time */
    record Row(String label, int coordinates, double seconds) {}

    private record Case(String label, DetectionPattern pattern, LossyExperiment experiment) {}

    private LossyEvaluations() {}

    static List<Row> measure() {
        List<Case> cases = new ArrayList<>();
        for (int[] counts : new int[][] {
            {2, 2}, {3, 3}, {4, 4}, {6, 6}, {8, 8}, {12}, {4, 4, 4}, {3, 3, 3, 3},
        }) {
            cases.add(fidelity("", LOSS, Detector.PERFECT, counts));
        }
        cases.add(fidelity(", loss in the mesh", LOSS.withCellTransmission(0.99), Detector.PERFECT, 3, 3));
        cases.add(fidelity(
                ", dark counts", LOSS, Detector.builder().darkCounts(1e-4).build(), 3, 3));
        cases.add(fidelity(
                ", resolution 3", LOSS, Detector.builder().resolution(3).build(), 3, 3));
        cases.add(fidelity(", 16 bins", LOSS, Detector.builder().bins(16).build(), 3, 3));
        cases.add(new Case(
                "(3,3,3), effective squeezing",
                DetectionPattern.of(3, 3, 3),
                new LossyExperiment(
                        new FigureOfMerit.EffectiveSqueezing(Lattice.QUNAUGHT),
                        new Imperfections(LOSS, List.of()),
                        LossyExperiment.EXACT)));
        // The first pass has every shape compiled, as a search would.
        cases.forEach(LossyEvaluations::measure);
        return cases.stream().map(LossyEvaluations::measure).toList();
    }

    /** To the balanced state of as many photons as the pattern counts. */
    private static Case fidelity(String remark, Loss loss, Detector detector, int... counts) {
        DetectionPattern pattern = DetectionPattern.of(counts);
        FockState target = FockState.of(IntStream.rangeClosed(0, pattern.photons())
                .mapToDouble(photons -> 1 - photons % 2)
                .toArray());
        Imperfections lab = new Imperfections(loss, List.of(detector));
        return new Case(
                pattern + remark,
                pattern,
                new LossyExperiment(new FigureOfMerit.Fidelity(target), lab, LossyExperiment.EXACT));
    }

    private static Row measure(Case measured) {
        AllowedOptics source =
                new AllowedOptics(1.4, false, a -> new DefaultHardwareExporter().decompose(a, MeshLayout.CLEMENTS));
        LossyModel model = new LossyModel(
                CircuitModel.of(measured.experiment, source, measured.pattern.detectors()),
                new PatternModels(measured.experiment),
                List.of(measured.pattern),
                new Requirement.Floor(0.3),
                false);
        double[] point = model.randomPoint(new SplittableRandom(1));
        double[] gradient = new double[point.length];
        double[] shortfall = new double[1];
        double[] none = {0};
        double[] one = {1};
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        double[] seconds = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            long start = clock.getCurrentThreadCpuTime();
            long count = 0;
            for (; clock.getCurrentThreadCpuTime() - start < ROUND_NANOS; count += 10) {
                for (int repeat = 0; repeat < 10; repeat++) {
                    double objective = model.evaluate(point, shortfall);
                    model.differentiate(1, none, gradient);
                    model.differentiate(0, one, gradient);
                    if (!Double.isFinite(objective + gradient[0])) {
                        throw new IllegalStateException(measured.label + " has no value at the measured point");
                    }
                }
            }
            seconds[round] = (clock.getCurrentThreadCpuTime() - start) / 1e9 / count;
        }
        Arrays.sort(seconds);
        return new Row(measured.label, point.length, seconds[ROUNDS / 2]);
    }
}
