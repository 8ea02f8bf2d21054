package org.herald.solver.program;

import java.util.Arrays;
import java.util.List;
import org.herald.api.InvalidInputException;
import org.herald.api.solver.StraightLineProgram;

/**
 * A straight-line program in flat arrays. Nodes are numbered: 0, 1, the inputs, then the sums. Each sum adds its products
 * and then its multiples. Immutable.
 */
public final class CompiledProgram {
    public static final int ZERO = 0;
    public static final int ONE = 1;
    static final int FIRST_INPUT = 2;
    /** A double-double complex number: the high and low parts of its real part, then those of its imaginary part. */
    static final int PRECISE_WIDTH = 4;

    final int inputs;
    /** For each sum, the number of products in it and in all earlier sums. */
    final int[] productEnds;
    /** Two nodes for each product. */
    final int[] factors;

    final int[] multipleEnds;
    final int[] operands;
    /** A double-double number for each multiple. */
    final double[] coefficients;

    final int[] outputs;

    CompiledProgram(
            int inputs,
            int[] productEnds,
            int[] factors,
            int[] multipleEnds,
            int[] operands,
            double[] coefficients,
            int[] outputs) {
        this.inputs = inputs;
        this.productEnds = productEnds;
        this.factors = factors;
        this.multipleEnds = multipleEnds;
        this.operands = operands;
        this.coefficients = coefficients;
        this.outputs = outputs;
    }

    /** A caller's program, which must have this shape. */
    public static CompiledProgram of(StraightLineProgram program, int inputs, int outputs) {
        if (program.inputCount() != inputs || program.outputs().size() != outputs) {
            throw new InvalidInputException("the straight-line program has " + program.inputCount() + " inputs and "
                    + program.outputs().size() + " outputs, but the equations need " + inputs + " and " + outputs);
        }
        ProgramBuilder builder = new ProgramBuilder(inputs);
        int[] nodes = new int[1 + inputs + program.sums().size()];
        int known = 0;
        for (; known <= inputs; known++) {
            nodes[known] = ONE + known;
        }
        for (List<StraightLineProgram.Summand> sum : program.sums()) {
            for (StraightLineProgram.Summand summand : sum) {
                if (summand instanceof StraightLineProgram.Product product) {
                    builder.addProduct(
                            nodes[product.left().index()], nodes[product.right().index()]);
                } else if (summand instanceof StraightLineProgram.Multiple multiple) {
                    builder.addMultiple(nodes[multiple.node().index()], multiple.factor());
                }
            }
            nodes[known++] = builder.endSum();
        }
        int[] results = new int[outputs];
        Arrays.setAll(results, k -> nodes[program.outputs().get(k).index()]);
        return builder.build(results);
    }

    public int inputCount() {
        return inputs;
    }

    public int outputCount() {
        return outputs.length;
    }

    /** The program without the work that only its later outputs need. */
    public CompiledProgram firstOutputs(int count) {
        ProgramBuilder builder = new ProgramBuilder(inputs);
        return builder.build(builder.call(this, builder.inputs(0, inputs), count));
    }

    int firstSum() {
        return FIRST_INPUT + inputs;
    }

    int sumCount() {
        return productEnds.length;
    }

    int nodeCount() {
        return firstSum() + sumCount();
    }

    int firstProduct(int sum) {
        return sum == 0 ? 0 : productEnds[sum - 1];
    }

    int firstMultiple(int sum) {
        return sum == 0 ? 0 : multipleEnds[sum - 1];
    }

    /** Which nodes the first {@code count} outputs depend on. */
    boolean[] nodesNeededFor(int count) {
        boolean[] needed = new boolean[nodeCount()];
        for (int k = 0; k < count; k++) {
            needed[outputs[k]] = true;
        }
        for (int sum = sumCount() - 1; sum >= 0; sum--) {
            if (needed[firstSum() + sum]) {
                for (int k = 2 * firstProduct(sum); k < 2 * productEnds[sum]; k++) {
                    needed[factors[k]] = true;
                }
                for (int k = firstMultiple(sum); k < multipleEnds[sum]; k++) {
                    needed[operands[k]] = true;
                }
            }
        }
        return needed;
    }
}
