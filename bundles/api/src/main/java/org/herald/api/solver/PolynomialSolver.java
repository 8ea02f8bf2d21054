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

    /**
     * Proves, by Krawczyk's test in interval arithmetic, that points approximate distinct simple roots of a square system.
     * The system must be {@link Equations} or offer a {@link PolynomialSystem#program}, whose Jacobian is taken on trust.
     *
     * @return a certificate for each point that has a proof, in the points' order. There is none for a point farther than
     *     about 10⁻⁶ of its size from a simple root, for one whose root an earlier point may share, or after a stop request
     */
    default List<Certificate> certify(PolynomialSystem system, List<List<Complex>> points, SolveOptions options)
            throws InterruptedException {
        throw new UnsupportedOperationException("this solver cannot certify roots");
    }

    /**
     * The same for one member of a family that offers a {@link PolynomialFamily#program}.
     *
     * @param instance the member's parameters, and the points
     * @param parameterErrors the proofs hold for all parameters within these distances of the given ones; a root can be
     *     proven real only if all are 0
     */
    default List<Certificate> certify(
            PolynomialFamily family, SolvedInstance instance, List<Double> parameterErrors, SolveOptions options)
            throws InterruptedException {
        throw new UnsupportedOperationException("this solver cannot certify roots");
    }
}
