package org.herald.solver.program;

import static org.herald.solver.program.CompiledProgram.FIRST_INPUT;
import static org.herald.solver.program.CompiledProgram.ONE;
import static org.herald.solver.program.CompiledProgram.PRECISE_WIDTH;
import static org.herald.solver.program.CompiledProgram.ZERO;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import org.herald.api.InvalidInputException;
import org.herald.api.solver.Coefficient;

/** Writes a {@link CompiledProgram} one sum after another, leaving out what is zero. For one thread's use. */
public final class ProgramBuilder {
    private static final int EXACT_BITS = 53;
    private static final MathContext DOUBLE_DOUBLE_DIGITS = new MathContext(36);

    private final int inputs;
    private int[] productEnds = new int[64];
    private int[] multipleEnds = new int[64];
    private int[] factors = new int[64];
    private int[] operands = new int[64];
    private double[] coefficients = new double[64 * PRECISE_WIDTH];
    private int sums;
    private int products;
    private int multiples;

    public ProgramBuilder(int inputs) {
        this.inputs = inputs;
    }

    public int input(int position) {
        return FIRST_INPUT + position;
    }

    public int[] inputs(int first, int count) {
        int[] nodes = new int[count];
        Arrays.setAll(nodes, k -> input(first + k));
        return nodes;
    }

    public ProgramBuilder addProduct(int left, int right) {
        if (left == ONE || right == ONE) {
            return addMultiple(left == ONE ? right : left, 1, 0);
        }
        if (left != ZERO && right != ZERO) {
            if (2 * products == factors.length) {
                factors = Arrays.copyOf(factors, 4 * products);
            }
            factors[2 * products] = left;
            factors[2 * products++ + 1] = right;
        }
        return this;
    }

    public ProgramBuilder addMultiple(int node, double re, double im) {
        if (node != ZERO && (re != 0 || im != 0)) {
            int at = newMultiple(node);
            coefficients[at] = re;
            coefficients[at + 2] = im;
        }
        return this;
    }

    public ProgramBuilder addMultiple(int node, Coefficient factor) {
        if (node != ZERO && !factor.isZero()) {
            int at = newMultiple(node);
            store(factor.re(), factor.denominator(), at);
            store(factor.im(), factor.denominator(), at + 2);
        }
        return this;
    }

    private void store(BigInteger numerator, BigInteger denominator, int at) {
        if (numerator.signum() == 0) {
            return;
        }
        if (numerator.bitLength() <= EXACT_BITS && denominator.bitLength() <= EXACT_BITS) {
            double above = numerator.longValue();
            double below = denominator.longValue();
            coefficients[at] = above / below;
            coefficients[at + 1] = below == 1 ? 0 : Math.fma(-coefficients[at], below, above) / below;
            return;
        }
        BigDecimal value = new BigDecimal(numerator).divide(new BigDecimal(denominator), DOUBLE_DOUBLE_DIGITS);
        coefficients[at] = value.doubleValue();
        if (!Double.isFinite(coefficients[at])) {
            throw new InvalidInputException("a coefficient is too large for double precision");
        }
        coefficients[at + 1] = value.subtract(new BigDecimal(coefficients[at])).doubleValue();
    }

    /** Returns where its coefficient goes, which is zero so far. */
    private int newMultiple(int node) {
        if (multiples == operands.length) {
            operands = Arrays.copyOf(operands, 2 * multiples);
            coefficients = Arrays.copyOf(coefficients, 2 * multiples * PRECISE_WIDTH);
        }
        operands[multiples] = node;
        return PRECISE_WIDTH * multiples++;
    }

    /** The node of everything added since the last sum ended. */
    public int endSum() {
        int newMultiples = multiples - (sums == 0 ? 0 : multipleEnds[sums - 1]);
        if (products == (sums == 0 ? 0 : productEnds[sums - 1])) {
            if (newMultiples == 0) {
                return ZERO;
            }
            int at = PRECISE_WIDTH * (multiples - 1);
            if (newMultiples == 1 && coefficients[at] == 1 && coefficients[at + 1] == 0 && coefficients[at + 2] == 0) {
                coefficients[at] = 0;
                return operands[--multiples];
            }
        }
        if (sums == productEnds.length) {
            productEnds = Arrays.copyOf(productEnds, 2 * sums);
            multipleEnds = Arrays.copyOf(multipleEnds, 2 * sums);
        }
        productEnds[sums] = products;
        multipleEnds[sums] = multiples;
        return FIRST_INPUT + inputs + sums++;
    }

    /** Runs another program on these nodes, and returns the nodes of its outputs. */
    public int[] call(CompiledProgram program, int[] arguments) {
        return call(program, arguments, program.outputCount());
    }

    int[] call(CompiledProgram program, int[] arguments, int outputCount) {
        boolean[] needed = program.nodesNeededFor(outputCount);
        int[] nodes = new int[program.nodeCount()];
        nodes[ONE] = ONE;
        System.arraycopy(arguments, 0, nodes, FIRST_INPUT, program.inputs);
        for (int sum = 0; sum < program.sumCount(); sum++) {
            if (needed[program.firstSum() + sum]) {
                nodes[program.firstSum() + sum] = copySum(program, sum, nodes);
            }
        }
        int[] results = new int[outputCount];
        Arrays.setAll(results, k -> nodes[program.outputs[k]]);
        return results;
    }

    private int copySum(CompiledProgram program, int sum, int[] nodes) {
        for (int k = program.firstProduct(sum); k < program.productEnds[sum]; k++) {
            addProduct(nodes[program.factors[2 * k]], nodes[program.factors[2 * k + 1]]);
        }
        for (int k = program.firstMultiple(sum); k < program.multipleEnds[sum]; k++) {
            if (nodes[program.operands[k]] != ZERO) {
                int at = newMultiple(nodes[program.operands[k]]);
                System.arraycopy(program.coefficients, PRECISE_WIDTH * k, coefficients, at, PRECISE_WIDTH);
            }
        }
        return endSum();
    }

    public CompiledProgram build(int[] outputs) {
        return new CompiledProgram(
                inputs,
                Arrays.copyOf(productEnds, sums),
                Arrays.copyOf(factors, 2 * products),
                Arrays.copyOf(multipleEnds, sums),
                Arrays.copyOf(operands, multiples),
                Arrays.copyOf(coefficients, PRECISE_WIDTH * multiples),
                outputs.clone());
    }
}
