package org.herald.solver;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.solver.Equations;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.PolynomialSystem;
import org.herald.api.solver.SolveResult;
import org.herald.api.solver.SolverLimits;
import org.herald.solver.EndpointClassifier.Coverage;
import org.herald.solver.algebra.CompiledSystem;
import org.herald.solver.algebra.Points;
import org.herald.solver.algebra.Precision;
import org.herald.solver.algebra.ScaledEquations;
import org.herald.solver.algebra.SquaredSystem;
import org.herald.solver.path.ExtraneousRootFilter;
import org.herald.solver.path.Homotopy;
import org.herald.solver.path.PathEnd;
import org.herald.solver.path.PathStart;
import org.herald.solver.path.StraightHomotopy;
import org.herald.solver.program.CompiledProgram;
import org.herald.solver.start.PolyhedralStart;
import org.herald.solver.start.Supports;
import org.herald.solver.start.TotalDegreeSystem;
import org.jspecify.annotations.Nullable;

/** Solves one system from scratch: scales it, makes it square, chooses a start system and tracks its paths. */
final class SystemSolve {
    /** Below this many paths, counting mixed cells cannot pay. */
    private static final int FEW_PATHS = 16;
    /** A polyhedral path is tracked twice, but spares the endgame of a diverging one. */
    private static final double POLYHEDRAL_SHARE = 0.7;
    /** Arithmetic operations allowed for counting mixed cells: for each path that it might save, and in all (about a second). */
    private static final double WORK_PER_PATH = 1e6;

    private static final double MOST_WORK = 1.5e9;

    private static final int ATTEMPTS = 3;
    private static final int FEW_FAILURES = 4;
    private static final int MOST_REPEATED_PATHS = 10_000;

    private final SolverCall call;
    private final SplittableRandom random;
    private final @Nullable ScaledEquations scaled;
    private final PolynomialSystem system;
    private final SquaredSystem square;
    private final TotalDegreeSystem totalDegree;

    private SystemSolve(SolverCall call, PolynomialSystem given, int attempt) {
        this.call = call;
        random = new SplittableRandom(call.options().seed() + ((long) attempt << Integer.SIZE));
        int size = given.variableCount();
        scaled = given instanceof Equations equations ? ScaledEquations.of(equations) : null;
        system = scaled == null ? CompiledSystem.ifOffered(given) : CompiledSystem.of(size, scaled.rows());
        if (system.degrees().size() < size) {
            throw new InvalidInputException("the system has " + size + " variables but only "
                    + system.degrees().size()
                    + " non-zero equation(s), so no root is isolated; add equations or fix a variable");
        }
        square = new SquaredSystem(system, random);
        totalDegree = new TotalDegreeSystem(square.degrees(), random);
    }

    /** A path that smaller steps do not save is often just unlucky, so a small system gets other homotopies too. */
    static SolveResult all(SolverCall call, PolynomialSystem system) {
        SolveResult best = new SystemSolve(call, system, 0).all();
        for (int attempt = 1; attempt < ATTEMPTS && isWorthRepeating(best) && !call.isStopRequested(); attempt++) {
            SolveResult other = new SystemSolve(call, system, attempt).all();
            boolean better = other.count(PathFate.STOPPED) == 0
                    && other.count(PathFate.FAILED) < best.count(PathFate.FAILED)
                    && other.count(PathFate.REGULAR) >= best.count(PathFate.REGULAR);
            best = better ? other : best;
        }
        return best;
    }

    private static boolean isWorthRepeating(SolveResult result) {
        long failed = result.count(PathFate.FAILED);
        return failed > 0 && failed <= FEW_FAILURES && result.paths().size() <= MOST_REPEATED_PATHS;
    }

    static SolveResult some(SolverCall call, PolynomialSystem system, List<Long> paths) {
        return new SystemSolve(call, system, 0).some(paths);
    }

    private SolveResult all() {
        if (hasNonZeroConstant()) {
            return new SolveResult(List.of(), List.of());
        }
        Optional<PolyhedralStart> polyhedral = polyhedralStart();
        if (polyhedral.isPresent()) {
            List<double[]> roots = solve(polyhedral.get());
            return track(polyhedral.get().system(), roots.size(), roots::get, path -> path, Coverage.ALL_PATHS);
        }
        Limits.require("the number of paths (the product of the degrees)", totalDegree.rootCount(), call.maxPaths());
        return track(
                totalDegree.compile(),
                (int) totalDegree.rootCount(),
                totalDegree::root,
                path -> path,
                Coverage.ALL_PATHS);
    }

    private SolveResult some(List<Long> paths) {
        Limits.require("the number of paths", paths.size(), call.maxPaths());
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

    private Optional<PolyhedralStart> polyhedralStart() {
        double bezout = totalDegree.rootCount();
        if (scaled == null || bezout <= Math.min(FEW_PATHS, call.maxPaths())) {
            return Optional.empty();
        }
        Supports supports = Supports.of(square, scaled.rows());
        if (supports.fillTotalDegree()) {
            return Optional.empty();
        }
        double mostPaths = bezout > call.maxPaths() ? call.maxPaths() : POLYHEDRAL_SHARE * bezout;
        double mostWork = Math.min(
                WORK_PER_PATH * bezout, MOST_WORK * Math.max(1, call.maxPaths() / (double) SolverLimits.PATHS));
        return PolyhedralStart.find(supports, mostPaths, mostWork, random, call::check);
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
        int size = system.variableCount();
        double smallestCoefficient = scaled == null ? 1 : scaled.smallestCoefficient();
        Optional<CompiledProgram> program = StraightHomotopy.compile(start, square);
        Function<Precision, Homotopy> homotopies =
                highest -> new StraightHomotopy(start, square, program, smallestCoefficient, highest);
        List<PathEnd> ends = PathRun.track(
                call,
                "tracking paths",
                count,
                path -> PathStart.at(roots.apply(path)),
                PathRun.along(
                        call,
                        caution -> homotopies.apply(
                                scaled == null ? PathRun.highestPrecision(caution) : Precision.DOUBLE_DOUBLE)));
        Predicate<PathEnd> extraneous =
                system.degrees().size() > size ? new ExtraneousRootFilter(system)::isExtraneous : end -> false;
        int[] variableBits = scaled == null ? new int[size] : scaled.variableBits();
        return new EndpointClassifier(
                        () -> homotopies.apply(Precision.DOUBLE_DOUBLE), extraneous, variableBits, coverage)
                .classify(call, ends, numbers);
    }
}
