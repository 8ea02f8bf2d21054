package org.herald.api.solver;

import java.util.List;

/**
 * The isolated roots of a system, and the fate of every path.
 *
 * @param solutions distinct roots, in an order that does not depend on the number of threads
 */
public record SolveResult(List<Solution> solutions, List<PathReport> paths) {
    public SolveResult {
        solutions = List.copyOf(solutions);
        paths = List.copyOf(paths);
    }

    public long count(PathFate fate) {
        return paths.stream().filter(path -> path.fate() == fate).count();
    }

    /** Whether every path was followed to a known end, so that none of them hides an isolated root. */
    public boolean isComplete() {
        return count(PathFate.FAILED) == 0 && count(PathFate.STOPPED) == 0;
    }
}
