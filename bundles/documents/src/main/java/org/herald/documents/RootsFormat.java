package org.herald.documents;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.herald.api.Keyword;
import org.herald.api.exact.ExactResult;
import org.herald.api.solver.Certificate;
import org.herald.api.solver.Equations;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.Solution;
import org.herald.api.solver.SolveResult;
import org.herald.documents.syntax.Json;

/** The answers to a polynomial system. */
final class RootsFormat {
    private RootsFormat() {}

    static Json write(Equations system, SolveResult result) {
        return withRoots(
                system,
                result,
                result.solutions().stream().map(RootsFormat::root).toList());
    }

    static Json write(Equations system, SolveResult result, List<Certificate> certificates) {
        Map<Integer, Certificate> byRoot = new HashMap<>();
        certificates.forEach(proof -> byRoot.put(proof.point(), proof));
        List<Json> roots = new ArrayList<>();
        for (Solution solution : result.solutions()) {
            Certificate proof = byRoot.get(roots.size());
            Json root = root(solution).put("certified", proof != null);
            if (proof != null) {
                root.put(
                        "certificate",
                        new Json()
                                .put("centre", proof.centre())
                                .put("radii", proof.radii())
                                .putNullable(
                                        "real",
                                        proof.reality() == Certificate.Reality.UNDECIDED
                                                ? null
                                                : proof.reality() == Certificate.Reality.REAL));
            }
            roots.add(root);
        }
        return withRoots(system, result, roots);
    }

    private static Json root(Solution solution) {
        return new Json()
                .put("x", solution.x())
                .put("residual", solution.residual())
                .put("condition", solution.condition())
                .put("multiplicity", solution.multiplicity())
                .put("real", solution.real());
    }

    private static Json withRoots(Equations system, SolveResult result, List<Json> roots) {
        Json paths = new Json().put("total", result.paths().size());
        for (PathFate fate : PathFate.values()) {
            paths.put(fate == PathFate.NON_ISOLATED ? "nonIsolated" : Keyword.of(fate), result.count(fate));
        }
        return FormatVersion.header()
                .put("variables", system.variables())
                .putEach("solutions", roots, root -> root)
                .putEach("nonIsolated", result.nonIsolated(), point -> new Json().put("x", point))
                .put("paths", paths)
                .put("complete", result.isComplete());
    }

    /** Coefficients are text, because they outgrow the numbers that readers of JSON keep exactly. */
    static Json write(Equations system, ExactResult result) {
        return FormatVersion.header()
                .put("variables", system.variables())
                .put("dimension", result.dimension())
                .putNullable(
                        "rootCount",
                        result.rootCount().isPresent() ? result.rootCount().getAsLong() : null)
                .putNullable(
                        "eliminant",
                        result.eliminant()
                                .map(eliminant -> new Json()
                                        .put("variable", result.variable())
                                        .put("degree", eliminant.degree())
                                        .put("polynomial", eliminant.toString()))
                                .orElse(null));
    }
}
