package org.herald.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.solver.Solution;
import org.herald.api.solver.SolveResult;
import org.herald.solver.algebra.AffineSubspace;
import org.herald.solver.algebra.CompiledSystem;
import org.herald.solver.algebra.Points;

/**
 * Finds curves and larger sets of solutions by slicing: a random affine subspace of codimension d meets every set of
 * dimension d, and no isolated root. Paths alone can miss such a set, by diverging along it.
 */
final class CurveSearch {
    /** How far from a root, in units of its coordinates, a slice passes that tests whether the root is isolated. */
    private static final List<Double> NEAR = List.of(1e-2, 1e-3);
    /** The slice meets a set through the root within so many times that distance. */
    private static final double FARTHEST_SHARE = 30;

    private final CompiledSystem system;
    private final Function<CompiledSystem, SolveResult> solver;
    private final SplittableRandom random;
    private final List<double[]> points = new ArrayList<>();
    private final BitSet codimensions = new BitSet();

    /** @param solver finds the roots of a slice */
    CurveSearch(CompiledSystem system, Function<CompiledSystem, SolveResult> solver, SplittableRandom random) {
        this.system = system;
        this.solver = solver;
        this.random = random;
        int size = system.variableCount();
        double[] units = new double[size];
        Arrays.fill(units, 1);
        for (int codimension = 1; codimension < size; codimension++) {
            codimensions.set(codimension, points.addAll(slice(Points.phases(size, random), units, codimension)));
        }
    }

    /** Solutions that are not isolated. */
    List<double[]> points() {
        return points;
    }

    /** Whether slices ever nearer to a root have solutions ever nearer to it. */
    boolean isOnSet(double[] root) {
        double[] units = new double[system.variableCount()];
        Arrays.setAll(units, j -> Math.max(1, Points.size(root, j)));
        return codimensions.stream()
                .anyMatch(codimension -> NEAR.stream().allMatch(distance -> {
                    double[] offset = Points.phases(units.length, random);
                    double[] origin = new double[root.length];
                    Arrays.setAll(origin, k -> root[k] + distance * units[k / 2] * offset[k]);
                    return slice(origin, units, codimension).stream()
                            .anyMatch(x -> Points.distance(x, root, units) <= FARTHEST_SHARE * distance);
                }));
    }

    private List<double[]> slice(double[] origin, double[] units, int codimension) {
        AffineSubspace subspace = AffineSubspace.random(origin, units, units.length - codimension, random);
        SolveResult result = solver.apply(subspace.restrict(system));
        return Stream.concat(result.solutions().stream().map(Solution::x), result.nonIsolated().stream())
                .map(point -> subspace.embed(Complex.interleave(point)))
                .toList();
    }
}
