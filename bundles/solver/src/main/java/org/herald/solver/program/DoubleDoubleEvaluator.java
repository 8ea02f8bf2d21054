package org.herald.solver.program;

import static org.herald.solver.program.CompiledProgram.FIRST_INPUT;
import static org.herald.solver.program.CompiledProgram.ONE;
import static org.herald.solver.program.CompiledProgram.PRECISE_WIDTH;

/** Runs a program at one point with about 32 digits, after Dekker (1971). */
public final class DoubleDoubleEvaluator implements ProgramEvaluator {
    private final CompiledProgram program;
    private final double[] table;

    /** A sum in double, beside the sum of what its roundings lost. */
    private static final class Accumulator {
        private double high;
        private double low;

        void add(double aHigh, double aLow, double bHigh, double bLow) {
            double product = aHigh * bHigh;
            double productError = Math.fma(aHigh, bLow, Math.fma(aLow, bHigh, Math.fma(aHigh, bHigh, -product)));
            double sum = high + product;
            double taken = sum - high;
            low += (high - (sum - taken)) + (product - taken) + productError;
            high = sum;
        }

        void store(double[] table, int at) {
            double sum = high + low;
            double taken = sum - high;
            table[at] = sum;
            table[at + 1] = (high - (sum - taken)) + (low - taken);
        }
    }

    public DoubleDoubleEvaluator(CompiledProgram program) {
        this.program = program;
        table = new double[PRECISE_WIDTH * program.nodeCount()];
        table[PRECISE_WIDTH * ONE] = 1;
    }

    @Override
    public CompiledProgram program() {
        return program;
    }

    @Override
    public void setInputs(int first, double[] numbers) {
        for (int k = 0; k < numbers.length; k++) {
            table[PRECISE_WIDTH * (FIRST_INPUT + first) + 2 * k] = numbers[k];
        }
    }

    @Override
    public void run() {
        double[] t = table;
        double[] c = program.coefficients;
        int product = 0;
        int multiple = 0;
        for (int sum = 0, at = PRECISE_WIDTH * program.firstSum(); at < t.length; sum++, at += PRECISE_WIDTH) {
            Accumulator re = new Accumulator();
            Accumulator im = new Accumulator();
            for (int end = program.productEnds[sum]; product != end; product++) {
                int a = PRECISE_WIDTH * program.factors[2 * product];
                int b = PRECISE_WIDTH * program.factors[2 * product + 1];
                re.add(t[a], t[a + 1], t[b], t[b + 1]);
                im.add(t[a], t[a + 1], t[b + 2], t[b + 3]);
                re.add(-t[a + 2], -t[a + 3], t[b + 2], t[b + 3]);
                im.add(t[a + 2], t[a + 3], t[b], t[b + 1]);
            }
            for (int end = program.multipleEnds[sum]; multiple != end; multiple++) {
                int a = PRECISE_WIDTH * multiple;
                int b = PRECISE_WIDTH * program.operands[multiple];
                re.add(c[a], c[a + 1], t[b], t[b + 1]);
                im.add(c[a], c[a + 1], t[b + 2], t[b + 3]);
                if (c[a + 2] != 0) {
                    re.add(-c[a + 2], -c[a + 3], t[b + 2], t[b + 3]);
                    im.add(c[a + 2], c[a + 3], t[b], t[b + 1]);
                }
            }
            re.store(t, at);
            im.store(t, at + 2);
        }
    }

    @Override
    public double re(int node) {
        return table[PRECISE_WIDTH * node];
    }

    @Override
    public double im(int node) {
        return table[PRECISE_WIDTH * node + 2];
    }

    @Override
    public void getOutputs(int first, double[] numbers) {
        for (int k = 0; k < numbers.length / 2; k++) {
            int node = program.outputs[first + k];
            numbers[2 * k] = re(node);
            numbers[2 * k + 1] = im(node);
        }
    }

    /**
     * With u = 2⁻⁵³, a part has k = 2s additions. Their low sum stays below (k + 3)u of the magnitudes and is rounded 3k
     * times, and each product and coefficient is off by less than 8u². The bound is over twice the total for both parts.
     */
    @Override
    public double roundingError(int summands) {
        return (summands + 2.0) * (summands + 2.0) * 0x1p-100;
    }
}
