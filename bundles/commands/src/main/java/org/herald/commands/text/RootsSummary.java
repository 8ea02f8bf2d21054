package org.herald.commands.text;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.Keyword;
import org.herald.api.exact.ExactResult;
import org.herald.api.solver.Certificate;
import org.herald.api.solver.Equations;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.Polynomial;
import org.herald.api.solver.Solution;
import org.herald.api.solver.SolveResult;

/** The answers to a polynomial system. */
public final class RootsSummary {
    private static final int ROOT_DIGITS = 12;

    private RootsSummary() {}

    public static String of(Equations system, SolveResult result) {
        return of(system, result, "", root -> "");
    }

    /** @param certificates for the result's solutions */
    public static String of(Equations system, SolveResult result, List<Certificate> certificates) {
        Map<Integer, Certificate.Reality> proven = new HashMap<>();
        certificates.forEach(proof -> proven.put(proof.point(), proof.reality()));
        int undecided = Collections.frequency(proven.values(), Certificate.Reality.UNDECIDED);
        String proofs = Figures.count(proven.size()) + " certified as simple and distinct: "
                + Collections.frequency(proven.values(), Certificate.Reality.REAL) + " real, "
                + Collections.frequency(proven.values(), Certificate.Reality.NOT_REAL) + " not real"
                + (undecided > 0 ? ", " + undecided + " undecided\n" : "\n");
        return of(system, result, proofs, root -> proven.containsKey(root) ? ", certified" : ", NOT certified");
    }

    private static String of(Equations system, SolveResult result, String proofs, IntFunction<String> remarks) {
        long real = result.solutions().stream().filter(Solution::real).count();
        StringBuilder text = new StringBuilder(
                        Figures.counted(result.solutions().size(), "isolated root"))
                .append(", ")
                .append(real)
                .append(" real")
                .append(result.isComplete() ? "\n" : "; INCOMPLETE, roots may be missing\n")
                .append(Figures.counted(result.paths().size(), "path"))
                .append(Stream.of(PathFate.values())
                        .filter(fate -> result.count(fate) > 0)
                        .map(fate -> Figures.count(result.count(fate)) + " " + Keyword.of(fate))
                        .collect(Collectors.joining(", ", result.paths().isEmpty() ? "" : ": ", "\n")));
        text.append(proofs);
        if (!result.nonIsolated().isEmpty()) {
            text.append("The system also has a curve, or a larger set, of solutions; --json lists points on it.\n");
        }
        int number = 0;
        for (Solution root : result.solutions()) {
            Table coordinates = new Table();
            for (int i = 0; i < root.x().size(); i++) {
                Complex x = root.x().get(i);
                coordinates.row(
                        system.variables().get(i),
                        "=",
                        Figures.complex(root.real() ? Complex.of(x.re()) : x, ROOT_DIGITS));
            }
            text.append(coordinates.titled("Root " + ++number + ": " + (root.real() ? "real" : "complex")
                    + ", multiplicity "
                    + root.multiplicity() + ", residual " + Figures.significant(root.residual(), 2) + ", condition "
                    + Figures.significant(root.condition(), 2) + remarks.apply(number - 1)));
        }
        return text.toString();
    }

    public static String of(ExactResult result) {
        return new Table()
                .row("Dimension", result.dimension() + (result.dimension() < 0 ? " (no root)" : ""))
                .row(
                        "Roots",
                        result.rootCount().isPresent()
                                ? result.rootCount().getAsLong() + ", counted with multiplicity"
                                : "infinitely many")
                .row(
                        "Eliminant in " + result.variable(),
                        result.eliminant().map(Polynomial::toString).orElse("none"))
                .toString();
    }
}
