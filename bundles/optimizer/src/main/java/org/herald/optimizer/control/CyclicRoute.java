package org.herald.optimizer.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.herald.api.Complex;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.PathReport;
import org.herald.api.solver.PolynomialSolver;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.herald.api.solver.SolvedInstance;

/**
 * Paths in two legs: from the power sums to the {@link CyclicBase}, and from there to the target. The first leg is long, and
 * is where paths diverge, but one of them serves all the turns of its root. Immutable.
 */
final class CyclicRoute {
    /** A detector that counts up to this many photons gives a large pattern roots that are too far out for doubles. */
    private static final int FEW_PHOTONS = 3;

    private final ControlFamily family;
    private final boolean hasFarRoots;
    private final CyclicBase base;
    private final SymmetricStart sums;
    private final PowerSumRoots starts;

    CyclicRoute(ControlSystem system) {
        family = system.family();
        hasFarRoots = !system.hasFewPaths() && Collections.min(system.pattern().counts()) <= FEW_PHOTONS;
        base = new CyclicBase(family.variableCount());
        sums = new SymmetricStart(system.pattern(), system.variables());
        starts = new PowerSumRoots(system.pattern(), system.variables());
    }

    /** The result reports the paths in the same order. */
    SolveResult track(PolynomialSolver solver, List<Complex> target, List<Long> paths, SolveOptions options)
            throws InterruptedException {
        int turns = starts.turns();
        List<Long> legs =
                paths.stream().map(path -> path / turns).distinct().sorted().toList();
        List<List<Complex>> points = legs.stream()
                .map(leg -> starts.root(ControlSystem.spread(leg, starts.count())))
                .toList();
        List<PathReport> atBase = solver.track(
                        sums, sums.start(points, options.seed()), sums.target(base.moments()), options)
                .paths();
        Function<Long, PathReport> firstLeg = path -> atBase.get(Collections.binarySearch(legs, path / turns));
        List<List<Complex>> roots = paths.stream()
                .filter(path -> firstLeg.apply(path).fate() == PathFate.REGULAR)
                .map(path -> CyclicBase.turned(firstLeg.apply(path).end(), 2 * Math.PI * (path % turns) / turns))
                .toList();
        // Repairs in double-double would take seconds for each such root, and seldom succeed.
        SolveOptions secondOptions = hasFarRoots ? options.withRepairs(1) : options;
        SolveResult second = solver.track(family, new SolvedInstance(base.moments(), roots), target, secondOptions);
        Iterator<PathReport> secondLegs = second.paths().iterator();
        List<PathReport> reports = new ArrayList<>();
        for (Long path : paths) {
            PathReport first = firstLeg.apply(path);
            reports.add(first.fate() == PathFate.REGULAR ? numbered(path, secondLegs.next()) : endedEarly(path, first));
        }
        return new SolveResult(second.solutions(), reports);
    }

    private static PathReport numbered(long path, PathReport leg) {
        return new PathReport(path, leg.fate(), leg.solution(), leg.steps(), leg.end());
    }

    /** No path can set out from a singular end, so the roots that it stands for are lost. */
    private static PathReport endedEarly(long path, PathReport leg) {
        boolean kept = leg.fate() == PathFate.DIVERGED || leg.fate() == PathFate.STOPPED;
        return new PathReport(path, kept ? leg.fate() : PathFate.FAILED, -1, leg.steps(), List.of());
    }
}
