package org.herald.commands;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.Monitor;
import org.herald.api.exact.ExactOptions;
import org.herald.api.exact.ExactResult;
import org.herald.api.exact.ExactSolver;
import org.herald.api.solver.Certificate;
import org.herald.api.solver.Equations;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.PolynomialSolver;
import org.herald.api.solver.Solution;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.herald.commands.text.Figures;
import org.herald.commands.text.RootsSummary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Find every isolated root of a polynomial system.")
final class SolveCommand implements Action {
    @Parameters(
            paramLabel = "FILE",
            description = "The system, in PHCpack's, Bertini's, msolve's, SymPy's or Mathematica's form.")
    Path file = Path.of("");

    @Option(names = "--json", description = "Print the answer as JSON.")
    boolean json;

    @Option(names = "--certify", description = "Prove the simple roots in interval arithmetic, and which are real.")
    boolean certify;

    @Option(
            names = "--exact",
            description = "For rational coefficients: the dimension, the number of roots and the eliminant.")
    boolean exact;

    @Option(
            names = {"--variable", "--eliminant"},
            paramLabel = "NAME",
            description = "The eliminant's variable; by default the last.")
    @Nullable
    String variable;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Bounds --exact; by default 60.")
    @Nullable
    String timeLimit;

    @Option(names = "--seed", paramLabel = "N", description = "Draws the homotopy's random constants.")
    long seed = SolveOptions.DEFAULT.seed();

    @Option(names = "--threads", paramLabel = "N", description = "By default, every core.")
    int threads;

    @Override
    public int run(Session session) throws InterruptedException {
        if (!exact && (variable != null || timeLimit != null)) {
            throw new InvalidInputException("--variable and --time-limit go with --exact");
        }
        if (exact && certify) {
            throw new InvalidInputException("--certify proves numerical roots, and --exact gives none; choose one");
        }
        SolveOptions options = SolveOptions.DEFAULT.withSeed(seed).withThreads(threads);
        Equations system = session.documents()
                .readEquations(file, warning -> session.tell(file + ": " + warning + "; the rest is ignored"));
        session.answer(exact ? exactly(system, session) : numerically(system, options, session));
        return ExitStatus.DONE;
    }

    private String numerically(Equations system, SolveOptions options, Session session) throws InterruptedException {
        PolynomialSolver solver = session.service(PolynomialSolver.class);
        SolveResult result = session.watch(monitor -> solver.solve(system, options.withMonitor(monitor)));
        if (!result.isComplete()) {
            session.tell("roots may be missing: " + Figures.counted(result.count(PathFate.FAILED), "path")
                    + " failed, and " + result.count(PathFate.STOPPED) + " stopped early");
        }
        if (!certify) {
            return json ? session.documents().toJson(system, result) : RootsSummary.of(system, result);
        }
        List<Certificate> proofs = certificates(system, result, options, session);
        SolveResult corrected = withProvenReality(result, proofs);
        return json
                ? session.documents().toJson(system, corrected, proofs)
                : RootsSummary.of(system, corrected, proofs);
    }

    private static List<Certificate> certificates(
            Equations system, SolveResult result, SolveOptions options, Session session) throws InterruptedException {
        if (system.polynomials().stream().filter(equation -> !equation.isZero()).count() > system.variableCount()) {
            session.tell("no root is certified: the proof needs as many equations as variables");
            return List.of();
        }
        if (system.rounded()) {
            session.tell("the certificates are for the system with its square roots rounded to 40 digits");
        }
        PolynomialSolver solver = session.service(PolynomialSolver.class);
        List<List<Complex>> roots = result.solutions().stream().map(Solution::x).toList();
        return session.watch(monitor -> solver.certify(system, roots, options.withMonitor(monitor))).stream()
                .filter(proof -> result.solutions().get(proof.point()).multiplicity() == 1)
                .toList();
    }

    /** A proof overrules the tracker's estimate of whether a root is real. */
    private static SolveResult withProvenReality(SolveResult result, List<Certificate> proofs) {
        List<Solution> roots = new ArrayList<>(result.solutions());
        for (Certificate proof : proofs) {
            Solution root = roots.get(proof.point());
            if (proof.reality() == (root.real() ? Certificate.Reality.NOT_REAL : Certificate.Reality.REAL)) {
                roots.set(
                        proof.point(),
                        new Solution(proof.centre(), root.residual(), root.condition(), 1, !root.real()));
            }
        }
        return new SolveResult(roots, result.paths(), result.unreachedCurves());
    }

    private String exactly(Equations system, Session session) throws InterruptedException {
        Duration limit = OptionValues.number("--time-limit", timeLimit, session.documents())
                .map(OptionValues::seconds)
                .orElse(ExactOptions.DEFAULT.timeLimit());
        ExactOptions options = new ExactOptions(Optional.ofNullable(variable), limit, Monitor.NONE);
        ExactSolver solver = session.service(ExactSolver.class, "exact");
        ExactResult result = session.watch(monitor -> solver.solve(system, options.withMonitor(monitor)));
        return json ? session.documents().toJson(system, result) : RootsSummary.of(result);
    }
}
