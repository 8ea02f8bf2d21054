package org.herald.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.herald.api.Complex;
import org.herald.api.solver.Coefficient;
import org.herald.api.solver.PolynomialFamily;
import org.herald.api.solver.StraightLineProgram;

/** a·x⁴ + b·x + c. */
record Quartics(boolean offersProgram) implements PolynomialFamily {
    static final Quartics BARE = new Quartics(false);
    static final Quartics WITH_PROGRAM = new Quartics(true);

    @Override
    public int variableCount() {
        return 1;
    }

    @Override
    public int parameterCount() {
        return 3;
    }

    @Override
    public List<Integer> degrees() {
        return List.of(4);
    }

    @Override
    public Evaluator newEvaluator() {
        return (point, parameters, velocity, values, jacobian, rates) -> {
            Complex x = new Complex(point[0], point[1]);
            List<Complex> p = Complex.fromInterleaved(parameters);
            store(value(p, x), values);
            store(value(Complex.fromInterleaved(velocity), x), rates);
            store(p.get(0).times(x).times(x).times(x).times(4).plus(p.get(1)), jacobian);
        };
    }

    private static Complex value(List<Complex> p, Complex x) {
        return p.get(0).times(x).times(x).times(x).plus(p.get(1)).times(x).plus(p.get(2));
    }

    private static void store(Complex value, double[] into) {
        into[0] = value.re();
        into[1] = value.im();
    }

    @Override
    public Optional<StraightLineProgram> program() {
        StraightLineProgram.Builder program = StraightLineProgram.builder(7);
        var x = program.input(0);
        var cube = program.sum(x.times(program.sum(x.times(x))));
        var fourth = program.sum(x.times(cube));
        IntFunction<StraightLineProgram.Node> quartic = first -> program.sum(
                program.input(first).times(fourth),
                program.input(first + 1).times(x),
                program.input(first + 2).times(Coefficient.ONE));
        var slope = program.sum(
                program.input(1).times(program.sum(cube.times(Coefficient.of(4, 1)))),
                program.input(2).times(Coefficient.ONE));
        return Optional.of(program.build(List.of(quartic.apply(1), slope, quartic.apply(4))))
                .filter(built -> offersProgram);
    }
}
