package org.herald.optimizer.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.herald.api.Complex;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.PolynomialSolver;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.herald.api.solver.SolvedInstance;

/**
 * The roots of a pattern from solving its system in one piece, for a target at which paths meet, diverge or end on curves.
 *
 * <p>A multiple root may be several close ones, and a path that diverges may lead to a far one. So either counts only if
 * it is structural: a random target whose moments vanish in the same places must show as many distinct ends. A Fock
 * state's root at the origin is the extreme case.
 *
 * @param ends the points that may reach the target
 * @param failedPaths in the attempt that lost the fewest
 */
public record WholeSolution(List<End> ends, Doubt doubt, long failedPaths) {
    /** So many equations beyond the independent ones go to the solver; the caller checks the rest. */
    private static final int EXTRA_EQUATIONS = 2;

    private static final int ATTEMPTS = 4;
    private static final double MOST_PATHS = 25_000;

    /**
     * Where one or more paths ended.
     *
     * @param entries the pattern's variables, for the normalised equations
     * @param simpleRoot the same in the square system's own coordinates if it is a simple root of that; else empty
     */
    public record End(List<Complex> entries, List<Complex> simpleRoot) {}

    /** Whether all paths would end on the cone of solutions through the origin, as for a Fock state. */
    public static boolean isHomogeneous(ControlSystem system, Moments moments) {
        return moments.parameters(system.shape().independent()).stream().allMatch(Complex::isZero);
    }

    /**
     * @param tracked the paths from the shipped start roots, without mirror images, if the caller has them already
     * @param provable false once a design with a spare parameter is known. Ends are then only starts for a search, and not
     *     worth long repairs.
     */
    public static WholeSolution find(
            PolynomialSolver solver,
            ControlSystem system,
            Moments moments,
            Optional<SolveResult> tracked,
            boolean provable,
            SolveOptions options)
            throws InterruptedException {
        Finder finder = new Finder(solver, system, moments);
        OptionalLong generic = system.genericRootCount(solver, options);
        boolean isolated = !system.shape().hasFreeDirections();
        boolean onlyOrigin = isHomogeneous(system, moments) && system.isProper() && isolated;
        if (onlyOrigin || moments.normalised().stream().allMatch(Complex::isZero)) {
            List<End> ends = new ArrayList<>();
            ends.add(new End(Collections.nCopies(system.variables().count(), Complex.ZERO), List.of()));
            boolean alone = onlyOrigin || (isolated && finder.hasNoCurves(options, ends));
            return new WholeSolution(ends, alone ? Doubt.NONE : Doubt.CURVE, 0);
        }
        boolean mirrored = system.mirrorings().size() > 1;
        Optional<WholeSolution> curve = mirrored ? finder.curveAmongImages(tracked, options) : Optional.empty();
        if (curve.isPresent()) {
            return curve.get();
        }
        WholeSolution fullest = new WholeSolution(List.of(), Doubt.UNTRACKED, 0);
        for (int attempt = 0; attempt < ATTEMPTS && !options.monitor().isStopRequested(); attempt++) {
            SolveOptions varied = options.withSeed(options.seed() + attempt).withCaution(attempt / 2);
            WholeSolution found = attempt % 2 == 0
                    ? finder.square(generic, attempt == 0 && !mirrored ? tracked : Optional.empty(), varied)
                    : finder.withAllEquations(provable ? varied : varied.withRepairs(0));
            if (found.doubt == Doubt.NONE) {
                return found;
            }
            if (found.doubt != Doubt.UNTRACKED
                    && (fullest.doubt == Doubt.UNTRACKED || found.failedPaths <= fullest.failedPaths)) {
                fullest = found;
            }
            // Only further equations could cut a curve down to points.
            boolean curveStays = fullest.doubt == Doubt.CURVE && !system.shape().isOverDetermined();
            if ((attempt == 1 || curveStays) && fullest.failedPaths == 0) {
                break;
            }
        }
        return fullest;
    }

    private record Finder(PolynomialSolver solver, ControlSystem system, Moments moments) {
        /** Mirror images need paths of their own only for counting multiple roots, which a curve makes pointless. */
        Optional<WholeSolution> curveAmongImages(Optional<SolveResult> tracked, SolveOptions options)
                throws InterruptedException {
            if (system.start() != ControlSystem.Start.SHIPPED || system.shape().isOverDetermined()) {
                return Optional.empty();
            }
            List<Long> paths = LongStream.range(0, system.pathCount()).boxed().toList();
            SolveResult result = tracked.isPresent() ? tracked.get() : system.track(solver, moments, paths, options);
            if (!result.isComplete() || result.count(PathFate.NON_ISOLATED) == 0) {
                return Optional.empty();
            }
            List<End> ends = ends(system.family(), result).stream()
                    .flatMap(end -> system.images(end.entries()).stream()
                            .map(image -> new End(image, end.simpleRoot().isEmpty() ? List.of() : image)))
                    .distinct()
                    .toList();
            return Optional.of(new WholeSolution(ends, Doubt.CURVE, 0));
        }

