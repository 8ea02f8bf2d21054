package org.herald.optimizer.lossy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.herald.api.hardware.Imperfections;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.Detector;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.Loss;

/**
 * What is measured, and how the state is judged.
 *
 * @param tolerance the size of the terms that may be left out to save time: several dark counts at once, the far tail
 *     of a target, and further nodes for many bins. {@link #EXACT} leaves out nothing that a double would show
 */
public record LossyExperiment(FigureOfMerit figure, Imperfections imperfections, double tolerance) {
    public static final double EXACT = 1e-13;

    public LossyExperiment withTolerance(double value) {
        return new LossyExperiment(figure, imperfections, value);
    }

    public int signals() {
        return figure.signalModes();
    }

    public FigureModel quality() {
        return FigureModel.of(figure, tolerance > EXACT ? tolerance : EXACT * EXACT);
    }

    /** Whether light is lost before the displacements, so that the mesh matters and not only the state that it makes. */
    public boolean losesInMesh() {
        Loss loss = imperfections.loss();
        return loss.cellTransmission() < 1 || loss.inputTransmissions().stream().anyMatch(share -> share < 1);
    }

    /** Whether two detectors can change places without changing any figure. */
    public boolean areAlike(int first, int second) {
        return !losesInMesh()
                && imperfections.detector(first).equals(imperfections.detector(second))
                && transmission(signals() + first) == transmission(signals() + second);
    }

    double transmission(int mode) {
        return imperfections.loss().outputTransmission(mode, signals());
    }

    boolean isPure(int modes) {
        return !losesInMesh() && IntStream.range(0, modes).allMatch(mode -> transmission(mode) == 1);
    }

    /** Dark counts can stand in for photons that are far rarer than they, so the exact sum keeps much lighter terms. */
    double leastWeight() {
        return tolerance > EXACT ? tolerance : EXACT * EXACT;
    }

    List<List<ReadingTerms.Part>> readings(DetectionPattern pattern) {
        List<List<ReadingTerms.Part>> readings = new ArrayList<>();
        for (int at = 0; at < pattern.detectors(); at++) {
            readings.add(ReadingTerms.of(imperfections.detector(at), pattern.count(at), tolerance));
        }
        return readings;
    }

    /** Of one evaluation of a pattern with its gradients. */
    public EvaluationCost cost(DetectionPattern pattern) {
        FigureModel quality = quality();
        List<List<ReadingTerms.Part>> readings = readings(pattern);
        boolean pure = quality.isProjecting()
                && isPure(signals() + pattern.detectors())
                && imperfections.detectors().stream().allMatch(Detector.PERFECT::equals);
        return Expectations.cost(quality.observables(), signals(), readings, pure, leastWeight())
                .plus(Expectations.cost(
                        List.of(Observable.identity(signals())), signals(), readings, false, leastWeight()));
    }
}
