package org.herald.solver;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.herald.api.InvalidInputException;
import org.herald.api.solver.Equations;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.PathReport;
import org.herald.api.solver.PolynomialSystem;
import org.herald.api.solver.SolveResult;
import org.herald.solver.EndpointClassifier.Coverage;
import org.herald.solver.algebra.CoefficientRange;
import org.herald.solver.algebra.CompiledSystem;
import org.herald.solver.algebra.LinearFamily;
import org.herald.solver.algebra.Points;
import org.herald.solver.algebra.Precision;
import org.herald.solver.algebra.ScaledEquations;
import org.herald.solver.algebra.SquaredSystem;
import org.herald.solver.path.ExtraneousRootFilter;
import org.herald.solver.path.Homotopy;
import org.herald.solver.path.LocalDimension;
import org.herald.solver.path.PathEnd;
import org.herald.solver.path.PathStart;
import org.herald.solver.path.StraightHomotopy;
import org.herald.solver.program.CompiledProgram;
import org.herald.solver.start.CellBudget;
import org.herald.solver.start.PolyhedralStart;
import org.herald.solver.start.Supports;
import org.herald.solver.start.TotalDegreeSystem;
import org.jspecify.annotations.Nullable;

/** Solves one system from scratch: scales it, makes it square, chooses a start system and tracks its paths. */
final class SystemSolve {
    /** Below this many paths, counting mixed cells cannot pay. */
    private static final int FEW_PATHS = 16;

    private static final int MOST_FAMILY_BITS = 20;

    private static final int ROUTES = 4;

    private static final int MOST_SLICED_PATHS = 200;
    private static final int PROBED_PATHS = 8;

    private final SolverCall call;
    /** Whether the system is {@link Equations}, or a slice of them. */
    private final boolean isExact;

    private final String stage;
    private final SplittableRandom random;
    private final @Nullable ScaledEquations scaled;
    private final PolynomialSystem system;
    private final SquaredSystem square;
    private final TotalDegreeSystem totalDegree;

    SystemSolve(SolverCall call, PolynomialSystem given, int attempt) {
        this(
                call,
                given,
                given instanceof Equations exact ? ScaledEquations.of(exact) : null,
                given instanceof CompiledSystem ? "looking for curves" : "tracking paths",
                new SplittableRandom(call.options().seed() + ((long) attempt << Integer.SIZE)));
    }

    private SystemSolve(
            SolverCall call,
            @Nullable PolynomialSystem given,
            @Nullable ScaledEquations scaled,
            String stage,
            SplittableRandom random) {
        this.call = call;
        this.random = random;
        this.stage = stage;
        this.scaled = scaled;
        isExact = scaled != null || given instanceof CompiledSystem;
        system = scaled == null
                ? CompiledSystem.ifOffered(Objects.requireNonNull(given))
                : CompiledSystem.of(scaled.variableBits().length, scaled.rows());
        int size = system.variableCount();
        if (system.degrees().size() < size) {
            throw new InvalidInputException("the system has " + size + " variables but only "
                    + system.degrees().size()
                    + " non-zero equation(s), so no root is isolated; add equations or fix a variable");
        }
        square = new SquaredSystem(system, random);
        totalDegree = new TotalDegreeSystem(square.degrees(), random);
    }

    static SolveResult some(SolverCall call, PolynomialSystem system, List<Long> paths) {
        return new SystemSolve(call, system, 0).some(paths);
    }

