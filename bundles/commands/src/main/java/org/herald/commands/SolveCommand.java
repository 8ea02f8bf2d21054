package org.herald.commands;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.herald.api.InvalidInputException;
import org.herald.api.Monitor;
import org.herald.api.exact.ExactOptions;
import org.herald.api.exact.ExactResult;
import org.herald.api.exact.ExactSolver;
import org.herald.api.solver.Equations;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.PolynomialSolver;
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
    @Parameters(paramLabel = "FILE", description = "The system, in PHCpack's text format.")
    Path file = Path.of("");

    @Option(names = "--json", description = "Print the answer as JSON.")
    boolean json;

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
        SolveOptions options = SolveOptions.DEFAULT.withSeed(seed).withThreads(threads);
        Equations system = session.documents().readEquations(file);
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
        return json ? session.documents().toJson(system, result) : RootsSummary.of(system, result);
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
