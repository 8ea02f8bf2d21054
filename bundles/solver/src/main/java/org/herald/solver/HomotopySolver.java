package org.herald.solver;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.ServiceStoppedException;
import org.herald.api.solver.Certificate;
import org.herald.api.solver.PolynomialFamily;
import org.herald.api.solver.PolynomialSolver;
import org.herald.api.solver.PolynomialSystem;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.herald.api.solver.SolvedInstance;
import org.herald.api.solver.SolverLimits;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;

/** The polynomial solver service. It keeps nothing between calls, and has threads only while a call runs. */
@Component(configurationPid = "org.herald.solver")
@Designate(ocd = SolverConfiguration.class)
public final class HomotopySolver implements PolynomialSolver {
    private static final int MOST_THREADS = 1024;

    static final int COUNTING_WORK = 120;

    private record Settings(int threads, int maxPaths, int maxCountingWork) {}

    private final ServiceLifetime lifetime = new ServiceLifetime();
    private volatile Settings settings = new Settings(0, SolverLimits.PATHS, COUNTING_WORK);

    /** Applies to the calls that start from now on. */
    @Activate
    @Modified
    public void configure(SolverConfiguration configuration) {
        Limits.require("org.herald.solver: threads", configuration.threads(), Limits.THREADS);
        if (configuration.threads() < 0 || configuration.maxPaths() < 1) {
            throw new InvalidInputException(
                    "org.herald.solver needs threads of 0 or more and maxPaths of 1 or more; got "
                            + configuration.threads() + " and " + configuration.maxPaths());
        }
        if (configuration.maxCountingWork() < 0) {
            throw new InvalidInputException(
                    "org.herald.solver needs maxCountingWork of 0 or more; got " + configuration.maxCountingWork());
        }
        settings = new Settings(configuration.threads(), configuration.maxPaths(), configuration.maxCountingWork());
    }

    /** Ends running and later calls with a {@link ServiceStoppedException}, and waits for the solver's threads. */
    @Deactivate
    public void deactivate() throws InterruptedException {
        lifetime.stop();
    }

    @Override
    public SolveResult solve(PolynomialSystem system, SolveOptions options) throws InterruptedException {
        requireShape(system.variableCount(), system.degrees());
        return run(options, call -> new SolveAttempts(call, system).best());
    }

    @Override
    public SolveResult solvePaths(PolynomialSystem system, List<Long> paths, SolveOptions options)
            throws InterruptedException {
        requireShape(system.variableCount(), system.degrees());
        return run(
                options,
                call -> SystemSolve.of(call, SystemSolve.TRACKING, system, 0).some(paths));
    }

    @Override
    public SolveResult track(PolynomialFamily family, SolvedInstance start, List<Complex> target, SolveOptions options)
            throws InterruptedException {
        requireShape(family.variableCount(), family.degrees());
        return run(options, call -> new FamilySolve(call, family, start).trackTo(target));
    }

    @Override
    public SolvedInstance complete(
            PolynomialFamily family, SolvedInstance known, OptionalInt rootCount, SolveOptions options)
            throws InterruptedException {
        requireShape(family.variableCount(), family.degrees());
        return run(options, call -> new FamilySolve(call, family, known).complete(rootCount));
    }

    @Override
    public List<Certificate> certify(PolynomialSystem system, List<List<Complex>> points, SolveOptions options)
            throws InterruptedException {
        requireShape(system.variableCount(), system.degrees());
        return run(options, call -> Certification.of(call, system).certify(points));
    }

    @Override
    public List<Certificate> certify(
            PolynomialFamily family, SolvedInstance instance, List<Double> parameterErrors, SolveOptions options)
            throws InterruptedException {
        requireShape(family.variableCount(), family.degrees());
        return run(
                options,
                call -> Certification.of(call, family, instance.parameters(), parameterErrors)
                        .certify(instance.roots()));
    }

    private static void requireShape(int variables, List<Integer> degrees) {
        if (variables < 1 || degrees.isEmpty() || Collections.min(degrees) < 0) {
            throw new InvalidInputException("a system needs a variable, an equation and degrees of 0 or more; got "
                    + variables + " variables and the degrees " + degrees);
        }
        Limits.require("the number of variables", variables, SolverLimits.VARIABLES);
        Limits.require("the number of equations", degrees.size(), SolverLimits.EQUATIONS);
        Limits.require("the degree", Collections.max(degrees), SolverLimits.DEGREE);
    }

    private <T> T run(SolveOptions options, Function<SolverCall, T> work) throws InterruptedException {
        Settings current = settings;
        int wanted = options.threads() > 0 ? options.threads() : current.threads();
        int threads = wanted > 0
                ? Math.min(wanted, MOST_THREADS)
                : Runtime.getRuntime().availableProcessors();
        SolverCall call = new SolverCall(lifetime, options, threads, current.maxPaths(), current.maxCountingWork());
        try {
            call.check();
            return work.apply(call);
        } catch (SolverCall.Abandoned e) {
            Thread.interrupted();
            throw new InterruptedException("the polynomial solver was interrupted");
        }
    }
}
