package org.herald.solver.path;

import java.util.Arrays;
import java.util.Optional;
import org.herald.solver.algebra.Precision;
import org.herald.solver.program.CompiledProgram;
import org.herald.solver.program.DoubleDoubleEvaluator;
import org.herald.solver.program.DoubleEvaluator;
import org.herald.solver.program.ProgramEvaluator;

/** A homotopy that is evaluated by its program alone. */
public abstract class ProgramHomotopy implements Homotopy {
    private final int size;
    private final int degree;
    private final CompiledProgram program;
    private final DoubleEvaluator plain;
    private final ProgramEvaluator precise;
    private final double[] timeInputs;

    /** @param highest the finest precision to offer */
    protected ProgramHomotopy(CompiledProgram program, int size, int degree, Precision highest) {
        this.program = program;
        this.size = size;
        this.degree = degree;
        plain = new DoubleEvaluator(program);
        precise = highest == Precision.DOUBLE ? plain : new DoubleDoubleEvaluator(program);
        timeInputs = new double[2 * (program.inputCount() - size)];
    }

    @Override
    public final int size() {
        return size;
    }

    @Override
    public final int degree() {
        return degree;
    }

    @Override
    public final Optional<CompiledProgram> program() {
        return Optional.of(program);
    }

    @Override
    public final boolean isRefinable() {
        return precise != plain;
    }

    @Override
    public final void evaluate(
            double[] x, Time s, Precision precision, double[] values, double[] jacobian, double[] rates) {
        ProgramEvaluator evaluator = precision == Precision.DOUBLE ? plain : precise;
        setInputs(evaluator, x, s);
        evaluator.run();
        evaluator.getOutputs(0, values);
        evaluator.getOutputs(size, jacobian);
        evaluator.getOutputs(size + size * size, rates);
    }

    @Override
    public final void termSizes(double[] x, double[] sizes) {
        if (isRefinable()) {
            setInputs(plain, x, new Time());
            plain.termSizes(sizes);
        } else {
            Arrays.fill(sizes, 0);
        }
    }

    private void setInputs(ProgramEvaluator evaluator, double[] x, Time s) {
        timeInputs(s, timeInputs);
        evaluator.setInputs(0, x);
        evaluator.setInputs(size, timeInputs);
    }
}
