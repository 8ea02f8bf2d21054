package org.herald.optimizer;

import static org.herald.optimizer.Fixtures.SOLVER;

import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.herald.api.Complex;
import org.herald.api.solver.Certificate;
import org.herald.api.solver.PolynomialFamily;
import org.herald.api.solver.PolynomialSolver;
import org.herald.api.solver.PolynomialSystem;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.herald.api.solver.SolvedInstance;

/** The real solver, with a count of the paths that it tracks and a hand on what it reports. */
final class TamperingSolver implements PolynomialSolver {
    private final UnaryOperator<SolveResult> tamper;
    private final AtomicLong paths = new AtomicLong();

    TamperingSolver(UnaryOperator<SolveResult> tamper) {
        this.tamper = tamper;
    }

    long paths() {
        return paths.get();
    }

    private SolveResult report(SolveResult result) {
        paths.addAndGet(result.paths().size());
        return tamper.apply(result);
    }

    @Override
    public SolveResult solve(PolynomialSystem system, SolveOptions options) throws InterruptedException {
        return report(SOLVER.solve(system, options));
    }

    @Override
    public SolveResult solvePaths(PolynomialSystem system, List<Long> numbers, SolveOptions options)
            throws InterruptedException {
        return report(SOLVER.solvePaths(system, numbers, options));
    }

    @Override
    public SolveResult track(PolynomialFamily family, SolvedInstance start, List<Complex> target, SolveOptions options)
            throws InterruptedException {
        return report(SOLVER.track(family, start, target, options));
    }

    @Override
    public SolvedInstance complete(
            PolynomialFamily family, SolvedInstance known, OptionalInt rootCount, SolveOptions options)
            throws InterruptedException {
        return SOLVER.complete(family, known, rootCount, options);
    }

    @Override
    public List<Certificate> certify(
            PolynomialFamily family, SolvedInstance instance, List<Double> errors, SolveOptions options)
            throws InterruptedException {
        return SOLVER.certify(family, instance, errors, options);
    }
}
