package org.herald.solver.start;

import java.util.Arrays;
import org.herald.solver.algebra.Precision;
import org.herald.solver.path.PathStart;
import org.herald.solver.path.ProgramHomotopy;
import org.herald.solver.path.Time;

/**
 * Σ c_a x^a exp(−slack_a σ), which leads from one mixed cell's binomials at large σ to the whole random system at σ = 0
 * (Huber and Sturmfels, 1995). Its paths keep away from zero coordinates.
 */
final class PolyhedralHomotopy extends ProgramHomotopy {
    /** At the start, the largest term outside the cell is exp(−this). */
    private static final double START_DECAY = 18;
    /** exp(−this) is still a normal number after a few multiplications; subnormal ones are slow. */
    private static final double DEEPEST_DECAY = 500;

    private final double[] coefficients;
    /** Each term's slack, then the steepest of them, then ln(1 + σ · steepest) at the start. */
    private double[] constants = {};

    PolyhedralHomotopy(RandomSystem system) {
        super(system.withVaryingCoefficients(), system.variableCount(), system.degree(), Precision.DOUBLE);
        coefficients = system.coefficients();
    }

    /** The terms come in one after another as ln σ falls, so s is made proportional to that. */
    static double[] constants(double[] slacks) {
        double gentlest = Double.POSITIVE_INFINITY;
        double steepest = 0;
        for (double slack : slacks) {
            gentlest = slack > 0 ? Math.min(gentlest, slack) : gentlest;
            steepest = Math.max(steepest, slack);
        }
        double[] constants = Arrays.copyOf(slacks, slacks.length + 2);
        constants[slacks.length] = steepest > 0 ? steepest : 1;
        constants[slacks.length + 1] = Math.log1p(START_DECAY * (steepest > 0 ? steepest / gentlest : 1));
        return constants;
    }

    @Override
    public void select(PathStart path) {
        constants = path.constants();
    }

    /** Only real s is served: these paths end at simple roots, so none has to be circled. */
    @Override
    public void timeInputs(Time s, double[] inputs) {
        int terms = constants.length - 2;
        double steepest = constants[terms];
        double stretch = constants[terms + 1];
        double sigma = (Math.exp(stretch * s.re()) - 1) / steepest;
        double sigmaRate = stretch * (sigma + 1 / steepest);
        for (int k = 0; k < terms; k++) {
            double exponent = constants[k] * sigma;
            double decay = exponent == 0 ? 1 : exponent > DEEPEST_DECAY ? 0 : Math.exp(-exponent);
            inputs[2 * k] = decay * coefficients[2 * k];
            inputs[2 * k + 1] = decay * coefficients[2 * k + 1];
            inputs[2 * (terms + k)] = -sigmaRate * constants[k];
        }
    }
}
