package org.herald.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.SolveResult;
import org.herald.solver.EndpointClassifier.Coverage;
import org.herald.solver.algebra.CompiledSystem;
import org.herald.solver.algebra.LinearFamily;
import org.herald.solver.algebra.Precision;
import org.herald.solver.algebra.ScaledEquations;
import org.herald.solver.path.Homotopy;
import org.herald.solver.path.PathEnd;

/** Solves a random member of a system's {@link LinearFamily}, and carries its roots to the system. */
record RandomMemberSolve(SolverCall call, LinearFamily family, ScaledEquations scaled) {
    private static final int MOST_FAMILY_BITS = 20;
    private static final int ROUTES = 4;

    /** Empty if the member's roots, of size 1, lie too far from the target's, or if they are not all simple. */
    Optional<SolveResult> attempt(int attempt) {
        if (Arrays.stream(scaled.variableBits()).anyMatch(bits -> Math.abs(bits) > MOST_FAMILY_BITS)) {
            return Optional.empty();
        }
        SplittableRandom random = call.randomFor(attempt);
        TargetSystem target = TargetSystem.of(scaled, random);
        ScaledEquations member = family.randomMember(random);
        SolveResult start = new SystemSolve(
                        call, "solving a random system of the same form", TargetSystem.of(member, random), random)
                .all();
        if (start.solutions().isEmpty()
                || start.count(PathFate.SINGULAR) > 0
                || !start.nonIsolated().isEmpty()) {
            return Optional.empty();
        }
        // A path without a verdict may have led to a root, so it stays in the answer as a failed one.
        List<double[]> roots = start.paths().stream()
                .filter(path -> path.fate() != PathFate.DIVERGED)
                .map(path -> path.fate() == PathFate.REGULAR ? scaled.scaledPoint(path.end()) : new double[0])
                .toList();
        Supplier<CompiledSystem> routes = () -> CompiledSystem.of(
                scaled.variableBits().length, scaled.scaledAlike(LinearFamily.atRandomPhases(member.rows(), random)));
        Function<Precision, Homotopy> homotopies = target.homotopiesFrom(routes.get());
        List<PathEnd> ends = target.follow(call, SystemSolve.TRACKING, homotopies, roots.size(), roots::get);
        // These few paths are cheap beside the member's, and one that passes close to infinity does not do so twice.
        for (int route = 1;
                route < ROUTES
                        && ends.stream().anyMatch(end -> end.fate() == PathFate.FAILED)
                        && !call.isStopRequested();
                route++) {
            ends = PathRun.completedBy(
                    ends,
                    target.follow(
                            call, SystemSolve.TRACKING, target.homotopiesFrom(routes.get()), roots.size(), roots::get));
        }
        return Optional.of(new SystemClassifier(call, target, random)
                .classify(homotopies, ends, path -> path, Coverage.ALL_PATHS));
    }
}
