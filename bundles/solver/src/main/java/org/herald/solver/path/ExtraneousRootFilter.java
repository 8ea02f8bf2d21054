package org.herald.solver.path;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.herald.api.solver.PolynomialSystem;
import org.herald.solver.algebra.ComplexLu;
import org.herald.solver.algebra.Points;
import org.herald.solver.algebra.RefinableEvaluator;

/** Checks a root of the squared-up system against every equation of an over-determined one. */
public final class ExtraneousRootFilter {
    /** Equations whose coefficients were rounded separately agree only this well. */
    private static final double TOLERANCE = 1e-10;

    private static final double PROBE_DISTANCE = 0.01;

    private final PolynomialSystem.Evaluator evaluator;
    private final int size;
    private final int rows;

    public ExtraneousRootFilter(PolynomialSystem system) {
        evaluator = system.newEvaluator();
        size = system.variableCount();
        rows = system.degrees().size();
    }

    public boolean isExtraneous(PathEnd end) {
        double[] x = end.x();
        double[] slack = new double[size];
        Newton.weigh(x, x, slack);
        double[] probe = Points.phases(size, new SplittableRandom(size));
        Arrays.setAll(probe, k -> x[k] + PROBE_DISTANCE * slack[k / 2] * probe[k]);
        Arrays.setAll(slack, j -> TOLERANCE * slack[j] + end.clusterRadius()[j]);
        double[] values = new double[2 * rows];
        double[] nearby = new double[2 * rows * size];
        double[] jacobian = new double[2 * rows * size];
        double[] termSizes = new double[rows];
        evaluator.evaluate(probe, values, nearby);
        evaluator.evaluate(x, values, jacobian);
        if (evaluator instanceof RefinableEvaluator refinable) {
            refinable.termSizes(x, termSizes);
        }
        return IntStream.range(0, rows)
                .anyMatch(i -> Points.size(values, i)
                        > ComplexLu.rowSize(jacobian, i, slack)
                                + ComplexLu.rowSize(nearby, i, slack)
                                + 16 * Math.ulp(termSizes[i]));
    }
}
