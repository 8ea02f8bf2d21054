package org.herald.optimizer.control;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.solver.Coefficient;
import org.herald.api.solver.StraightLineProgram;
import org.herald.api.solver.StraightLineProgram.Node;
import org.herald.api.solver.StraightLineProgram.Summand;

/**
 * Writes a pattern's moments and their Jacobian into a straight-line program, which the solver runs on many paths at once.
 *
 * <p>Let g(m) be the coefficient of t^m in exp(½ tᵀCt + βᵀt), which is H_m at z = 0 over m!. Then
 * m_i g(m) = β_i g(m − e_i) + Σ_j C_ij g(m − e_i − e_j), and the coefficient of z^(N − d) in H_n is the sum of
 * n!/(n − m)! · g(m) over |m| = d. A derivative of g(m) is an earlier g. So only one table needs complex products, and
 * it has no index for the power of z; the rest is sums with real weights, which cost a third as much.
 */
final class MomentProgram {
    /** A cell of the table: its counts m, and the node of g(m). */
    private record Cell(int[] counts, Node node) {}

    private final StraightLineProgram.Builder program;
    private final DetectionPattern pattern;
    private final ControlVariables unknowns;
    private final List<Node> entries;
    private final Map<Integer, Node> table = new HashMap<>();
    private final Map<Integer, Node> shares = new HashMap<>();
    private final int[] strides;
    private final BigInteger[][] fallingFactorials;
    private final Node[] values;
    private final Node[] jacobian;

    /**
     * @param entries the nodes of the variables
     * @param degrees of the wanted moments, rising
     */
    MomentProgram(
            StraightLineProgram.Builder program,
            DetectionPattern pattern,
            ControlVariables unknowns,
            List<Node> entries,
            List<Integer> degrees) {
        this.program = program;
        this.pattern = pattern;
        this.unknowns = unknowns;
        this.entries = entries;
        strides = new int[pattern.detectors()];
        fallingFactorials = new BigInteger[strides.length][];
        for (int i = 0; i < strides.length; i++) {
            strides[i] = i == 0 ? 1 : strides[i - 1] * (pattern.count(i - 1) + 1);
            fallingFactorials[i] = fallingFactorials(pattern.count(i), pattern.count(i));
        }
        values = new Node[degrees.size()];
        jacobian = new Node[degrees.size() * entries.size()];
        int photonsPerDegree = unknowns.isDisplaced() ? 1 : 2;
        int most = degrees.isEmpty() ? 0 : photonsPerDegree * degrees.get(degrees.size() - 1);
        // Each layer is summed as soon as it is there, so that few are alive at a time and they stay in the cache.
        for (int photons = 0; photons <= most; photons += photonsPerDegree) {
            List<Cell> layer = new ArrayList<>();
            addCells(new int[strides.length], strides.length - 1, photons, layer);
            for (int row = 0; row < values.length; row++) {
                addSums(layer, photonsPerDegree * degrees.get(row) - photons, row, degrees.get(row));
            }
        }
    }

    List<Node> values() {
        return List.of(values);
    }

    /** Row by row. */
    List<Node> jacobian() {
        return List.of(jacobian);
    }

    /** n!/(n − k)! for k from 0 to {@code most}. */
    private static BigInteger[] fallingFactorials(int n, int most) {
        BigInteger[] products = new BigInteger[most + 1];
        products[0] = BigInteger.ONE;
        for (int k = 1; k <= most; k++) {
            products[k] = products[k - 1].multiply(BigInteger.valueOf(n - k + 1));
        }
        return products;
    }

    private void addCells(int[] counts, int detector, int photons, List<Cell> layer) {
        for (int count = detector == 0 ? photons : 0; count <= Math.min(photons, pattern.count(detector)); count++) {
            counts[detector] = count;
            if (detector == 0) {
                layer.add(new Cell(counts.clone(), define(counts)));
            } else {
                addCells(counts, detector - 1, photons - count, layer);
            }
        }
    }

    /** Takes a photon from a detector that has just one, if there is such, since that saves a product. */
    private Node define(int[] counts) {
        int position = 0;
        int i = -1;
        for (int j = 0; j < counts.length; j++) {
            position += counts[j] * strides[j];
            i = counts[j] == 1 || (counts[j] > 0 && (i < 0 || counts[i] > 1)) ? j : i;
        }
        List<Summand> summands = new ArrayList<>();
        if (i >= 0 && unknowns.isDisplaced()) {
            summands.add(share(unknowns.meanIndex(i), counts[i]).times(cell(position - strides[i])));
        }
        for (int j = 0; i >= 0 && j < counts.length; j++) {
            if (counts[j] > (j == i ? 1 : 0)) {
                summands.add(share(unknowns.indexOf(i, j), counts[i]).times(cell(position - strides[i] - strides[j])));
            }
        }
        Node node = i < 0 ? StraightLineProgram.ONE : program.sum(summands);
        table.put(position, node);
        return node;
    }

    private Node cell(int position) {
        return Objects.requireNonNull(table.get(position));
    }

    private Node share(int variable, int divisor) {
        return shares.computeIfAbsent(
                divisor * entries.size() + variable,
                key -> program.sum(entries.get(variable).times(Coefficient.of(1, divisor))));
    }

    /** The row's value and derivatives that this layer gives, which is so many photons short of the row's own. */
    private void addSums(List<Cell> layer, int shortfall, int row, int degree) {
        if (shortfall < 0 || shortfall > 2) {
            return;
        }
        BigInteger norm = norm(degree);
        if (shortfall == 0) {
            values[row] = weightedSum(layer, new int[strides.length], norm);
        }
        for (int variable = 0; variable < entries.size(); variable++) {
            ControlVariables.Entry entry = unknowns.entry(variable);
            if (shortfall == (entry.isMean() ? 1 : 2)) {
                int[] taken = new int[strides.length];
                taken[entry.row()]++;
                taken[entry.isMean() ? entry.row() : entry.column()] += entry.isMean() ? 0 : 1;
                jacobian[row * entries.size() + variable] =
                        weightedSum(layer, taken, entry.row() == entry.column() ? norm.shiftLeft(1) : norm);
            } else if (shortfall == 0 && jacobian[row * entries.size() + variable] == null) {
                jacobian[row * entries.size() + variable] = program.sum();
            }
        }
    }

    /** The moment's coefficient where every entry of C is 1; with displacements, where every β is 1 and C is 0. */
    private BigInteger norm(int degree) {
        int photons = unknowns.isDisplaced() ? degree : 2 * degree;
        BigInteger orders = fallingFactorials(degree, degree)[degree].shiftLeft(photons - degree);
        return fallingFactorials(pattern.photons(), photons)[photons].divide(orders);
    }

    private Node weightedSum(List<Cell> layer, int[] taken, BigInteger divisor) {
        List<Summand> summands = new ArrayList<>();
        for (Cell cell : layer) {
            BigInteger weight = BigInteger.ONE;
            for (int i = 0; i < taken.length; i++) {
                int count = cell.counts()[i] + taken[i];
                weight = count > pattern.count(i) ? BigInteger.ZERO : weight.multiply(fallingFactorials[i][count]);
            }
            if (weight.signum() > 0) {
                summands.add(cell.node().times(new Coefficient(weight, BigInteger.ZERO, divisor)));
            }
        }
        return program.sum(summands);
    }
}
