package org.herald.optimizer.polynomial;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.PathReport;
import org.herald.api.solver.PolynomialFamily;
import org.herald.api.solver.PolynomialSolver;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.herald.api.solver.SolvedInstance;
import org.herald.optimizer.damping.Damping;

/**
 * Follows the roots of random extremal equations to the true ones, and keeps the physical ends.
 *
 * <p>Real and symmetric matrices have unphysical roots too singular for any endgame. So every path is first followed to
 * just short of its end, where it is still regular, and only those near the physical region go on. A path whose end
 * stays unresolved is accounted for only if no damping near it could beat the best one found.
 */
final class PhysicalRoots {
    private static final double SHORTFALL = 1e-7;
    /** Twice what a path to a root of multiplicity six has still to go at {@link #SHORTFALL}, in balanced units. */
    private static final double NEAR = 0.15;

    private static final double LEAST_MARGIN = 0.005;

    private final PhysicalRegion region;
    private final List<Damping> dampings = new ArrayList<>();
    /** The highest log-weight that an unresolved path might lead to. */
    private double unresolved = Double.NEGATIVE_INFINITY;

    PhysicalRoots(PhysicalRegion region) {
        this.region = region;
    }

    List<Damping> dampings() {
        return dampings;
    }

    boolean accountsForEveryPath() {
        return unresolved == Double.NEGATIVE_INFINITY
                || dampings.stream().anyMatch(found -> found.logWeight() > unresolved);
    }

    void follow(
            PolynomialSolver solver,
            PolynomialFamily family,
            SolvedInstance start,
            List<Complex> target,
            SolveOptions options)
            throws InterruptedException {
        List<Complex> nearTarget = IntStream.range(0, target.size())
                .mapToObj(k -> target.get(k)
                        .times(1 - SHORTFALL)
                        .plus(start.parameters().get(k).times(SHORTFALL)))
                .toList();
        List<List<Complex>> near = nearRegion(solver.track(family, start, nearTarget, options));
        for (PathReport path : solver.track(family, new SolvedInstance(nearTarget, near), target, options)
                .paths()) {
            switch (path.fate()) {
                case STOPPED -> unresolved = Double.POSITIVE_INFINITY;
                case FAILED -> {
                    double margin =
                            Math.max(LEAST_MARGIN, 2 * region.distance(near.get((int) path.index()), path.end()));
                    unresolved = Math.max(unresolved, region.bestNear(path.end(), margin));
                }
                default -> region.dampingAt(path.end()).ifPresent(dampings::add);
            }
        }
    }

    private List<List<Complex>> nearRegion(SolveResult result) {
        List<List<Complex>> near = new ArrayList<>();
        for (PathReport path : result.paths()) {
            if (path.fate() == PathFate.FAILED || path.fate() == PathFate.STOPPED) {
                unresolved = Double.POSITIVE_INFINITY;
            } else if (path.fate() != PathFate.REGULAR) {
                // Singular to rounding already, so it has all but reached its end.
                unresolved = Math.max(unresolved, region.bestNear(path.end(), LEAST_MARGIN));
            } else if (region.bestNear(path.end(), NEAR) > Double.NEGATIVE_INFINITY) {
                near.add(path.end());
            }
        }
        return near;
    }
}
