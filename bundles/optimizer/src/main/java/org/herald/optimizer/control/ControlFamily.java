package org.herald.optimizer.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.solver.Coefficient;
import org.herald.api.solver.PolynomialFamily;
import org.herald.api.solver.StraightLineProgram;
import org.herald.api.solver.StraightLineProgram.Node;
import org.herald.api.solver.StraightLineProgram.Summand;
import org.jspecify.annotations.Nullable;

/**
 * The equations m_e(C) = p_e of one pattern, with the wanted moments p as parameters. With fewer dimensions than the
 * pattern has variables, C is confined to a fixed generic affine subspace, which meets every larger set of solutions in
 * points. Thread-safe.
 *
 * <p>The moments are m_e(C) = d_{N−2e}(C) / d_{N−2e}(all ones), and with displacements m_e(C, β) = d_{N−e}(C, β) /
 * binomial(N, e). The solver runs the program. The evaluator is for single points; it takes the values from the Jacobian
 * by Euler's identity, since m_e is homogeneous in the variables' weights.
 */
public final class ControlFamily implements PolynomialFamily {
    /** The shipped start roots of rank-deficient patterns lie in the subspaces that this seed draws. */
    private static final long SUBSPACE_SEED = 1;

    private final MomentRecurrence polynomials;
    private final DetectionPattern pattern;
    private final ControlVariables variables;
    private final List<Integer> degrees;
    private final double[] inverseDegrees;
    private final double[] weights;
    private final int entries;
    private final int dimensions;
    /** For each entry of C past the free ones: its coefficient on each free one, then a constant. */
    private final double[] subspace;

    private @Nullable StraightLineProgram program;

    ControlFamily(DetectionPattern pattern, ControlVariables variables, List<Integer> degrees, int dimensions) {
        this.polynomials = new MomentRecurrence(pattern, variables, degrees);
        this.pattern = pattern;
        this.variables = variables;
        this.degrees = List.copyOf(degrees);
        this.inverseDegrees =
                degrees.stream().mapToDouble(degree -> 1.0 / degree).toArray();
        this.weights = IntStream.range(0, 2 * variables.count())
                .mapToDouble(at -> variables.weight(at / 2))
                .toArray();
        this.entries = variables.count();
        this.dimensions = dimensions;
        this.subspace = new double[2 * (entries - dimensions) * (dimensions + 1)];
        Random random = new Random(SUBSPACE_SEED);
        Arrays.setAll(subspace, at -> random.nextGaussian() / 2);
    }

    @Override
    public int variableCount() {
        return dimensions;
    }

    @Override
    public int parameterCount() {
        return degrees.size();
    }

    @Override
    public List<Integer> degrees() {
        return degrees;
    }

    /** All of the pattern's variables at a point of the subspace. */
    public List<Complex> entriesAt(List<Complex> point) {
        if (dimensions == entries) {
            return point;
        }
        double[] all = new double[2 * entries];
        embed(Complex.interleave(point), all);
        return Complex.fromInterleaved(all);
    }

    /** The change of all the pattern's variables for a step within the subspace. */
    List<Complex> directionOf(List<Complex> step) {
        if (dimensions == entries) {
            return step;
        }
        List<Complex> moved = entriesAt(step);
        List<Complex> origin = entriesAt(Collections.nCopies(dimensions, Complex.ZERO));
        return IntStream.range(0, entries)
                .mapToObj(at -> moved.get(at).minus(origin.get(at)))
                .toList();
    }

    @Override
    public synchronized Optional<StraightLineProgram> program() {
        if (program == null) {
            program = write();
        }
        return Optional.of(program);
    }

