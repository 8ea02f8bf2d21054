package org.herald.solver.path;

import java.util.Collections;
import org.herald.api.solver.PolynomialFamily;
import org.herald.solver.algebra.Points;

/** F(x; s·start + (1 − s)·target). */
public final class ParameterHomotopy implements Homotopy {
    private static final double NEGLIGIBLE = 1e-30;

    private final int size;
    private final int degree;
    private final PolynomialFamily.Evaluator evaluator;
    private final double[] start;
    private final double[] target;
    private final double[] velocity;
    private final double[] parameters;

    public ParameterHomotopy(PolynomialFamily family, double[] start, double[] target) {
        size = family.variableCount();
        degree = Collections.max(family.degrees());
        evaluator = family.newEvaluator();
        this.start = start;
        this.target = target;
        velocity = new double[start.length];
        parameters = new double[start.length];
        Points.addScaled(start, -1, target, velocity);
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
    public double smallestCoefficient() {
        double smallest = 1;
        double speed = Points.size(velocity);
        for (int k = 0; k < target.length / 2; k++) {
            smallest = Points.size(target, k) > 0 ? Math.min(smallest, Points.size(target, k) / speed) : smallest;
        }
        return smallest;
    }

    @Override
    public double negligibleTime() {
        return NEGLIGIBLE * smallestCoefficient();
    }

    @Override
    public void evaluate(double[] x, Time s, Precision precision, double[] values, double[] jacobian, double[] rates) {
        for (int k = 0; k < parameters.length; k += 2) {
            parameters[k] = s.re() * start[k] + s.elapsed() * target[k] - s.im() * velocity[k + 1];
            parameters[k + 1] = s.re() * start[k + 1] + s.elapsed() * target[k + 1] + s.im() * velocity[k];
        }
        evaluator.evaluate(x, parameters, velocity, values, jacobian, rates);
    }
}
