package org.herald.optimizer.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.PathReport;
import org.herald.api.solver.PolynomialSolver;
import org.herald.api.solver.Solution;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.herald.api.solver.SolvedInstance;

/**
 * The roots of a pattern for a target at which paths meet, diverge or end on curves. Such paths can only be told apart
 * by solving the whole system in one piece.
 *
 * @param points values of the pattern's variables, for the normalised equations, that may reach the target
 * @param accounted whether these are all solutions there are
 * @param failedPaths in the attempt that lost the fewest
 */
public record DegenerateRoots(List<List<Complex>> points, boolean accounted, long failedPaths) {
    /** So many equations beyond the independent ones go to the solver; the caller checks the rest. */
    private static final int EXTRA_EQUATIONS = 2;

    private static final int ATTEMPTS = 2;

    /** Whether all paths would end on the cone of solutions through the origin, as for a Fock state. */
    public static boolean isHomogeneous(ControlSystem system, Moments moments) {
        return moments.parameters(system.shape().independent()).stream().allMatch(Complex::isZero);
    }

    /** Whether a path with this fate may hide a root. */
    public static boolean isLost(PathFate fate, ControlSystem system, Moments moments) {
        return switch (fate) {
            case FAILED, STOPPED -> true;
            case DIVERGED -> system.isProper() || moments.areWidelySpread();
            case SINGULAR -> moments.areWidelySpread();
            case REGULAR, NON_ISOLATED, EXTRANEOUS -> false;
        };
    }

    public static DegenerateRoots find(
            PolynomialSolver solver, ControlSystem system, Moments moments, SolveOptions options)
            throws InterruptedException {
        Finder finder = new Finder(solver, system, moments);
        boolean origin = moments.normalised().stream().allMatch(Complex::isZero);
        if (origin
                || (isHomogeneous(system, moments)
                        && system.isProper()
                        && !system.shape().hasFreeDirections())) {
            List<List<Complex>> points = new ArrayList<>();
            points.add(Collections.nCopies(system.variables().count(), Complex.ZERO));
            boolean alone =
                    !system.shape().hasFreeDirections() && (system.isProper() || finder.hasNoCurves(options, points));
            return new DegenerateRoots(points, alone, 0);
        }
        return finder.solve(options);
    }

    private record Finder(PolynomialSolver solver, ControlSystem system, Moments moments) {
        DegenerateRoots solve(SolveOptions options) throws InterruptedException {
            DegenerateRoots fullest = new DegenerateRoots(List.of(), false, Long.MAX_VALUE);
            Optional<SolvedInstance> start = system.fullStart();
            for (int attempt = 0; attempt < 2 * ATTEMPTS && !options.monitor().isStopRequested(); attempt++) {
                boolean fromStart = attempt % 2 == 0 && start.isPresent();
                SolveOptions varied = options.withSeed(options.seed() + attempt).withCaution(attempt / 2);
                ControlFamily family = attempt % 2 == 0
                        ? system.family()
                        : system.family(allDegrees(), system.shape().rank());
                List<Complex> parameters = moments.parameters(family.degrees());
                SolveResult result = fromStart
                        ? solver.track(family, start.get(), parameters, varied)
                        : solver.solve(family.at(parameters), varied);
                List<List<Complex>> points = ends(family, result);
                boolean diverged = result.count(PathFate.DIVERGED) > 0;
                long failed = result.paths().stream()
                        .filter(path -> isLost(path.fate(), system, moments))
                        .count();
                if (failed == 0 && result.count(PathFate.NON_ISOLATED) == 0) {
                    return new DegenerateRoots(points, !diverged || hasNoCurves(varied, points), 0);
                }
                if (failed <= fullest.failedPaths()) {
                    fullest = new DegenerateRoots(points, false, failed);
                }
                if (failed == 0 && attempt % 2 == 1) {
                    break;
                }
            }
            return fullest.failedPaths() == Long.MAX_VALUE ? new DegenerateRoots(List.of(), false, 0) : fullest;
        }

        /**
         * Paths that diverge can leave a curve of solutions unseen, so look on smaller and smaller generic subspaces,
         * which meet every such set and no isolated root. Points that turn up are added.
         */
        boolean hasNoCurves(SolveOptions options, List<List<Complex>> points) throws InterruptedException {
            for (int dimensions = 1; dimensions < system.shape().rank(); dimensions++) {
                ControlFamily family = system.family(allDegrees(), dimensions);
                SolveResult result = solver.solve(family.at(moments.parameters(family.degrees())), options);
                if (points.addAll(ends(family, result)) || !result.isComplete()) {
                    return false;
                }
            }
            return true;
        }

        private List<Integer> allDegrees() {
            ControlShape shape = system.shape();
            int last = shape.independent().get(shape.rank() - 1);
            return IntStream.rangeClosed(1, Math.min(shape.conditions(), last + EXTRA_EQUATIONS))
                    .boxed()
                    .toList();
        }

        private static List<List<Complex>> ends(ControlFamily family, SolveResult result) {
            return Stream.concat(
                            result.solutions().stream().map(Solution::x),
                            result.paths().stream()
                                    .filter(path -> path.fate() == PathFate.NON_ISOLATED)
                                    .map(PathReport::end))
                    .map(family::entriesAt)
                    .collect(Collectors.toCollection(ArrayList::new));
        }
    }
}
