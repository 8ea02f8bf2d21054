package org.herald.solver.path;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import org.herald.api.solver.PolynomialSystem;
import org.herald.solver.algebra.CoefficientRange;
import org.herald.solver.algebra.CompiledSystem;
import org.herald.solver.algebra.Points;
import org.herald.solver.algebra.Precision;
import org.herald.solver.algebra.RefinableEvaluator;
import org.herald.solver.algebra.SquaredSystem;
import org.herald.solver.program.CompiledProgram;
import org.herald.solver.program.ProgramBuilder;

/** s·G(x) + (1 − s)·F(x). The start system G has random phases, so no path meets a singularity before s = 0. */
public final class StraightHomotopy implements Homotopy {
    private final int size;
    private final int degree;
    private final CoefficientRange coefficients;
    private final PolynomialSystem.Evaluator start;
    private final PolynomialSystem.Evaluator target;
    private final Optional<CompiledProgram> program;
    private final Precision highest;
    private final double[] startValues;
    private final double[] startJacobian;

    /**
     * @param program as {@link #compile} gives it
     * @param highest the finest precision to offer, if the target has it
     */
    public StraightHomotopy(
            CompiledSystem start,
            SquaredSystem target,
            Optional<CompiledProgram> program,
            CoefficientRange coefficients,
            Precision highest) {
        this.program = program;
        this.highest = highest;
        size = target.variableCount();
        degree = Collections.max(target.degrees());
        this.coefficients = coefficients;
        this.start = start.newEvaluator();
        this.target = target.newEvaluator();
        startValues = new double[2 * size];
        startJacobian = new double[2 * size * size];
    }

    /** The homotopy's program, if the target has one. */
    public static Optional<CompiledProgram> compile(CompiledSystem start, SquaredSystem target) {
        int size = target.variableCount();
        ProgramBuilder builder = new ProgramBuilder(size + 2);
        return target.addTo(builder).map(ends -> {
            int[] starts = builder.call(start.compiled(), builder.inputs(0, size));
            int[] outputs = new int[size * (size + 2)];
            for (int i = 0; i < size; i++) {
                outputs[ends.length + i] = builder.addMultiple(starts[i], 1, 0)
                        .addMultiple(ends[i], -1, 0)
                        .endSum();
            }
            for (int k = 0; k < ends.length; k++) {
                outputs[k] = builder.addProduct(builder.input(size), starts[k])
                        .addProduct(builder.input(size + 1), ends[k])
                        .endSum();
            }
            return builder.build(outputs);
        });
    }

    @Override
    public Optional<CompiledProgram> program() {
        return program;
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
        if (target instanceof RefinableEvaluator refinable) {
            refinable.evaluate(x, precision, values, jacobian);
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
        return highest != Precision.DOUBLE && target instanceof RefinableEvaluator;
    }

    @Override
    public void termSizes(double[] x, double[] sizes) {
        if (isRefinable() && target instanceof RefinableEvaluator refinable) {
            refinable.termSizes(x, sizes);
        } else {
            Arrays.fill(sizes, 0);
        }
    }

    @Override
    public CoefficientRange coefficients() {
        return coefficients;
    }
}
