package org.herald.api.solver;

import java.util.List;
import java.util.OptionalInt;
import org.herald.api.Complex;
import org.herald.api.ServiceStoppedException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Finds the isolated complex roots of polynomial systems by homotopy continuation. Thread-safe. Every call blocks, and
 * ends promptly with an {@link InterruptedException} when its thread is interrupted, or with a
 * {@link ServiceStoppedException} when the service goes away.
 */
@ProviderType
public interface PolynomialSolver {
    /** All isolated roots of a square or over-determined system. */
    SolveResult solve(PolynomialSystem system, SolveOptions options) throws InterruptedException;

    /**
     * Tracks only the given paths of the system's total-degree homotopy. They are numbered from 0 to just below the
     * product of the degrees. With the same seed a number always means the same path, so calls may share out one
     * system; the caller then has to notice simple roots that turn up in two calls, which mark a path jump.
     */
    SolveResult solvePaths(PolynomialSystem system, List<Long> paths, SolveOptions options) throws InterruptedException;

    /**
     * A parameter homotopy: follows each root of {@code start} along the straight line to the {@code target} parameters.
     * If the start is generic and has all its roots, the result has every isolated root of the target. The line depends
     * on its two ends alone, so calls may share out the roots.
     */
    SolveResult track(PolynomialFamily family, SolvedInstance start, List<Complex> target, SolveOptions options)
            throws InterruptedException;

    /**
     * Finds further roots of a generic instance by monodromy: by carrying its known roots round random loops.
     *
     * @param rootCount stop at this many roots; if empty, stop when several loops in a row find nothing new
     */
    SolvedInstance complete(PolynomialFamily family, SolvedInstance known, OptionalInt rootCount, SolveOptions options)
            throws InterruptedException;
}
