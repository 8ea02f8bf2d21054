package org.herald.api.solver;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;

/**
 * A system given by its coefficients: each polynomial is set to zero. The solver scales such a system, uses its
 * sparsity and refines its roots in double-double precision, which it cannot do for a bare evaluator.
 *
 * @param variables the unknowns, in the order of a root's coordinates
 * @param rounded whether a coefficient stands for an irrational number, as one read from {@code sqrt(2)} does
 */
public record Equations(List<String> variables, List<Polynomial> polynomials, boolean rounded)
        implements PolynomialSystem {
    public Equations {
        variables = List.copyOf(variables);
        polynomials = List.copyOf(polynomials);
        if (polynomials.isEmpty() || variables.isEmpty()) {
            throw new InvalidInputException("a system needs at least one equation and one variable");
        }
        Limits.require("the number of variables", variables.size(), SolverLimits.VARIABLES);
        Limits.require("the number of equations", polynomials.size(), SolverLimits.EQUATIONS);
        Limits.require(
                "the number of terms",
                polynomials.stream().mapToLong(p -> p.terms().size()).sum(),
                SolverLimits.TERMS);
        variables.forEach(name -> Monomial.of(name, 1));
        Set<String> known = new HashSet<>(variables);
        if (known.size() < variables.size()) {
            throw new InvalidInputException("a variable is listed twice in " + variables);
        }
        for (Polynomial polynomial : polynomials) {
            if (!known.containsAll(polynomial.variables())) {
                throw new InvalidInputException(
                        "an equation uses " + polynomial.variables() + ", but the variables are " + variables);
            }
        }
    }

    public static Equations of(List<String> variables, List<Polynomial> polynomials) {
        return new Equations(variables, polynomials, false);
    }

    /** A system in the variables that occur, in alphabetical order. */
    public static Equations of(Polynomial... polynomials) {
        Set<String> names = new TreeSet<>();
        Arrays.stream(polynomials).forEach(polynomial -> names.addAll(polynomial.variables()));
        return of(List.copyOf(names), List.of(polynomials));
    }

    /**
     * Reads PHCpack's text format: a line with the number of equations, then the polynomials, each ended by a
     * semicolon. The variables stand in the order in which they first appear.
     *
     * @throws InvalidInputException with a message that starts "line L, column C: " where the fault has a place
     */
    public static Equations parse(String text) {
        return parse(text, warning -> {
            throw new InvalidInputException(warning);
        });
    }

    /** As {@link #parse(String)}, but a polynomial after the counted ones is ignored with a warning, not refused. */
    public static Equations parse(String text, Consumer<String> warnings) {
        SystemParser parser = new SystemParser(text);
        Equations system = parser.system();
        parser.surplus().ifPresent(warnings);
        return system;
    }

    /** The system in PHCpack's text format. {@link #parse} reads back the same polynomials and order of variables. */
    public String toText() {
        List<String> lines = polynomials.stream().map(Polynomial::toString).collect(Collectors.toList());
        List<String> appearing = polynomials.stream()
                .flatMap(polynomial -> polynomial.terms().keySet().stream())
                .flatMap(monomial -> monomial.variables().stream())
                .distinct()
                .toList();
        if (!appearing.equals(variables)) {
            // The format orders variables by first appearance, so a pair of terms that cancel names them all.
            String all = String.join("*", variables);
            String first = lines.get(0);
            lines.set(0, all + " - " + all + (first.startsWith("-") ? " " : " + ") + first);
        }
        String counts = polynomials.size() + (polynomials.size() == variables.size() ? "" : " " + variables.size());
        return lines.stream().map(line -> " " + line + ";\n").collect(Collectors.joining("", counts + "\n", ""));
    }

    @Override
    public int variableCount() {
        return variables.size();
    }

    @Override
    public List<Integer> degrees() {
        return polynomials.stream().map(Polynomial::degree).toList();
    }

    /** A plain term-by-term evaluator. The solver compiles a faster one from the coefficients. */
    @Override
    public Evaluator newEvaluator() {
        List<Polynomial> partials = polynomials.stream()
                .flatMap(polynomial -> variables.stream().map(polynomial::derivative))
                .toList();
        return (x, values, jacobian) -> {
            List<Complex> point = Complex.fromInterleaved(x);
            evaluate(polynomials, point, values);
            evaluate(partials, point, jacobian);
        };
    }

    private void evaluate(List<Polynomial> functions, List<Complex> point, double[] into) {
        for (int k = 0; k < functions.size(); k++) {
            Complex value = functions.get(k).evaluate(variables, point);
            into[2 * k] = value.re();
            into[2 * k + 1] = value.im();
        }
    }
}
