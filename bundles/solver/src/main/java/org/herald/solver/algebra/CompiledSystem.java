package org.herald.solver.algebra;

import java.util.ArrayList;
import java.util.List;
import org.herald.api.solver.PolynomialSystem;
import org.herald.solver.program.CompiledProgram;
import org.herald.solver.program.DoubleDoubleEvaluator;
import org.herald.solver.program.DoubleEvaluator;
import org.herald.solver.program.Monomials;
import org.herald.solver.program.ProgramBuilder;
import org.herald.solver.program.ProgramEvaluator;

/** A system whose values and Jacobian come from a program, in double or in double-double precision. Immutable. */
public final class CompiledSystem implements PolynomialSystem {
    private final List<Integer> degrees;
    private final CompiledProgram program;
    private final CompiledProgram valuesAlone;

    CompiledSystem(List<Integer> degrees, CompiledProgram program) {
        this.degrees = degrees;
        this.program = program;
        valuesAlone = program.firstOutputs(degrees.size());
    }

    /** A caller's system, compiled if it offers a program. */
    public static PolynomialSystem ifOffered(PolynomialSystem system) {
        int size = system.variableCount();
        List<Integer> degrees = system.degrees();
        return system.program()
                .<PolynomialSystem>map(program ->
                        new CompiledSystem(degrees, CompiledProgram.of(program, size, degrees.size() * (size + 1))))
                .orElse(system);
    }

    /** Sparse polynomials, whose values and derivatives share one table of monomials. */
    public static CompiledSystem of(int variables, List<List<Term>> rows) {
        ProgramBuilder builder = new ProgramBuilder(variables);
        List<int[]> exponents = new ArrayList<>();
        rows.forEach(row -> row.forEach(term -> exponents.add(term.exponents())));
        Monomials monomials = new Monomials(builder, variables, exponents);
        int[] outputs = new int[rows.size() * (variables + 1)];
        List<Integer> degrees = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            int degree = 0;
            for (Term term : rows.get(i)) {
                builder.addMultiple(monomials.of(term.exponents()), term.coefficient());
                degree = Math.max(degree, Monomials.degree(term.exponents()));
            }
            outputs[i] = builder.endSum();
            degrees.add(degree);
            for (int j = 0; j < variables; j++) {
                for (Term term : rows.get(i)) {
                    if (term.exponents()[j] > 0) {
                        builder.addMultiple(monomials.over(term.exponents(), j), term.derivativeCoefficient(j));
                    }
                }
                outputs[rows.size() + i * variables + j] = builder.endSum();
            }
        }
        return new CompiledSystem(List.copyOf(degrees), builder.build(outputs));
    }

    /** From the variables to the values, and then the Jacobian row by row. */
    public CompiledProgram compiled() {
        return program;
    }

    @Override
    public int variableCount() {
        return program.inputCount();
    }

    @Override
    public List<Integer> degrees() {
        return degrees;
    }

    @Override
    public RefinableEvaluator newEvaluator() {
        DoubleEvaluator plain = new DoubleEvaluator(program);
        DoubleEvaluator sizes = new DoubleEvaluator(valuesAlone);
        ProgramEvaluator precise = new DoubleDoubleEvaluator(program);
        ProgramEvaluator preciseValues = new DoubleDoubleEvaluator(valuesAlone);
        return new RefinableEvaluator() {
            @Override
            public void evaluate(double[] x, Precision precision, double[] values, double[] jacobian) {
                ProgramEvaluator evaluator = precision == Precision.DOUBLE_DOUBLE ? precise : plain;
                run(evaluator, x, values);
                evaluator.getOutputs(degrees.size(), jacobian);
                if (precision == Precision.MIXED) {
                    run(preciseValues, x, values);
                }
            }

            @Override
            public void termSizes(double[] x, double[] into) {
                sizes.setInputs(0, x);
                sizes.termSizes(into);
            }
        };
    }

    private static void run(ProgramEvaluator evaluator, double[] x, double[] values) {
        evaluator.setInputs(0, x);
        evaluator.run();
        evaluator.getOutputs(0, values);
    }
}
