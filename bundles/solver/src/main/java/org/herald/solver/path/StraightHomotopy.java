package org.herald.solver.path;

import java.util.Arrays;
import java.util.Collections;
import org.herald.api.solver.PolynomialSystem;
import org.herald.solver.algebra.Points;
import org.herald.solver.algebra.RefinableEvaluator;

/** s·G(x) + (1 − s)·F(x). The start system G has random phases, so no path meets a singularity before s = 0. */
public final class StraightHomotopy implements Homotopy {
    private final int size;
    private final int degree;
    private final double smallestCoefficient;
    private final PolynomialSystem.Evaluator start;
    private final PolynomialSystem.Evaluator target;
    private final double[] startValues;
    private final double[] startJacobian;

    public StraightHomotopy(PolynomialSystem start, PolynomialSystem target, double smallestCoefficient) {
        size = target.variableCount();
        degree = Collections.max(target.degrees());
        this.smallestCoefficient = smallestCoefficient;
        this.start = start.newEvaluator();
        this.target = target.newEvaluator();
        startValues = new double[2 * size];
        startJacobian = new double[2 * size * size];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int degree() {
        return degree;
    }

    @Override
    public void evaluate(double[] x, Time s, Precision precision, double[] values, double[] jacobian, double[] rates) {
        if (precision == Precision.DOUBLE_DOUBLE && target instanceof RefinableEvaluator refinable) {
            refinable.evaluatePrecisely(x, values, jacobian);
        } else {
            target.evaluate(x, values, jacobian);
        }
        start.evaluate(x, startValues, startJacobian);
        Points.addScaled(startValues, -1, values, rates);
        blend(s, startValues, values);
        blend(s, startJacobian, jacobian);
    }

    private static void blend(Time s, double[] start, double[] target) {
        double re = s.re();
        double im = s.im();
        double elapsed = s.elapsed();
        for (int k = 0; k < target.length; k += 2) {
            double blended = re * start[k] + elapsed * target[k] - im * (start[k + 1] - target[k + 1]);
            target[k + 1] = re * start[k + 1] + elapsed * target[k + 1] + im * (start[k] - target[k]);
            target[k] = blended;
        }
    }

    @Override
    public boolean isRefinable() {
        return target instanceof RefinableEvaluator;
    }

    @Override
    public void termSizes(double[] x, double[] sizes) {
        if (target instanceof RefinableEvaluator refinable) {
            refinable.termSizes(x, sizes);
        } else {
            Arrays.fill(sizes, 0);
        }
    }

    @Override
    public double smallestCoefficient() {
        return smallestCoefficient;
    }
}
