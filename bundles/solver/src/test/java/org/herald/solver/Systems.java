package org.herald.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.solver.Equations;
import org.herald.api.solver.PolynomialSystem;
import org.herald.api.solver.Solution;
import org.herald.api.solver.SolveResult;
import org.herald.solver.algebra.CompiledSystem;
import org.herald.solver.algebra.Term;

/** What the solver's tests share. */
final class Systems {
    static final int SEEDS = 10;

    private Systems() {}

    static String cyclic(int n) {
        StringBuilder text = new StringBuilder();
        for (int length = 1; length <= n; length++) {
            for (int first = 0; first < (length == n ? 1 : n); first++) {
                text.append(IntStream.range(first, first + length)
                        .mapToObj(j -> "x" + j % n)
                        .collect(Collectors.joining("*", "+", "")));
            }
            text.append(length == n ? "-1;" : ";");
        }
        return text.toString();
    }

    /** The same system without its coefficients, as a caller's own evaluator gives it. */
    static PolynomialSystem bare(Equations equations) {
        List<List<Term>> rows = equations.polynomials().stream()
                .map(polynomial -> Term.allOf(polynomial, equations.variables()))
                .toList();
        CompiledSystem compiled = CompiledSystem.of(equations.variableCount(), rows);
        return new PolynomialSystem() {
            @Override
            public int variableCount() {
                return equations.variableCount();
            }

            @Override
            public List<Integer> degrees() {
                return equations.degrees();
            }

            @Override
            public Evaluator newEvaluator() {
                return compiled.newEvaluator()::evaluate;
            }
        };
    }

    /** The one root that matches these real coordinates, each to a relative tolerance, or absolute where it is 0. */
    static Solution rootAt(SolveResult result, double tolerance, double... x) {
        List<Solution> matches = result.solutions().stream()
                .filter(root -> IntStream.range(0, x.length)
                        .allMatch(j -> root.x().get(j).minus(Complex.of(x[j])).abs()
                                <= tolerance * (x[j] == 0 ? 1 : Math.abs(x[j]))))
                .toList();
        assertEquals(1, matches.size(), () -> Arrays.toString(x) + " among " + result.solutions());
        return matches.get(0);
    }
}
