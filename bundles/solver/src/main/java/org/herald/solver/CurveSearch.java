package org.herald.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.Solution;
import org.herald.api.solver.SolveResult;
import org.herald.solver.algebra.AffineSubspace;
import org.herald.solver.algebra.CompiledSystem;
import org.herald.solver.algebra.Points;
import org.herald.solver.algebra.RefinableEvaluator;

/**
 * Finds curves and larger sets of solutions by slicing: a random affine subspace of codimension d meets every set of
 * dimension d, and no isolated root. Paths alone can miss such a set, by diverging along it.
 */
final class CurveSearch {
    /** How far from a root, in units of its coordinates, a slice passes that tests whether the root is isolated. */
    private static final List<Double> NEAR = List.of(1e-2, 1e-3);
    /** The slice meets a set through the root within so many times that distance. */
    private static final double FARTHEST_SHARE = 30;

    /** A failed path's last point counts as a solution within this size, and with this share of its terms left over. */
    private static final double MODERATE_SIZE = 100;

    private static final double SOLVED = 1e-10;

    private final CompiledSystem system;
    private final Function<CompiledSystem, SolveResult> solver;
    private final Predicate<double[]> inValley;
    private final SplittableRandom random;
    private final List<double[]> points = new ArrayList<>();
    private final BitSet codimensions = new BitSet();

    /**
     * @param solver finds the roots of a slice
     * @param inValley tells the points that solve a slice only to double precision
     */
    CurveSearch(
            CompiledSystem system,
            Function<CompiledSystem, SolveResult> solver,
            Predicate<double[]> inValley,
            SplittableRandom random) {
        this.system = system;
        this.solver = solver;
        this.inValley = inValley;
        this.random = random;
        int size = system.variableCount();
        double[] units = new double[size];
        Arrays.fill(units, 1);
        for (int codimension = 1; codimension < size; codimension++) {
            // A slice can pass so close to a solution at infinity that a far point seems to be one; two hardly will.
            List<double[]> found = slice(Points.phases(size, random), units, codimension);
            if (!found.isEmpty()
                    && !slice(Points.phases(size, random), units, codimension).isEmpty()) {
                codimensions.set(codimension);
                points.addAll(found);
            }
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
        Function<List<Complex>, double[]> embedded = point -> subspace.embed(Complex.interleave(point));
        // A path to a curve of high multiplicity can stall beside it, before any endgame.
        Stream<double[]> stalled = result.paths().stream()
                .filter(path -> path.fate() == PathFate.FAILED && !path.end().isEmpty())
                .map(path -> embedded.apply(path.end()))
                .filter(this::nearlySolves);
        Stream<List<Complex>> ends =
                Stream.concat(result.solutions().stream().map(Solution::x), result.nonIsolated().stream());
        return Stream.concat(ends.map(embedded), stalled)
                .filter(inValley.negate())
                .toList();
    }

    private boolean nearlySolves(double[] x) {
        RefinableEvaluator evaluator = system.newEvaluator();
        double[] sizes = new double[system.degrees().size()];
        double[] values = new double[2 * sizes.length];
        double[] magnitudes = new double[x.length];
        Arrays.setAll(magnitudes, k -> k % 2 == 0 ? Math.max(1, Points.size(x, k / 2)) : 0);
        evaluator.termSizes(magnitudes, sizes);
        evaluator.evaluate(x, values, new double[sizes.length * x.length]);
        return Points.size(x) <= MODERATE_SIZE
                && IntStream.range(0, sizes.length).allMatch(i -> Points.size(values, i) <= SOLVED * sizes[i]);
    }
}
