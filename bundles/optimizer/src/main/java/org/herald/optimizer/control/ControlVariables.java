package org.herald.optimizer.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.state.BargmannState;

/**
 * The entries of B's heralding block C on which a pattern's state depends: every ν_jk, and s_j where n_j is above 1.
 * With displacements, each detector's β_j follows them. Immutable.
 */
public final class ControlVariables {
    /** An entry of C, with {@code row ≤ column}; or β_row. */
    record Entry(int row, int column) {
        private static final int NONE = -1;

        boolean isMean() {
            return column == NONE;
        }
    }

    private final DetectionPattern pattern;
    private final boolean displaced;
    private final List<Entry> entries = new ArrayList<>();
    private final int[][] indices;

    public ControlVariables(DetectionPattern pattern, boolean displaced) {
        this.displaced = displaced;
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
        for (int row = 0; displaced && row < pattern.detectors(); row++) {
            entries.add(new Entry(row, Entry.NONE));
        }
    }

    public boolean isDisplaced() {
        return displaced;
    }

    /** The control equations: one for each amplitude below the highest that the pattern can herald. */
    public int conditions() {
        return displaced ? pattern.photons() : pattern.photons() / 2;
    }

    /** The degree that a variable adds to a moment. With displacements, degrees count photons and not pairs. */
    int weight(int variable) {
        return displaced && !entries.get(variable).isMean() ? 2 : 1;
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
        return column == Entry.NONE ? meanIndex(row) : indices[row][column];
    }

    int meanIndex(int detector) {
        return entries.size() - pattern.detectors() + detector;
    }

    Entry entry(int variable) {
        return entries.get(variable);
    }

    /** The control of an unsqueezed and undisplaced single-mode state with these variables; silent entries are 0. */
    public BargmannState toControl(List<Complex> values) {
        BargmannState control = BargmannState.of(ComplexMatrix.of(pattern.detectors() + 1, (row, column) -> {
            if (row == 0 || column == 0) {
                return row == column ? Complex.ZERO : Complex.ONE;
            }
            int variable = indices[row - 1][column - 1];
            return variable < 0 ? Complex.ZERO : values.get(variable);
        }));
        return displaced
                ? control.withLinear(mode -> mode == 0 ? Complex.ZERO : values.get(meanIndex(mode - 1)))
                : control;
    }

    /** The most that an entry of (A, b) changes at a damping, if the variables change by these amounts. */
    public double largestDampedChange(List<Complex> changes, List<Double> damping) {
        double largest = 0;
        for (int at = 0; at < entries.size(); at++) {
            Entry entry = entries.get(at);
            double x = damping.get(entry.row()) * (entry.isMean() ? 1 : damping.get(entry.column()));
            largest = Math.max(largest, x * changes.get(at).absSquared());
        }
        return Math.sqrt(largest);
    }

    /** These variables, for the values of others whose detector {@code order[j]} is this pattern's detector j. */
    List<Complex> takenFrom(ControlVariables others, List<Complex> values, int[] order) {
        Complex[] moved = new Complex[entries.size()];
        Arrays.setAll(moved, at -> {
            Entry entry = entries.get(at);
            return values.get(others.indexOf(order[entry.row()], entry.isMean() ? Entry.NONE : order[entry.column()]));
        });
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
