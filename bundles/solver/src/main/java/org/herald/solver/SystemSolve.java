package org.herald.solver;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.herald.api.InvalidInputException;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.PathReport;
import org.herald.api.solver.PolynomialSystem;
import org.herald.api.solver.SolveResult;
import org.herald.solver.EndpointClassifier.Coverage;
import org.herald.solver.algebra.CompiledSystem;
import org.herald.solver.algebra.Points;
import org.herald.solver.algebra.Precision;
import org.herald.solver.algebra.ScaledEquations;
import org.herald.solver.path.Homotopy;
import org.herald.solver.path.PathEnd;
import org.herald.solver.start.CellBudget;
import org.herald.solver.start.PolyhedralStart;
import org.herald.solver.start.Supports;
import org.herald.solver.start.TotalDegreeSystem;

/** Solves one system from scratch: chooses a start system and tracks its paths. */
final class SystemSolve {
    static final String TRACKING = "tracking paths";

    /** Below this many paths, counting mixed cells cannot pay. */
    private static final int FEW_PATHS = 16;

    private final SolverCall call;
    private final String stage;
    private final TargetSystem target;
    private final TotalDegreeSystem totalDegree;
    private final SplittableRandom random;

    /** @param stage names the work in progress reports */
    SystemSolve(SolverCall call, String stage, TargetSystem target, SplittableRandom random) {
        this.call = call;
        this.stage = stage;
        this.target = target;
        this.random = random;
        totalDegree = target.totalDegree();
    }

    static SystemSolve of(SolverCall call, String stage, PolynomialSystem system, int attempt) {
        SplittableRandom random = call.randomFor(attempt);
        return new SystemSolve(call, stage, TargetSystem.of(system, random), random);
    }

    SolveResult all() {
        if (hasNonZeroConstant()) {
            return new SolveResult(List.of(), List.of());
        }
        long terms = target.scaled().stream()
                .flatMap(scaled -> scaled.rows().stream())
                .mapToLong(List::size)
                .sum();
        CountingBudget budget = new CountingBudget(call, totalDegree.rootCount(), terms);
        Optional<PolyhedralStart> polyhedral = polyhedralStart(budget);
        if (polyhedral.isPresent()) {
            List<double[]> roots = solve(polyhedral.get());
            return track(polyhedral.get().system(), roots.size(), roots::get, path -> path, Coverage.ALL_PATHS);
        }
        if (totalDegree.rootCount() > call.maxPaths()) {
            if (call.isStopRequested()) {
                return new SolveResult(List.of(), List.of(new PathReport(0, PathFate.STOPPED, -1, 0, List.of())));
            }
            throw budget.refusal();
        }
        return track(
                totalDegree.compile(),
                (int) totalDegree.rootCount(),
                totalDegree::root,
                path -> path,
                Coverage.ALL_PATHS);
    }

    SolveResult some(List<Long> paths) {
        call.requireWithinPathLimit("the number of paths", paths.size());
        long[] numbers = paths.stream().mapToLong(Long::longValue).toArray();
        double count = totalDegree.rootCount();
        Set<Long> seen = new HashSet<>();
        for (long number : numbers) {
            if (number < 0 || number >= count || !seen.add(number)) {
                throw new InvalidInputException("path " + number + " is listed twice, or is not one of the system's "
                        + (long) count + " paths");
            }
        }
        return track(
                totalDegree.compile(),
                numbers.length,
                k -> totalDegree.root(numbers[k]),
                k -> numbers[k],
                numbers.length == count ? Coverage.ALL_PATHS : Coverage.SOME_PATHS);
    }

    private boolean hasNonZeroConstant() {
        PolynomialSystem system = target.system();
        int size = system.variableCount();
        List<Integer> degrees = system.degrees();
        if (!degrees.contains(0)) {
            return false;
        }
        double[] values = new double[2 * degrees.size()];
        system.newEvaluator().evaluate(new double[2 * size], values, new double[size * values.length]);
        if (IntStream.range(0, degrees.size()).anyMatch(i -> degrees.get(i) == 0 && Points.size(values, i) > 0)) {
            return true;
        }
        if (totalDegree.rootCount() == 0) {
            throw new InvalidInputException("an equation is identically zero, so no root is isolated");
        }
        return false;
    }

    private Optional<PolyhedralStart> polyhedralStart(CellBudget budget) {
        double bezout = totalDegree.rootCount();
        Optional<ScaledEquations> scaled = target.scaled();
        if (scaled.isEmpty() || bezout <= Math.min(FEW_PATHS, call.maxPaths())) {
            return Optional.empty();
        }
        Supports supports = Supports.of(target.square(), scaled.get().rows());
        if (supports.fillTotalDegree()) {
            return Optional.empty();
        }
        return PolyhedralStart.find(supports, budget, random);
    }

    /** The start system's roots, with an empty point for each that was lost. */
    private List<double[]> solve(PolyhedralStart start) {
        List<PathEnd> ends = PathRun.track(
                call,
                "solving the start system",
                start.pathCount(),
                start::start,
                PathRun.along(call, caution -> start.newHomotopy()));
        return ends.stream()
                .map(end -> end.fate() == PathFate.REGULAR ? end.x() : new double[0])
                .toList();
    }

    private SolveResult track(
            CompiledSystem start,
            int count,
            IntFunction<double[]> roots,
            IntToLongFunction numbers,
            Coverage coverage) {
        Function<Precision, Homotopy> homotopies = target.homotopiesFrom(start);
        List<PathEnd> ends = target.follow(call, stage, homotopies, count, roots);
        return new SystemClassifier(call, target, random).classify(homotopies, ends, numbers, coverage);
    }
}
