package org.herald.api.solver;

import java.util.List;
import java.util.stream.Stream;
import org.herald.api.Complex;

/**
 * The isolated roots of a system, and the fate of every path.
 *
 * @param solutions distinct roots, in an order that does not depend on the number of threads
 * @param unreachedCurves points on curves or larger sets of solutions, found where no path ended on one
 */
public record SolveResult(List<Solution> solutions, List<PathReport> paths, List<List<Complex>> unreachedCurves) {
    public SolveResult {
        solutions = List.copyOf(solutions);
        paths = List.copyOf(paths);
        unreachedCurves = unreachedCurves.stream().map(List::copyOf).toList();
    }

    public SolveResult(List<Solution> solutions, List<PathReport> paths) {
        this(solutions, paths, List.of());
    }

    /** All points that were found on curves or larger sets of solutions. */
    public List<List<Complex>> nonIsolated() {
        return Stream.concat(
                        paths.stream()
                                .filter(path -> path.fate() == PathFate.NON_ISOLATED)
                                .map(PathReport::end),
                        unreachedCurves.stream())
                .toList();
    }

    public long count(PathFate fate) {
        return paths.stream().filter(path -> path.fate() == fate).count();
    }

    /** Whether every path was followed to a known end, so that none of them hides an isolated root. */
    public boolean isComplete() {
        return count(PathFate.FAILED) == 0 && count(PathFate.STOPPED) == 0;
    }
}
