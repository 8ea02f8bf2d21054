package org.herald.solver.program;

import static org.herald.solver.program.CompiledProgram.FIRST_INPUT;
import static org.herald.solver.program.CompiledProgram.ONE;
import static org.herald.solver.program.CompiledProgram.PRECISE_WIDTH;

import org.herald.solver.algebra.Points;

/** Runs a program at one point in double precision. */
public final class DoubleEvaluator implements ProgramEvaluator {
    private final CompiledProgram program;
    private final double[] table;
    private double[] sizes = {};

    public DoubleEvaluator(CompiledProgram program) {
        this.program = program;
        table = new double[2 * program.nodeCount()];
        table[2 * ONE] = 1;
    }

    @Override
    public CompiledProgram program() {
        return program;
    }

    @Override
    public void setInputs(int first, double[] numbers) {
        System.arraycopy(numbers, 0, table, 2 * (FIRST_INPUT + first), numbers.length);
    }

    @Override
    public void run() {
        double[] values = table;
        int[] factors = program.factors;
        int[] operands = program.operands;
        double[] coefficients = program.coefficients;
        int product = 0;
        int multiple = 0;
        for (int sum = 0, at = 2 * program.firstSum(); sum < program.productEnds.length; sum++, at += 2) {
            double re = 0;
            double im = 0;
            for (int end = program.productEnds[sum]; product != end; product++) {
                int a = 2 * factors[2 * product];
                int b = 2 * factors[2 * product + 1];
                re += values[a] * values[b] - values[a + 1] * values[b + 1];
                im += values[a] * values[b + 1] + values[a + 1] * values[b];
            }
            for (int end = program.multipleEnds[sum]; multiple != end; multiple++) {
                int a = 2 * operands[multiple];
                double factorRe = coefficients[PRECISE_WIDTH * multiple];
                double factorIm = coefficients[PRECISE_WIDTH * multiple + 2];
                re += factorRe * values[a];
                im += factorRe * values[a + 1];
                if (factorIm != 0) {
                    re -= factorIm * values[a + 1];
                    im += factorIm * values[a];
                }
            }
            values[at] = re;
            values[at + 1] = im;
        }
    }

    @Override
    public double re(int node) {
        return table[2 * node];
    }

    @Override
    public double im(int node) {
        return table[2 * node + 1];
    }

    @Override
    public void getOutputs(int first, double[] numbers) {
        for (int k = 0; k < numbers.length / 2; k++) {
            int at = 2 * program.outputs[first + k];
            numbers[2 * k] = table[at];
            numbers[2 * k + 1] = table[at + 1];
        }
    }

    /** A part of a sum of s summands is rounded at most 2s + 3 times, and the two parts together cost √2 · √2. */
    @Override
    public double roundingError(int summands) {
        return (2.0 * summands + 4) * 0x1p-52;
    }

    /** For the inputs as set: the first outputs, had every term been positive. */
    public void termSizes(double[] into) {
        if (sizes.length == 0) {
            sizes = new double[program.nodeCount()];
        }
        for (int node = 0; node < program.firstSum(); node++) {
            sizes[node] = Points.modulus(re(node), im(node));
        }
        for (int sum = 0, product = 0, multiple = 0; sum < program.sumCount(); sum++) {
            double size = 0;
            for (; product != program.productEnds[sum]; product++) {
                size += sizes[program.factors[2 * product]] * sizes[program.factors[2 * product + 1]];
            }
            for (; multiple != program.multipleEnds[sum]; multiple++) {
                int at = PRECISE_WIDTH * multiple;
                size += (Math.abs(program.coefficients[at]) + Math.abs(program.coefficients[at + 2]))
                        * sizes[program.operands[multiple]];
            }
            sizes[program.firstSum() + sum] = size;
        }
        for (int k = 0; k < into.length; k++) {
            into[k] = sizes[program.outputs[k]];
        }
    }
}
