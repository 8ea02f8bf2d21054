package org.herald.solver.start;

import java.util.Arrays;
import org.herald.solver.path.Homotopy;
import org.herald.solver.path.Precision;
import org.herald.solver.path.Time;

/**
 * Σ c_a x^a exp(−slack_a σ), which leads from one mixed cell's binomials at large σ to the whole random system at σ = 0
 * (Huber and Sturmfels, 1995). Its paths keep away from zero coordinates.
 */
public final class PolyhedralHomotopy implements Homotopy {
    /** At the start, the largest term outside the cell is exp(−this). */
    private static final double START_DECAY = 18;

    private final RandomSystem system;
    private final double[] table;
    private final double[] decays;
    private double[] slacks = {};
    private double steepest;
    private double stretch;
    private double cachedTime;
    private double sigmaRate;

    PolyhedralHomotopy(RandomSystem system) {
        this.system = system;
        table = system.newTable();
        decays = new double[system.termCount()];
    }

    /** The terms come in one after another as ln σ falls, so s is made proportional to that. */
    void select(double[] cellSlacks) {
        slacks = cellSlacks;
        double gentlest = Arrays.stream(slacks).filter(slack -> slack > 0).min().orElse(1);
        steepest = Math.max(gentlest, Arrays.stream(slacks).max().orElse(1));
        stretch = Math.log1p(START_DECAY * steepest / gentlest);
        cachedTime = Double.NaN;
    }

    @Override
    public int size() {
        return system.variableCount();
    }

    @Override
    public int degree() {
        return system.degree();
    }

    /** Only real s is served: these paths end at simple roots, so none has to be circled. */
    @Override
    public void evaluate(double[] x, Time s, Precision precision, double[] values, double[] jacobian, double[] rates) {
        if (s.re() != cachedTime) {
            cachedTime = s.re();
            double sigma = Math.expm1(stretch * cachedTime) / steepest;
            sigmaRate = stretch * (sigma + 1 / steepest);
            for (int k = 0; k < decays.length; k++) {
                decays[k] = slacks[k] == 0 ? 1 : Math.exp(-slacks[k] * sigma);
            }
        }
        system.evaluateDecayed(x, table, decays, slacks, values, jacobian, rates);
        for (int k = 0; k < rates.length; k++) {
            rates[k] *= -sigmaRate;
        }
    }
}