        WholeSolution square(OptionalLong generic, Optional<SolveResult> tracked, SolveOptions options)
                throws InterruptedException {
            ControlFamily family = system.family();
            SolveResult result =
                    tracked.isPresent() ? tracked.get() : solve(family, moments.parameters(family.degrees()), options);
            if (generic.equals(OptionalLong.of(result.count(PathFate.REGULAR)))) {
                return new WholeSolution(ends(family, result), Doubt.NONE, result.count(PathFate.FAILED));
            }
            return judged(family, result, options);
        }

        /** The further equations cut a curve of the square system down to points, and its random mix avoids multiple roots. */
        WholeSolution withAllEquations(SolveOptions options) throws InterruptedException {
            ControlFamily family = system.family(allDegrees(), system.shape().rank());
            if (!isAffordable(family) || !moments.areSharp(family.degrees())) {
                return new WholeSolution(List.of(), Doubt.UNTRACKED, 0);
            }
            return judged(family, solve(family, moments.parameters(family.degrees()), options), options);
        }

        private SolveResult solve(ControlFamily family, List<Complex> parameters, SolveOptions options)
                throws InterruptedException {
            Optional<SolvedInstance> start = family.equals(system.family()) ? system.fullStart() : Optional.empty();
            return start.isPresent()
                    ? solver.track(family, start.get(), parameters, options)
                    : solver.solve(family.at(parameters), options);
        }

        private WholeSolution judged(ControlFamily family, SolveResult result, SolveOptions options)
                throws InterruptedException {
            List<End> ends = ends(family, result);
            long failed = result.count(PathFate.FAILED) + result.count(PathFate.STOPPED);
            if (failed > 0 || result.count(PathFate.NON_ISOLATED) > 0) {
                return new WholeSolution(ends, failed > 0 ? Doubt.FAILED_PATHS : Doubt.CURVE, failed);
            }
            if (!moments.areSharp(family.degrees()) || !isStructural(family, result, options)) {
                return new WholeSolution(ends, Doubt.MISSING_ROOTS, 0);
            }
            boolean alone = result.count(PathFate.DIVERGED) == 0 || hasNoCurves(options, ends);
            return new WholeSolution(ends, alone ? Doubt.NONE : Doubt.CURVE, 0);
        }

        private boolean isStructural(ControlFamily family, SolveResult result, SolveOptions options)
                throws InterruptedException {
            List<Complex> parameters = Moments.generic(moments.parameters(family.degrees()), options.seed());
            SolveResult reference = solve(family, parameters, options);
            return reference.isComplete()
                    && reference.count(PathFate.NON_ISOLATED) == 0
                    && reference.count(PathFate.DIVERGED) == result.count(PathFate.DIVERGED)
                    && finiteEnds(reference).size() == finiteEnds(result).size();
        }

        /**
         * Paths that diverge can leave a curve of solutions unseen, so look on smaller and smaller generic subspaces,
         * which meet every such set and no isolated root. Points that turn up are added.
         */
        boolean hasNoCurves(SolveOptions options, List<End> ends) throws InterruptedException {
            for (int dimensions = 1; dimensions < system.shape().rank(); dimensions++) {
                ControlFamily family = system.family(allDegrees(), dimensions);
                if (!isAffordable(family)) {
                    return false;
                }
                SolveResult result = solver.solve(family.at(moments.parameters(family.degrees())), options);
                List<End> onCurves = result.paths().stream()
                        .filter(path -> path.solution() >= 0 || path.fate() == PathFate.NON_ISOLATED)
                        .map(path -> new End(family.entriesAt(path.end()), List.of()))
                        .distinct()
                        .toList();
                if (ends.addAll(onCurves) || !result.isComplete()) {
                    return false;
                }
            }
            return true;
        }

        /** A random mix of the equations has their highest degrees. */
        private static boolean isAffordable(ControlFamily family) {
            return family.degrees().stream()
                            .sorted(Comparator.reverseOrder())
                            .limit(family.variableCount())
                            .mapToDouble(degree -> degree)
                            .reduce(1, (left, right) -> left * right)
                    <= MOST_PATHS;
        }

        private List<Integer> allDegrees() {
            ControlShape shape = system.shape();
            int last = shape.independent().get(shape.rank() - 1);
            return IntStream.rangeClosed(1, Math.min(shape.conditions(), last + EXTRA_EQUATIONS))
                    .boxed()
                    .toList();
        }

        /** Extraneous ends are among them: whether a point misses the target is for the caller to judge. */
        private List<End> ends(ControlFamily family, SolveResult result) {
            List<End> ends = new ArrayList<>();
            boolean square = family.degrees().equals(system.family().degrees());
            finiteEnds(result)
                    .forEach((x, fate) ->
                            ends.add(new End(family.entriesAt(x), square && fate == PathFate.REGULAR ? x : List.of())));
            return ends;
        }

        /** The solver gives the paths that share a root the same end. */
        private static Map<List<Complex>, PathFate> finiteEnds(SolveResult result) {
            Map<List<Complex>, PathFate> ends = new LinkedHashMap<>();
            result.paths().stream()
                    .filter(path -> path.solution() >= 0
                            || path.fate() == PathFate.NON_ISOLATED
                            || path.fate() == PathFate.EXTRANEOUS)
                    .forEach(path -> ends.put(path.end(), path.fate()));
            return ends;
        }
    }
}
