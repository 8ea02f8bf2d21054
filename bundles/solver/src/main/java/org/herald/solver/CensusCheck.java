package org.herald.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.PathReport;
import org.herald.api.solver.Solution;
import org.herald.api.solver.SolveResult;
import org.herald.solver.EndpointClassifier.Coverage;
import org.herald.solver.modular.RootCensus;

/**
 * Holds the numerical verdicts on singular ends to an exact census. Those that it contradicts become failures.
 *
 * @param rounded whether the census is of a system whose square roots were cut short
 */
record CensusCheck(RootCensus census, boolean rounded, Coverage coverage) {
    /** @param withoutCurves the result if every singular end is taken to be isolated */
    SolveResult reconcile(SolveResult result, Supplier<SolveResult> withoutCurves) {
        OptionalInt roots = coverage == Coverage.ALL_PATHS ? census.isolatedRoots() : OptionalInt.empty();
        if (rounded) {
            // Rounding breaks up a curve that was meant to be there, but as a rule into a simple root for each path.
            long ends = result.count(PathFate.REGULAR)
                    + result.count(PathFate.SINGULAR)
                    + result.count(PathFate.NON_ISOLATED);
            boolean hasMultipleRoot = roots.isPresent() && roots.getAsInt() < ends;
            return !census.hasCurve() && hasMultipleRoot ? failing(PathFate.NON_ISOLATED, result) : result;
        }
        if (census.hasCurve()) {
            SolveResult held = roots.isPresent() ? heldTo(roots.getAsInt(), result) : result;
            if (!result.nonIsolated().isEmpty()) {
                return held;
            }
            // No point of the curve is at hand, so only a failure can show that there is more than these roots.
            boolean counted = roots.equals(OptionalInt.of(result.solutions().size()));
            return coverage == Coverage.SOME_PATHS
                    ? held
                    : failing(PathFate.DIVERGED, counted ? held : failing(PathFate.SINGULAR, held));
        }
        // Paths can stall anywhere in a valley, so its ends count as roots only if that makes the number right.
        SolveResult isolated = withoutCurves.get();
        if (roots.equals(OptionalInt.of(isolated.solutions().size()))) {
            return isolated;
        }
        return roots.isPresent() ? heldTo(roots.getAsInt(), doubtingCurves(result)) : doubtingCurves(result);
    }

    private static SolveResult doubtingCurves(SolveResult result) {
        return failing(PathFate.NON_ISOLATED, new SolveResult(result.solutions(), result.paths()));
    }

    /** The census does not say which end is misjudged, so all of the kind lose their verdict. */
    private static SolveResult heldTo(int roots, SolveResult result) {
        if (result.solutions().size() > roots) {
            return failing(PathFate.SINGULAR, result);
        }
        if (result.solutions().size() == roots || !result.isComplete()) {
            return result;
        }
        if (result.count(PathFate.NON_ISOLATED) > 0) {
            return failing(PathFate.NON_ISOLATED, result);
        }
        // Without diverging paths, close roots have come back as one multiple root.
        return failing(PathFate.DIVERGED, result);
    }

    private static SolveResult failing(PathFate doubted, SolveResult result) {
        List<Solution> solutions = new ArrayList<>();
        int[] positions = new int[result.solutions().size()];
        Arrays.fill(positions, -1);
        List<PathReport> paths = new ArrayList<>();
        for (PathReport path : result.paths()) {
            boolean stands = path.fate() != doubted;
            boolean hasRoot = stands && path.solution() >= 0;
            if (hasRoot && positions[path.solution()] < 0) {
                positions[path.solution()] = solutions.size();
                solutions.add(result.solutions().get(path.solution()));
            }
            paths.add(new PathReport(
                    path.index(),
                    stands ? path.fate() : PathFate.FAILED,
                    hasRoot ? positions[path.solution()] : -1,
                    path.steps(),
                    path.end()));
        }
        return new SolveResult(solutions, paths, result.unreachedCurves());
    }
}
