package org.herald.solver.program;

import static org.herald.solver.program.CompiledProgram.FIRST_INPUT;
import static org.herald.solver.program.CompiledProgram.PRECISE_WIDTH;

import java.util.Arrays;

/**
 * Interval arithmetic with discs. Another evaluator has computed each node's centre; this one bounds how far the exact
 * value can lie from it, for any inputs within their radii. Java cannot round upwards, so every bound is inflated by more
 * than its own roundings can lose. After an overflow a radius is infinite or NaN. For one thread's use.
 */
public final class IntervalEvaluator {
    /** Covers 2²² roundings of a sum of positive numbers. */
    public static final double UPWARDS = 1 + 0x1p-30;
    /** Exceeds all that underflow can lose in one sum, and its square is still a normal number. */
    public static final double UNDERFLOW = 0x1p-500;

    private static final int MOST_SUMMANDS = 1 << 19;

    private final ProgramEvaluator centres;
    private final CompiledProgram program;
    private final double[] coefficientSizes;
    private final double[] magnitudes;
    private final double[] radii;

    public IntervalEvaluator(ProgramEvaluator centres) {
        this.centres = centres;
        program = centres.program();
        magnitudes = new double[program.nodeCount()];
        radii = new double[program.nodeCount()];
        coefficientSizes = new double[program.operands.length];
        Arrays.setAll(
                coefficientSizes,
                k -> upperModulus(
                        program.coefficients[PRECISE_WIDTH * k], program.coefficients[PRECISE_WIDTH * k + 2]));
    }

    /** At least |re + i·im|, also if each is only the high part of a double-double number. */
    public static double upperModulus(double re, double im) {
        return Math.sqrt(re * re + im * im) * UPWARDS + UNDERFLOW;
    }

    public ProgramEvaluator centres() {
        return centres;
    }

    /** Computes the centres for the inputs as set. */
    public void runCentres() {
        centres.run();
        for (int node = 0; node < magnitudes.length; node++) {
            magnitudes[node] = upperModulus(centres.re(node), centres.im(node));
        }
    }

    public void setInputRadii(int first, double[] values) {
        System.arraycopy(values, 0, radii, FIRST_INPUT + first, values.length);
    }

    /** Computes the radii round the last centres. */
    public void runRadii() {
        for (int sum = 0, product = 0, multiple = 0; sum < program.sumCount(); sum++) {
            int summands = program.productEnds[sum] - product + program.multipleEnds[sum] - multiple;
            double size = 0;
            double radius = 0;
            for (; product != program.productEnds[sum]; product++) {
                int a = program.factors[2 * product];
                int b = program.factors[2 * product + 1];
                size += magnitudes[a] * magnitudes[b];
                radius += magnitudes[a] * radii[b] + radii[a] * (magnitudes[b] + radii[b]);
            }
            for (; multiple != program.multipleEnds[sum]; multiple++) {
                size += coefficientSizes[multiple] * magnitudes[program.operands[multiple]];
                radius += coefficientSizes[multiple] * radii[program.operands[multiple]];
            }
            radii[program.firstSum() + sum] = summands > MOST_SUMMANDS
                    ? Double.POSITIVE_INFINITY
                    : (radius + centres.roundingError(summands) * size) * UPWARDS + UNDERFLOW;
        }
    }

    /** The radii of consecutive outputs round their centres as rounded to double. */
    public void getOutputRadii(int first, double[] into) {
        for (int k = 0; k < into.length; k++) {
            int node = program.outputs[first + k];
            into[k] = (radii[node] + 0x1p-53 * magnitudes[node]) * UPWARDS;
        }
    }
}
