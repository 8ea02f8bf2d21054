package org.herald.api.hardware;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.Detector;
import org.herald.api.optics.Loss;
import org.herald.api.optics.Mesh;
import org.herald.api.optics.MeshElement;

/**
 * All that sets a lab's experiment apart from the ideal one, noise aside.
 *
 * @param detectors none for perfect counters, one for all alike, or one for each heralding mode in order
 * @param chipCells the cells of the chip on whose first modes the set-up stands, in the order of
 *     {@link CellPosition#of}. Those that the set-up leaves idle pass light straight on, and lose as much as any other.
 *     Empty where the set-up's own elements are all there is
 */
public record Imperfections(Loss loss, List<Detector> detectors, List<CellPosition> chipCells) {
    public static final Imperfections NONE = new Imperfections(Loss.NONE, List.of());

    public Imperfections {
        Limits.require("the number of detectors", detectors.size(), Limits.MODES);
        detectors = List.copyOf(detectors);
        chipCells = List.copyOf(chipCells);
    }

    /** Without a chip. */
    public Imperfections(Loss loss, List<Detector> detectors) {
        this(loss, detectors, List.of());
    }

    public Imperfections withLoss(Loss value) {
        return new Imperfections(value, detectors, chipCells);
    }

    /**
     * The detector on a heralding mode, counted from the first of them.
     *
     * @throws InvalidInputException if several are listed, but not as many as that
     */
    public Detector detector(int index) {
        if (detectors.size() <= 1) {
            return detectors.isEmpty() ? Detector.PERFECT : detectors.get(0);
        }
        if (index >= detectors.size()) {
            throw new InvalidInputException(
                    "detector lists " + detectors.size() + " detectors, but the set-up needs " + (index + 1));
        }
        return detectors.get(index);
    }

    /** Whether no light is lost, and every detector is a perfect counter. */
    public boolean isPerfect() {
        return loss.signalTransmission() == 1
                && loss.heraldTransmission() == 1
                && loss.cellTransmission() == 1
                && loss.inputTransmissions().stream().allMatch(share -> share == 1)
                && loss.outputTransmissions().stream().allMatch(share -> share == 1)
                && detectors.stream().allMatch(Detector.PERFECT::equals);
    }

    /** Whether each detector can show its count. */
    public boolean canRead(DetectionPattern pattern) {
        for (int index = 0; index < pattern.detectors(); index++) {
            if (!detector(index).canRead(pattern.count(index))) {
                return false;
            }
        }
        return true;
    }

    /**
     * Where a mesh loses light. On a chip, each element takes the first cell of its modes behind the elements before it.
     *
     * @throws InvalidInputException if cells lose light and the mesh does not fit the chip's
     */
    public MeshLoss along(Mesh mesh) {
        double[] kept = new double[mesh.modes()];
        Arrays.setAll(kept, loss::inputTransmission);
        int[] firstFree = new int[mesh.modes()];
        List<Double> upper = new ArrayList<>();
        List<Double> lower = new ArrayList<>();
        for (MeshElement element : mesh.elements()) {
            int mode = element.mode();
            int column = Math.max(firstFree[mode], firstFree[mode + 1]);
            column += (column + mode) % 2;
            if (!chipCells.isEmpty()
                    && loss.cellTransmission() < 1
                    && !chipCells.contains(new CellPosition(column, mode))) {
                throw new InvalidInputException("the mesh does not fit the chip's cells, and with cellTransmission"
                        + " another mesh loses other light; design again with the profile's layout");
            }
            upper.add(kept[mode] * idle(mode, firstFree[mode], column) * loss.cellTransmission());
            lower.add(kept[mode + 1] * idle(mode + 1, firstFree[mode + 1], column) * loss.cellTransmission());
            Arrays.fill(kept, mode, mode + 2, 1);
            Arrays.fill(firstFree, mode, mode + 2, column + 1);
        }
        Arrays.setAll(kept, mode -> kept[mode] * idle(mode, firstFree[mode], Integer.MAX_VALUE));
        return new MeshLoss(upper, lower, Arrays.stream(kept).boxed().toList());
    }

    /** What a mode keeps in the chip's cells from one column up to, and without, another. */
    private double idle(int mode, int from, int to) {
        if (loss.cellTransmission() == 1) {
            return 1;
        }
        long cells = chipCells.stream()
                .filter(cell -> cell.column() >= from && cell.column() < to)
                .filter(cell -> cell.mode() == mode || cell.mode() + 1 == mode)
                .count();
        return Math.pow(loss.cellTransmission(), (double) cells);
    }
}
