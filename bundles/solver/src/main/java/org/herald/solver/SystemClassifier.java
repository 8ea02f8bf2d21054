package org.herald.solver;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.PolynomialSystem;
import org.herald.api.solver.SolveResult;
import org.herald.solver.EndpointClassifier.Coverage;
import org.herald.solver.algebra.CompiledSystem;
import org.herald.solver.algebra.Precision;
import org.herald.solver.algebra.ScaledEquations;
import org.herald.solver.modular.RootCensus;
import org.herald.solver.path.ExtraneousRootFilter;
import org.herald.solver.path.Homotopy;
import org.herald.solver.path.LocalDimension;
import org.herald.solver.path.PathEnd;

/** Gives the ends of the paths to a system their fates, and looks for curves on which no path has ended. */
record SystemClassifier(SolverCall call, TargetSystem target, SplittableRandom random) {
    private static final int MOST_SLICED_PATHS = 200;
    private static final int PROBED_PATHS = 8;

    SolveResult classify(
            Function<Precision, Homotopy> homotopies,
            List<PathEnd> ends,
            IntToLongFunction numbers,
            Coverage coverage) {
        PolynomialSystem system = target.system();
        int size = system.variableCount();
        Predicate<PathEnd> extraneous =
                system.degrees().size() > size ? new ExtraneousRootFilter(system)::isExtraneous : end -> false;
        int[] variableBits = target.scaled().map(ScaledEquations::variableBits).orElse(new int[size]);
        // With as many simple roots as the start system, the target has no other solution.
        boolean leavesRoomForCurves = target.scaled().isPresent()
                && coverage == Coverage.ALL_PATHS
                && !call.isStopRequested()
                && ends.stream().anyMatch(end -> end.fate() != PathFate.REGULAR);
        Optional<CurveSearch> slices = leavesRoomForCurves ? slices(homotopies) : Optional.empty();
        EndpointClassifier classifier = new EndpointClassifier(
                () -> homotopies.apply(target.usualPrecision()),
                extraneous,
                root -> slices.isPresent() && slices.get().isOnSet(root),
                variableBits,
                coverage);
        SolveResult result = classifier.classify(call, ends, numbers);
        if (leavesRoomForCurves && result.nonIsolated().isEmpty()) {
            List<double[]> unreached = slices.map(CurveSearch::points)
                    .orElseGet(() -> curvesBesideDivergingPaths(homotopies.apply(Precision.DOUBLE), ends, extraneous));
            result = new SolveResult(
                    result.solutions(),
                    result.paths(),
                    unreached.stream().map(classifier::unscaled).toList());
        }
        boolean hasSingularPoints = ends.stream().anyMatch(end -> end.fate() == PathFate.SINGULAR)
                || !result.nonIsolated().isEmpty();
        // Only long or widely spread coefficients can make a root so huge that its path seems to diverge.
        boolean mayHideRoots = coverage == Coverage.ALL_PATHS
                && result.isComplete()
                && result.count(PathFate.DIVERGED) > 0
                && target.scaled()
                        .filter(scaled ->
                                !scaled.rounded() && !scaled.coefficients().isShort())
                        .isPresent();
        Optional<CensusCheck> check = hasSingularPoints || mayHideRoots ? censusCheck(coverage) : Optional.empty();
        return check.isEmpty()
                ? result
                : check.get().reconcile(result, () -> classifier.classifyAsIsolated(call, ends, numbers));
    }

    private Optional<CensusCheck> censusCheck(Coverage coverage) {
        return target.scaled()
                .flatMap(scaled -> RootCensus.of(scaled.variableBits().length, scaled.rows(), random, call::check)
                        .map(census -> new CensusCheck(census, scaled.rounded(), coverage)));
    }

    /** Slices have no sparsity, so only a small system can afford them. */
    private Optional<CurveSearch> slices(Function<Precision, Homotopy> homotopies) {
        if (target.totalDegree().rootCount() > Math.min(MOST_SLICED_PATHS, call.maxPaths())
                || !(target.system() instanceof CompiledSystem compiled)) {
            return Optional.empty();
        }
        return Optional.of(new CurveSearch(
                compiled,
                slice -> SystemSolve.of(call, "looking for curves", slice, 0).all(),
                new LocalDimension(homotopies.apply(target.usualPrecision()))::isInValley,
                random));
    }

    /** A path that diverges along a curve of solutions passes close to it on the way. */
    private List<double[]> curvesBesideDivergingPaths(
            Homotopy homotopy, List<PathEnd> ends, Predicate<PathEnd> extraneous) {
        List<PathEnd> diverging =
                ends.stream().filter(end -> end.fate() == PathFate.DIVERGED).toList();
        LocalDimension dimension = new LocalDimension(homotopy);
        for (int k = 0; k < diverging.size(); k += diverging.size() / PROBED_PATHS + 1) {
            call.check();
            Optional<PathEnd> point =
                    dimension.curveNear(diverging.get(k).waypoint()).filter(extraneous.negate());
            if (point.isPresent()) {
                return List.of(point.get().x());
            }
        }
        return List.of();
    }
}
