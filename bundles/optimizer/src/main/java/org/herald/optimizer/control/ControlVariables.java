package org.herald.optimizer.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.optics.DetectionPattern;

/**
 * The entries of B's heralding block C on which a pattern's state depends: every ν_jk, and s_j where n_j is above 1.
 * Immutable.
 */
public final class ControlVariables {
    /** An entry of C, with {@code row ≤ column}. */
    record Entry(int row, int column) {}

    private final DetectionPattern pattern;
    private final List<Entry> entries = new ArrayList<>();
    private final int[][] indices;

    public ControlVariables(DetectionPattern pattern) {
        this.pattern = pattern;
        this.indices = new int[pattern.detectors()][pattern.detectors()];
        for (int row = 0; row < pattern.detectors(); row++) {
            indices[row][row] = -1;
            for (int column = pattern.count(row) > 1 ? row : row + 1; column < pattern.detectors(); column++) {
                indices[row][column] = entries.size();
                indices[column][row] = entries.size();
                entries.add(new Entry(row, column));
            }
        }
    }

    public int count() {
        return entries.size();
    }

    /** Whether a detector counts one photon, so that its s_j changes the probability but not the state. */
    public boolean hasSilentEntries() {
        return pattern.counts().contains(1);
    }

    /** The variable for an entry that is not silent. */
    int indexOf(int row, int column) {
        return indices[row][column];
    }

    Entry entry(int variable) {
        return entries.get(variable);
    }

    /** The B of an unsqueezed single-mode state with these variables; silent entries are 0. */
    public ComplexMatrix toControlMatrix(List<Complex> values) {
        return ComplexMatrix.of(pattern.detectors() + 1, (row, column) -> {
            if (row == 0 || column == 0) {
                return row == column ? Complex.ZERO : Complex.ONE;
            }
            int variable = indices[row - 1][column - 1];
            return variable < 0 ? Complex.ZERO : values.get(variable);
        });
    }

    /** The variables after detector {@code order[j]} has moved to place j. */
    List<Complex> reordered(List<Complex> values, int[] order) {
        Complex[] moved = new Complex[entries.size()];
        Arrays.setAll(
                moved,
                at -> values.get(indices[order[entries.get(at).row()]][
                        order[entries.get(at).column()]]));
        return Arrays.asList(moved);
    }

    /** The reorderings of the detectors that leave the pattern as it is, the identity first. Each maps roots to roots. */
    public List<int[]> mirrorings() {
        List<int[]> orders = new ArrayList<>();
        extend(new int[pattern.detectors()], 0, new BitSet(), orders);
        return orders;
    }

    private void extend(int[] order, int place, BitSet used, List<int[]> orders) {
        if (place == order.length) {
            orders.add(order.clone());
            return;
        }
        for (int detector = 0; detector < order.length; detector++) {
            if (!used.get(detector) && pattern.count(detector) == pattern.count(place)) {
                order[place] = detector;
                used.set(detector);
                extend(order, place + 1, used, orders);
                used.clear(detector);
            }
        }
    }
}
