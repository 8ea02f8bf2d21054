package org.herald.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.herald.api.Complex;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.PathReport;
import org.herald.api.solver.Solution;
import org.herald.api.solver.SolveResult;
import org.herald.solver.algebra.CoefficientRange;
import org.herald.solver.path.Homotopy;
import org.herald.solver.path.LocalDimension;
import org.herald.solver.path.LocalDimension.Finding;
import org.herald.solver.path.PathEnd;

/**
 * Turns the ends of paths into distinct roots and final fates.
 *
 * @param homotopies the homotopy that was tracked
 * @param extraneous tells the roots that only a squared-up system has
 * @param onKnownSet a second opinion on a singular end near which no other solution is found
 * @param variableBits the powers of two that undo the scaling of the variables
 */
record EndpointClassifier(
        Supplier<Homotopy> homotopies,
        Predicate<PathEnd> extraneous,
        Predicate<double[]> onKnownSet,
        int[] variableBits,
        Coverage coverage) {
    private static final double SMALLEST_FELT = 1e-13;

    /** With all paths of a homotopy at hand, a multiple root must show several. */
    enum Coverage {
        ALL_PATHS,
        SOME_PATHS
    }

    SolveResult classify(SolverCall call, List<PathEnd> ends, IntToLongFunction pathNumbers) {
        return classify(call, ends, pathNumbers, this::findingAt);
    }

    /** For a system that is known to have no curve. */
    SolveResult classifyAsIsolated(SolverCall call, List<PathEnd> ends, IntToLongFunction pathNumbers) {
        return classify(call, ends, pathNumbers, root -> Finding.NOTHING);
    }

    private SolveResult classify(
            SolverCall call, List<PathEnd> ends, IntToLongFunction pathNumbers, Function<double[], Finding> findings) {
        PathReport[] reports = new PathReport[ends.size()];
        List<Solution> solutions = new ArrayList<>();
        for (List<Integer> group : PathRun.byRoot(ends)) {
            call.check();
            PathEnd best = ends.get(group.get(0));
            for (int path : group) {
                best = ends.get(path).error()[0] < best.error()[0] ? ends.get(path) : best;
            }
            List<Complex> x = unscaled(best.x(), best.error());
            PathFate fate =
                    x.stream().allMatch(Complex::isFinite) ? fate(best, group.size(), findings) : PathFate.FAILED;
            boolean isolated = fate == PathFate.REGULAR || fate == PathFate.SINGULAR;
            for (int path : group) {
                int solution = isolated ? solutions.size() : -1;
                reports[path] = new PathReport(
                        pathNumbers.applyAsLong(path),
                        fate,
                        solution,
                        ends.get(path).steps(),
                        x);
            }
            if (isolated) {
                boolean real = x.stream().allMatch(coordinate -> coordinate.im() == 0);
                solutions.add(new Solution(x, best.residual(), best.condition(), group.size(), real));
            }
        }
        for (int path = 0; path < reports.length; path++) {
            PathEnd end = ends.get(path);
            if (!end.isRoot()) {
                reports[path] =
                        new PathReport(pathNumbers.applyAsLong(path), end.fate(), -1, end.steps(), unscaled(end.x()));
            }
        }
        return new SolveResult(solutions, Arrays.asList(reports));
    }

    private Finding findingAt(double[] root) {
        Finding found = new LocalDimension(homotopies.get()).at(root);
        return found == Finding.NOTHING && onKnownSet.test(root) ? Finding.CURVE : found;
    }

    private PathFate fate(PathEnd end, int paths, Function<double[], Finding> findings) {
        if (extraneous.test(end)) {
            return PathFate.EXTRANEOUS;
        }
        if (end.fate() == PathFate.REGULAR) {
            return PathFate.REGULAR;
        }
        Finding found = findings.apply(end.x());
        if (found == Finding.VALLEY) {
            // It may hide a curve, and a path can stall in it far from any root.
            return PathFate.FAILED;
        }
        if (found == Finding.CURVE) {
            // A term too small for that test to feel may be all that parts the curve into isolated roots.
            CoefficientRange coefficients = homotopies.get().coefficients();
            return coefficients.exact() && coefficients.smallest() < SMALLEST_FELT
                    ? PathFate.FAILED
                    : PathFate.NON_ISOLATED;
        }
        return coverage == Coverage.ALL_PATHS && paths == 1 ? PathFate.FAILED : PathFate.SINGULAR;
    }

    /** A point in the caller's variables. */
    List<Complex> unscaled(double[] x) {
        return unscaled(x, new double[variableBits.length]);
    }

    /** Imaginary parts are dropped if all are within their errors; so is any part far below its error. */
    private List<Complex> unscaled(double[] x, double[] error) {
        boolean real = true;
        for (int j = 0; j < x.length / 2; j++) {
            real &= Math.abs(x[2 * j + 1]) <= error[j];
        }
        double[] parts = new double[x.length];
        for (int k = 0; k < x.length; k++) {
            boolean negligible = (real && k % 2 == 1) || Math.abs(x[k]) <= 1e-2 * error[k / 2];
            parts[k] = negligible ? 0 : Math.scalb(x[k], variableBits[k / 2]);
        }
        return Complex.fromInterleaved(parts);
    }
}
