package org.herald.solver.path;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import org.herald.api.solver.PolynomialFamily;
import org.herald.api.solver.StraightLineProgram;
import org.herald.solver.algebra.CoefficientRange;
import org.herald.solver.algebra.Points;
import org.herald.solver.algebra.Precision;
import org.herald.solver.program.CompiledProgram;
import org.herald.solver.program.ProgramBuilder;

/** F(x; s·start + (1 − s)·target), from which each thread takes an evaluator of its own. Immutable. */
public final class ParameterHomotopy {
    private static final double NEGLIGIBLE = 1e-30;

    private final PolynomialFamily family;
    private final int size;
    private final int degree;
    private final double[] start;
    private final double[] target;
    private final double[] velocity;
    private final double smallestCoefficient;
    private final Optional<CompiledProgram> program;

    /** @param compiled the family's program, if it has one */
    public ParameterHomotopy(
            PolynomialFamily family, Optional<CompiledProgram> compiled, double[] start, double[] target) {
        this.family = family;
        this.start = start;
        this.target = target;
        size = family.variableCount();
        degree = Collections.max(family.degrees());
        velocity = new double[start.length];
        Points.addScaled(start, -1, target, velocity);
        double smallest = 1;
        double speed = Points.size(velocity);
        for (int k = 0; k < target.length / 2; k++) {
            smallest = Points.size(target, k) > 0 ? Math.min(smallest, Points.size(target, k) / speed) : smallest;
        }
        smallestCoefficient = smallest;
        program = compiled.map(this::alongLine);
    }

    /** Checks the shape of a family's program. */
    public static CompiledProgram compile(PolynomialFamily family, StraightLineProgram program) {
        int size = family.variableCount();
        return CompiledProgram.of(program, size + 2 * family.parameterCount(), size * (size + 2));
    }

    private CompiledProgram alongLine(CompiledProgram member) {
        ProgramBuilder builder = new ProgramBuilder(size + 2);
        int count = start.length / 2;
        int[] arguments = Arrays.copyOf(builder.inputs(0, size), size + 2 * count);
        for (int k = 0; k < count; k++) {
            arguments[size + k] = builder.addMultiple(builder.input(size), start[2 * k], start[2 * k + 1])
                    .addMultiple(builder.input(size + 1), target[2 * k], target[2 * k + 1])
                    .endSum();
            arguments[size + count + k] = builder.addMultiple(CompiledProgram.ONE, velocity[2 * k], velocity[2 * k + 1])
                    .endSum();
        }
        return builder.build(builder.call(member, arguments));
    }

    /** @param highest the finest precision to offer, if the family has a program */
    public Homotopy newEvaluator(Precision highest) {
        return program.isPresent() ? new ByProgram(program.get(), highest) : new ByEvaluator();
    }

    private final class ByProgram extends ProgramHomotopy {
        ByProgram(CompiledProgram program, Precision highest) {
            super(program, size, degree, highest);
        }

        @Override
        public CoefficientRange coefficients() {
            return CoefficientRange.rounded(smallestCoefficient);
        }

        @Override
        public double negligibleTime() {
            return NEGLIGIBLE * smallestCoefficient;
        }
    }

    private final class ByEvaluator implements Homotopy {
        private final PolynomialFamily.Evaluator evaluator = family.newEvaluator();
        private final double[] parameters = new double[start.length];

        @Override
        public int size() {
            return size;
        }

        @Override
        public int degree() {
            return degree;
        }

        @Override
        public CoefficientRange coefficients() {
            return CoefficientRange.rounded(smallestCoefficient);
        }

        @Override
        public double negligibleTime() {
            return NEGLIGIBLE * smallestCoefficient;
        }

        @Override
        public void evaluate(
                double[] x, Time s, Precision precision, double[] values, double[] jacobian, double[] rates) {
            for (int k = 0; k < parameters.length; k += 2) {
                parameters[k] = s.re() * start[k] + s.elapsed() * target[k] - s.im() * velocity[k + 1];
                parameters[k + 1] = s.re() * start[k + 1] + s.elapsed() * target[k + 1] + s.im() * velocity[k];
            }
            evaluator.evaluate(x, parameters, velocity, values, jacobian, rates);
        }
    }
}
