package org.herald.solver.start;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.herald.solver.algebra.CompiledSystem;
import org.herald.solver.path.Homotopy;
import org.herald.solver.path.PathStart;
import org.herald.solver.start.MixedCells.Cell;

/** A random start system with the target's own supports, and the paths that solve it: one per unit of mixed volume. */
public final class PolyhedralStart {
    private final Supports supports;
    private final MixedCells lifting;
    private final List<Cell> cells;
    private final RandomSystem system;
    private final int[] firstPaths;

    private PolyhedralStart(Supports supports, MixedCells lifting, List<Cell> cells, SplittableRandom random) {
        this.supports = supports;
        this.lifting = lifting;
        this.cells = cells;
        system = new RandomSystem(supports, random);
        firstPaths = new int[cells.size() + 1];
        for (int k = 0; k < cells.size(); k++) {
            firstPaths[k + 1] = firstPaths[k] + (int) cells.get(k).volume();
        }
    }

    /** Empty if the budget ends the count. */
    public static Optional<PolyhedralStart> find(Supports supports, CellBudget budget, SplittableRandom random) {
        MixedCells lifting = new MixedCells(supports, random);
        return lifting.enumerate(budget).map(cells -> new PolyhedralStart(supports, lifting, cells, random));
    }

    public int pathCount() {
        return firstPaths[cells.size()];
    }

    public CompiledSystem system() {
        return system.compile();
    }

    public Homotopy newHomotopy() {
        return new PolyhedralHomotopy(system);
    }

    public PathStart start(int path) {
        int found = Arrays.binarySearch(firstPaths, path);
        int index = found >= 0 ? found : -found - 2;
        Cell cell = cells.get(index);
        int size = supports.size();
        double[] slacks = new double[system.termCount()];
        int[][] edges = new int[size][size];
        double[] angles = new double[size];
        for (int i = 0; i < size; i++) {
            int[][] points = supports.points()[i];
            int first = cell.pairs()[2 * i];
            int second = cell.pairs()[2 * i + 1];
            for (int k = 0; k < points.length; k++) {
                slacks[system.term(i, k)] = k == first || k == second ? 0 : lifting.slack(cell, i, k);
            }
            Arrays.setAll(edges[i], j -> points[first][j] - points[second][j]);
            angles[i] = Math.PI
                    + system.coefficient(i, second).arg()
                    - system.coefficient(i, first).arg();
        }
        return new PathStart(
                new BinomialRoots(edges, angles, cell.volume()).root(path - firstPaths[index]),
                PolyhedralHomotopy.constants(slacks));
    }
}
