package org.herald.optimizer.control;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.herald.api.optics.DetectionPattern;

/**
 * The moments' Jacobian by a straight-line program. Let h_e(n) sum over the ways to form e pairs among the photons n. A
 * further photon at detector i stays single or joins one at j, so h_e(n + e_i) = h_e(n) + Σ_j n_j C_ij h_{e−1}(n − e_j).
 * The derivative of h_e(n) in C_ij is a multiple of h_{e−1}(n − e_i − e_j), so all entries come from one table.
 *
 * <p>With displacements e counts photons, a pair takes two of them, and the further photon may also take its detector's
 * mean, which adds β_i h_{e−1}(n). The derivative in β_i is n_i h_{e−1}(n − e_i).
 */
final class MomentRecurrence {
    private static final int ONE = 0;
    private static final int ZERO = 2;

    private final ControlVariables unknowns;

    /** A table starts with its two constants, then every multiple of every variable up to this one, then the cells. */
    private final int mostMultiple;

    private final int firstCell;
    /** The degree of a pair. */
    private final int pairDegree;

    private final int[] jacobianCells;
    private final double[] jacobianFactors;
    /** For each cell: where its h_e(n) is, its number of products, and where each product's two factors are. */
    private int[] code = new int[64];

    private int codeLength;
    private int tableLength;

    MomentRecurrence(DetectionPattern pattern, ControlVariables unknowns, List<Integer> degrees) {
        this.unknowns = unknowns;
        this.pairDegree = unknowns.isDisplaced() ? 2 : 1;

        this.mostMultiple = Collections.max(pattern.counts());
        this.firstCell = ZERO + 2 + 2 * mostMultiple * unknowns.count();
        this.tableLength = firstCell;
        this.jacobianCells = new int[degrees.size() * unknowns.count()];
        this.jacobianFactors = new double[jacobianCells.length];
        Map<Long, Integer> known = new HashMap<>();
        for (int at = 0; at < jacobianCells.length; at++) {
            int degree = degrees.get(at / unknowns.count());
            ControlVariables.Entry entry = unknowns.entry(at % unknowns.count());
            int[] photons = new int[pattern.detectors()];
            Arrays.setAll(photons, pattern::count);
            double ways = photons[entry.row()]--;
            if (!entry.isMean()) {
                ways *= photons[entry.column()]-- * (entry.row() == entry.column() ? 0.5 : 1);
            }
            int total = Arrays.stream(photons).sum();
            jacobianCells[at] = cellOf(photons, total, degree - unknowns.weight(at % unknowns.count()), known);
            jacobianFactors[at] = ways / Moments.terms(pattern.photons(), degree, unknowns.isDisplaced());
        }
    }

    private int cellOf(int[] photons, int total, int degree, Map<Long, Integer> known) {
        if (degree <= 0 || 2 * degree > pairDegree * total) {
            return degree == 0 ? ONE : ZERO;
        }
        long key = degree;
        for (int count : photons) {
            key = key * (mostMultiple + 1) + count;
        }
        Integer cell = known.get(key);
        if (cell == null) {
            cell = define(photons, total, degree, known);
            known.put(key, cell);
        }
        return cell;
    }

    /** Empties the last detector first: in a sorted pattern it has the fewest photons, which keeps the table small. */
    private int define(int[] photons, int total, int degree, Map<Long, Integer> known) {
        int last = photons.length - 1;
        while (photons[last] == 0) {
            last--;
        }
        photons[last]--;
        int[] instruction = new int[4 + 2 * photons.length];
        instruction[0] = cellOf(photons, total - 1, degree, known);
        int length = 2;
        if (unknowns.isDisplaced()) {
            instruction[length++] = multiplePosition(unknowns.meanIndex(last), 1);
            instruction[length++] = cellOf(photons, total - 1, degree - 1, known);
            instruction[1]++;
        }
        for (int other = 0; other <= last && degree >= pairDegree; other++) {
            if (photons[other] > 0) {
                instruction[length++] = multiplePosition(unknowns.indexOf(last, other), photons[other]--);
                instruction[length++] = cellOf(photons, total - 2, degree - pairDegree, known);
                instruction[1]++;
                photons[other]++;
            }
        }
        photons[last]++;
        if (codeLength + length > code.length) {
            code = Arrays.copyOf(code, 2 * code.length);
        }
        System.arraycopy(instruction, 0, code, codeLength, length);
        codeLength += length;
        tableLength += 2;
        return tableLength - 2;
    }

    private int multiplePosition(int variable, int multiple) {
        return ZERO + 2 * (variable * mostMultiple + multiple);
    }

    double[] newTable() {
        double[] table = new double[tableLength];
        table[ONE] = 1;
        return table;
    }

    /** Overwrites the Jacobian, row by row. */
    void differentiate(double[] x, double[] table, double[] jacobian) {
        fillMultiples(x, table);
        fillCells(table);
        for (int entry = 0; entry < jacobianCells.length; entry++) {
            jacobian[2 * entry] = jacobianFactors[entry] * table[jacobianCells[entry]];
            jacobian[2 * entry + 1] = jacobianFactors[entry] * table[jacobianCells[entry] + 1];
        }
    }

    private void fillMultiples(double[] x, double[] table) {
        for (int to = ZERO + 2, from = 0; to < firstCell; from += 2) {
            for (int multiple = 1; multiple <= mostMultiple; multiple++, to += 2) {
                table[to] = multiple * x[from];
                table[to + 1] = multiple * x[from + 1];
            }
        }
    }

    private void fillCells(double[] table) {
        int[] program = code;
        for (int cell = firstCell, at = 0; cell < table.length; cell += 2) {
            double re = table[program[at]];
            double im = table[program[at] + 1];
            int products = program[at + 1];
            at += 2;
            do {
                int left = program[at];
                int right = program[at + 1];
                re += table[left] * table[right] - table[left + 1] * table[right + 1];
                im += table[left] * table[right + 1] + table[left + 1] * table[right];
                at += 2;
            } while (--products > 0);
            table[cell] = re;
            table[cell + 1] = im;
        }
    }
}
