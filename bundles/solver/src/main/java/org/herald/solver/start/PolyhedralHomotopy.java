package org.herald.solver.start;

import java.util.Arrays;
import org.herald.solver.algebra.Precision;
import org.herald.solver.path.BatchInputs;
import org.herald.solver.path.PathStart;
import org.herald.solver.path.ProgramHomotopy;
import org.herald.solver.path.Time;
import org.herald.solver.program.Lanes;

/**
 * Σ c_a x^a exp(−slack_a σ), which leads from one mixed cell's binomials at large σ to the whole random system at σ = 0
 * (Huber and Sturmfels, 1995). Its paths keep away from zero coordinates.
 */
final class PolyhedralHomotopy extends ProgramHomotopy {
    /** At the start, the largest term outside the cell is exp(−this). */
    private static final double START_DECAY = 18;
    /** Deeper decays are as good as zero, and would lead to subnormal numbers, which are slow. */
    private static final double DEEPEST_DECAY = 400;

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
        int terms = coefficients.length / 2;
        double sigma = sigma(s, constants);
        for (int k = 0; k < terms; k++) {
            double decay = inverseSixteenthPower(series(scaled(constants[k] * sigma)));
            inputs[2 * k] = decay * coefficients[2 * k];
            inputs[2 * k + 1] = decay * coefficients[2 * k + 1];
            inputs[2 * (terms + k)] = constants[k];
        }
        inputs[4 * terms] = -sigmaRate(sigma, constants);
    }

    private static double sigma(Time s, double[] path) {
        return (Math.exp(path[path.length - 1] * s.re()) - 1) / path[path.length - 2];
    }

    private static double sigmaRate(double sigma, double[] path) {
        return path[path.length - 1] * (sigma + 1 / path[path.length - 2]);
    }

    /**
     * These three steps give exp(−y) to within 10⁻¹⁰, and exactly at 0, which is all that a homotopy needs. Unlike
     * {@link Math#exp}, they vectorise.
     */
    private static double scaled(double y) {
        return Math.min(y, DEEPEST_DECAY) * (1.0 / 16);
    }

    private static double series(double z) {
        double tail = 1.0 / 120 + z * (1.0 / 720 + z * (1.0 / 5040 + z * (1.0 / 40320)));
        return 1 + z * (1 + z * (1.0 / 2 + z * (1.0 / 6 + z * (1.0 / 24 + z * tail))));
    }

    private static double inverseSixteenthPower(double base) {
        double square = base * base;
        double fourth = square * square;
        double eighth = fourth * fourth;
        return 1 / (eighth * eighth);
    }

    @Override
    public BatchInputs newBatchInputs(Lanes[] inputs) {
        return new Decays(inputs);
    }

    /** Loads a path's slacks once, and computes the decays of all lanes together. */
    private final class Decays implements BatchInputs {
        private final Lanes[] inputs;
        private final int terms = coefficients.length / 2;
        private final double[] sigmas;
        private final double[] decays;
        private final double[][] loaded;

        Decays(Lanes[] inputs) {
            this.inputs = inputs;
            sigmas = new double[inputs[0].re().length];
            decays = new double[sigmas.length];
            loaded = new double[sigmas.length][];
        }

        @Override
        public void load(int lane, Time s, PathStart path) {
            loadSlacks(lane, path.constants());
            sigmas[lane] = sigma(s, path.constants());
            inputs[2 * terms].re()[lane] = -sigmaRate(sigmas[lane], path.constants());
        }

        private void loadSlacks(int lane, double[] slacks) {
            for (int k = 0; loaded[lane] != slacks && k < terms; k++) {
                inputs[terms + k].re()[lane] = slacks[k];
            }
            loaded[lane] = slacks;
        }

        @Override
        public void copyLane(int from, int to) {
            loadSlacks(to, loaded[from]);
            sigmas[to] = sigmas[from];
            inputs[2 * terms].copyLane(from, to);
        }

        @Override
        public void complete(int count) {
            for (int k = 0; k < terms; k++) {
                decay(
                        count,
                        inputs[terms + k].re(),
                        sigmas,
                        decays,
                        coefficients[2 * k],
                        coefficients[2 * k + 1],
                        inputs[k]);
            }
        }
    }

    private static void decay(
            int count, double[] slacks, double[] sigmas, double[] scratch, double re, double im, Lanes out) {
        for (int lane = 0; lane < count; lane++) {
            scratch[lane] = scaled(slacks[lane] * sigmas[lane]);
        }
        for (int lane = 0; lane < count; lane++) {
            scratch[lane] = series(scratch[lane]);
        }
        double[] outRe = out.re();
        double[] outIm = out.im();
        for (int lane = 0; lane < count; lane++) {
            double decay = inverseSixteenthPower(scratch[lane]);
            outRe[lane] = re * decay;
            outIm[lane] = im * decay;
        }
    }
}