    SolveResult all() {
        if (hasNonZeroConstant()) {
            return new SolveResult(List.of(), List.of());
        }
        long terms = scaled == null
                ? 0
                : scaled.rows().stream().mapToLong(List::size).sum();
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

    /** Empty if the member's roots, of size 1, lie too far from the target's, or if they are not all simple. */
    Optional<SolveResult> fromRandomMember(LinearFamily family) {
        ScaledEquations target = Objects.requireNonNull(scaled);
        if (Arrays.stream(target.variableBits()).anyMatch(bits -> Math.abs(bits) > MOST_FAMILY_BITS)) {
            return Optional.empty();
        }
        ScaledEquations member = family.randomMember(random);
        SolveResult start =
                new SystemSolve(call, null, member, "solving a random system of the same form", random).all();
        if (start.solutions().isEmpty()
                || start.count(PathFate.SINGULAR) > 0
                || !start.nonIsolated().isEmpty()) {
            return Optional.empty();
        }
        // A path without a verdict may have led to a root, so it stays in the answer as a failed one.
        List<double[]> roots = start.paths().stream()
                .filter(path -> path.fate() != PathFate.DIVERGED)
                .map(path -> path.fate() == PathFate.REGULAR ? target.scaledPoint(path.end()) : new double[0])
                .toList();
        Supplier<CompiledSystem> routes = () -> CompiledSystem.of(
                system.variableCount(), target.scaledAlike(LinearFamily.atRandomPhases(member.rows(), random)));
        Function<Precision, Homotopy> homotopies = homotopiesFrom(routes.get());
        List<PathEnd> ends = follow(homotopies, roots.size(), roots::get);
        // These few paths are cheap beside the member's, and one that passes close to infinity does not do so twice.
        for (int route = 1;
                route < ROUTES
                        && ends.stream().anyMatch(end -> end.fate() == PathFate.FAILED)
                        && !call.isStopRequested();
                route++) {
            ends = PathRun.completedBy(ends, follow(homotopiesFrom(routes.get()), roots.size(), roots::get));
        }
        return Optional.of(classify(homotopies, ends, path -> path, Coverage.ALL_PATHS));
    }

    private SolveResult some(List<Long> paths) {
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
        if (scaled == null || bezout <= Math.min(FEW_PATHS, call.maxPaths())) {
            return Optional.empty();
        }
        Supports supports = Supports.of(square, scaled.rows());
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
        Function<Precision, Homotopy> homotopies = homotopiesFrom(start);
        return classify(homotopies, follow(homotopies, count, roots), numbers, coverage);
    }

    /** Makes homotopies from this start, for the finest precision that they are to offer. */
    private Function<Precision, Homotopy> homotopiesFrom(CompiledSystem start) {
        CoefficientRange coefficients = scaled == null ? CoefficientRange.rounded(1) : scaled.coefficients();
        Optional<CompiledProgram> program = StraightHomotopy.compile(start, square);
        return highest -> new StraightHomotopy(start, square, program, coefficients, highest);
    }

    private List<PathEnd> follow(Function<Precision, Homotopy> homotopies, int count, IntFunction<double[]> roots) {
        return PathRun.track(
                call,
                stage,
                count,
                path -> PathStart.at(roots.apply(path)),
                PathRun.along(
                        call,
                        caution -> homotopies.apply(
                                isExact ? Precision.DOUBLE_DOUBLE : PathRun.highestPrecision(call, caution))));
    }

    private SolveResult classify(
            Function<Precision, Homotopy> homotopies,
            List<PathEnd> ends,
            IntToLongFunction numbers,
            Coverage coverage) {
        int size = system.variableCount();
        Precision usual = isExact ? Precision.DOUBLE_DOUBLE : Precision.DOUBLE;
        Predicate<PathEnd> extraneous =
                system.degrees().size() > size ? new ExtraneousRootFilter(system)::isExtraneous : end -> false;
        int[] variableBits = scaled == null ? new int[size] : scaled.variableBits();
        // With as many simple roots as the start system, the target has no other solution.
        boolean leavesRoomForCurves = scaled != null
                && coverage == Coverage.ALL_PATHS
                && !call.isStopRequested()
                && ends.stream().anyMatch(end -> end.fate() != PathFate.REGULAR);
        Optional<CurveSearch> slices = leavesRoomForCurves ? slices() : Optional.empty();
        EndpointClassifier classifier = new EndpointClassifier(
                () -> homotopies.apply(usual),
                extraneous,
                root -> slices.isPresent() && slices.get().isOnSet(root),
                variableBits,
                coverage);
        SolveResult result = classifier.classify(call, ends, numbers);
        if (!leavesRoomForCurves || !result.nonIsolated().isEmpty()) {
            return result;
        }
        List<double[]> unreached = slices.map(CurveSearch::points)
                .orElseGet(() -> curvesBesideDivergingPaths(homotopies.apply(Precision.DOUBLE), ends, extraneous));
        return new SolveResult(
                result.solutions(),
                result.paths(),
                unreached.stream().map(classifier::unscaled).toList());
    }

    /** Slices have no sparsity, so only a small system can afford them. */
    private Optional<CurveSearch> slices() {
        if (totalDegree.rootCount() > Math.min(MOST_SLICED_PATHS, call.maxPaths())
                || !(system instanceof CompiledSystem compiled)) {
            return Optional.empty();
        }
        return Optional.of(new CurveSearch(compiled, slice -> new SystemSolve(call, slice, 0).all(), random));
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
