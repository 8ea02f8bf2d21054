package org.herald.solver;

import java.util.Optional;
import org.herald.api.solver.Equations;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.PolynomialSystem;
import org.herald.api.solver.SolveResult;
import org.herald.solver.algebra.LinearFamily;
import org.herald.solver.algebra.ScaledEquations;
import org.herald.solver.start.TotalDegreeSystem;

/** Tries homotopies on one system until one has no failed path, which smaller steps alone often do not achieve. */
record SolveAttempts(SolverCall call, PolynomialSystem system) {
    /** Below this many paths, a detour through a {@link LinearFamily} saves too little. */
    private static final int LEAST_FAMILY_PATHS = 1_000;

    private static final int ATTEMPTS = 3;
    /** Paths that wind round each other fail together, so one unlucky spot can cost this many. */
    private static final int FEW_FAILURES = 24;

    private static final int MOST_REPEATED_PATHS = 10_000;

    SolveResult best() {
        return throughFamily().orElseGet(this::directly);
    }

    private Optional<SolveResult> throughFamily() {
        if (!(system instanceof Equations equations)
                || TotalDegreeSystem.rootCount(system.degrees()) <= LEAST_FAMILY_PATHS) {
            return Optional.empty();
        }
        Optional<RandomMemberSolve> detour = LinearFamily.of(equations)
                .map(family -> new RandomMemberSolve(call, family, ScaledEquations.of(equations)));
        for (int attempt = 0; attempt < ATTEMPTS && detour.isPresent(); attempt++) {
            Optional<SolveResult> result = detour.get().attempt(attempt);
            if (result.isEmpty() || result.get().isComplete() || call.isStopRequested()) {
                return result;
            }
            if (!isWorthRepeating(result.get())) {
                break;
            }
        }
        return Optional.empty();
    }

    private SolveResult directly() {
        SolveResult best = SystemSolve.of(call, SystemSolve.TRACKING, system, 0).all();
        for (int attempt = 1; attempt < ATTEMPTS && isWorthRepeating(best) && !call.isStopRequested(); attempt++) {
            SolveResult other =
                    SystemSolve.of(call, SystemSolve.TRACKING, system, attempt).all();
            boolean better = other.count(PathFate.STOPPED) == 0
                    && other.count(PathFate.FAILED) < best.count(PathFate.FAILED)
                    && other.count(PathFate.REGULAR) >= best.count(PathFate.REGULAR);
            best = better ? other : best;
        }
        return best;
    }

    private boolean isWorthRepeating(SolveResult result) {
        long failed = result.count(PathFate.FAILED);
        return call.options().repairs() > 0
                && failed > 0
                && failed <= FEW_FAILURES
                && result.paths().size() <= MOST_REPEATED_PATHS;
    }
}