    private StraightLineProgram write() {
        int rows = degrees.size();
        StraightLineProgram.Builder builder = StraightLineProgram.builder(dimensions + 2 * rows);
        List<Coefficient> basis =
                Complex.fromInterleaved(subspace).stream().map(Coefficient::of).toList();
        List<Node> all = new ArrayList<>();
        for (int entry = 0; entry < entries; entry++) {
            List<Summand> summands = new ArrayList<>();
            for (int k = 0; entry >= dimensions && k <= dimensions; k++) {
                Node node = k < dimensions ? builder.input(k) : StraightLineProgram.ONE;
                summands.add(node.times(basis.get((entry - dimensions) * (dimensions + 1) + k)));
            }
            all.add(entry < dimensions ? builder.input(entry) : builder.sum(summands));
        }
        MomentProgram moments = new MomentProgram(builder, pattern, variables, all, degrees);
        List<Node> full = moments.jacobian();
        Coefficient minus = Coefficient.ONE.negate();
        List<Node> outputs = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            outputs.add(builder.sum(
                    moments.values().get(row).times(Coefficient.ONE),
                    builder.input(dimensions + row).times(minus)));
        }
        for (int at = 0; at < rows * dimensions; at++) {
            int first = at / dimensions * entries;
            List<Summand> summands =
                    new ArrayList<>(List.of(full.get(first + at % dimensions).times(Coefficient.ONE)));
            for (int entry = dimensions; entry < entries; entry++) {
                summands.add(full.get(first + entry)
                        .times(basis.get((entry - dimensions) * (dimensions + 1) + at % dimensions)));
            }
            outputs.add(builder.sum(summands));
        }
        for (int row = 0; row < rows; row++) {
            outputs.add(builder.sum(builder.input(dimensions + rows + row).times(minus)));
        }
        return builder.build(outputs);
    }

    @Override
    public Evaluator newEvaluator() {
        double[] table = polynomials.newTable();
        double[] all = new double[2 * entries];
        double[] fullJacobian = new double[2 * entries * degrees.size()];
        return (x, p, velocity, values, jacobian, rates) -> {
            if (dimensions == entries) {
                polynomials.differentiate(x, table, jacobian);
                fillValues(x, jacobian, values);
            } else {
                embed(x, all);
                polynomials.differentiate(all, table, fullJacobian);
                fillValues(all, fullJacobian, values);
                restrict(fullJacobian, jacobian);
            }
            for (int at = 0; at < p.length; at++) {
                values[at] -= p[at];
                rates[at] = -velocity[at];
            }
        };
    }

    private void fillValues(double[] x, double[] jacobian, double[] values) {
        for (int equation = 0, at = 0; equation < inverseDegrees.length; equation++) {
            double re = 0;
            double im = 0;
            for (int variable = 0; variable < 2 * entries; variable += 2, at += 2) {
                re += weights[variable] * (jacobian[at] * x[variable] - jacobian[at + 1] * x[variable + 1]);
                im += weights[variable] * (jacobian[at] * x[variable + 1] + jacobian[at + 1] * x[variable]);
            }
            values[2 * equation] = re * inverseDegrees[equation];
            values[2 * equation + 1] = im * inverseDegrees[equation];
        }
    }

    private void embed(double[] point, double[] all) {
        System.arraycopy(point, 0, all, 0, 2 * dimensions);
        for (int to = 2 * dimensions, at = 0; to < all.length; to += 2, at += 2) {
            double re = 0;
            double im = 0;
            for (int from = 0; from < 2 * dimensions; from += 2, at += 2) {
                re += subspace[at] * point[from] - subspace[at + 1] * point[from + 1];
                im += subspace[at] * point[from + 1] + subspace[at + 1] * point[from];
            }
            all[to] = re + subspace[at];
            all[to + 1] = im + subspace[at + 1];
        }
    }

    private void restrict(double[] full, double[] jacobian) {
        for (int equation = 0; equation < degrees.size(); equation++) {
            int row = 2 * equation * dimensions;
            System.arraycopy(full, 2 * equation * entries, jacobian, row, 2 * dimensions);
            for (int entry = dimensions, at = 0; entry < entries; entry++, at += 2) {
                int from = 2 * (equation * entries + entry);
                for (int to = row; to < row + 2 * dimensions; to += 2, at += 2) {
                    jacobian[to] += full[from] * subspace[at] - full[from + 1] * subspace[at + 1];
                    jacobian[to + 1] += full[from] * subspace[at + 1] + full[from + 1] * subspace[at];
                }
            }
        }
    }
}
