package org.herald.solver.start;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.herald.solver.algebra.RealInverse;

/**
 * Enumerates the mixed cells of randomly lifted supports by tropical homotopy with regeneration (A. Jensen, "Tropical
 * homotopy continuation", 2016).
 *
 * <p>Each equation starts as a simplex, a tropical hyperplane. One equation after another, its true points are lowered
 * from infinitely high to infinitely low, and each cell is carried across the walls that it meets on the way.
 */
final class MixedCells {
    /** The quantities compared with this are fractions with the cell's volume as denominator. */
    private static final double ZERO = 1e-9;

    private static final double WORK_PER_POINT = 8;

    /**
     * @param pairs two points of each support
     * @param normal the α for which each pair has the least ⟨point, α⟩ + lift of its support
     */
    record Cell(int[] pairs, double[] normal, long volume) {}

    /** Indices count an equation's simplex first, then its true points. Equations before the stage are done. */
    private record State(int stage, int[] pairs) {}

    private record Wall(int equation, int point) {}

    private final int size;
    private final int corners;
    private final int[][][] points;
    private final double[][] lifts;
    private final Deque<State> pending = new ArrayDeque<>();
    private final double[][] inverse;
    private final double[] heights;
    /** Each point after the simplex as an earlier one, or the origin, plus a multiple of one unit vector or more. */
    private final int[][] parents;

    private final int[][][] increments;
    private final double[] levels;
    private final double[] rates;
    /** Arithmetic operations so far, roughly. */
    private double work;

    MixedCells(Supports supports, SplittableRandom random) {
        size = supports.size();
        corners = size + 1;
        points = new int[size][][];
        lifts = new double[size][];
        for (int i = 0; i < size; i++) {
            int[][] own = supports.points()[i];
            int degree = supports.degree(i);
            points[i] = new int[corners + own.length][size];
            System.arraycopy(own, 0, points[i], corners, own.length);
            lifts[i] = random.doubles(points[i].length).toArray();
            for (int j = 0; j < size; j++) {
                points[i][j + 1][j] = degree;
                // High enough that the one cell of the simplices joins the origin to corner i in equation i.
                lifts[i][j + 1] += j == i ? 0 : 4 * degree;
            }
        }
        inverse = new double[size][size];
        heights = new double[size];
        parents = new int[size][];
        increments = new int[size][][];
        Arrays.setAll(parents, i -> new int[points[i].length]);
        Arrays.setAll(increments, i -> new int[points[i].length][]);
        IntStream.range(0, size).forEach(this::chainPoints);
        levels = new double
                [Arrays.stream(points).mapToInt(own -> own.length).max().orElse(0)];
        rates = new double[levels.length];
    }

    /** A support is sorted, so a point without its last variable comes earlier, and often is there. */
    private void chainPoints(int equation) {
        Map<int[], Integer> earlier = new TreeMap<>(Arrays::compare);
        for (int k = 0; k < points[equation].length; k++) {
            int[] point = points[equation][k];
            int[] used = IntStream.range(0, size).filter(j -> point[j] != 0).toArray();
            int[] rest = point.clone();
            int kept = used.length;
            while (kept > 0 && (kept == used.length || !earlier.containsKey(rest))) {
                rest[used[--kept]] = 0;
            }
            parents[equation][k] = earlier.getOrDefault(rest, 0);
            increments[equation][k] = Arrays.stream(used, kept, used.length)
                    .flatMap(j -> IntStream.of(j, point[j]))
                    .toArray();
            if (k >= corners) {
                earlier.put(point, k);
            }
        }
    }

    /** The height of a support's point above a cell's pair: 0 for the pair itself, and positive for the rest. */
    double slack(Cell cell, int equation, int point) {
        int base = corners + cell.pairs()[2 * equation];
        return level(equation, corners + point, cell.normal()) - level(equation, base, cell.normal());
    }

    /** All cells, unless the budget ends the search. */
    Optional<List<Cell>> enumerate(CellBudget budget) {
        pending.push(new State(
                0, IntStream.range(0, 2 * size).map(k -> k % 2 * (k / 2 + 1)).toArray()));
        List<Cell> cells = new ArrayList<>();
        double volume = 0;
        while (!pending.isEmpty()) {
            State state = pending.pop();
            double determinant = invertEdges(state.pairs());
            double[] normal = RealInverse.times(inverse, heights);
            if (state.stage() == size) {
                cells.add(new Cell(
                        Arrays.stream(state.pairs()).map(k -> k - corners).toArray(), normal, Math.round(determinant)));
                volume += Math.round(determinant);
            } else {
                nextWall(state, normal).ifPresent(wall -> cross(state, wall));
            }
            if (!budget.allows(volume, work)) {
                return Optional.empty();
            }
        }
        return Optional.of(cells);
    }

    private double invertEdges(int[] pairs) {
        for (int i = 0; i < size; i++) {
            int[] first = points[i][pairs[2 * i]];
            int[] second = points[i][pairs[2 * i + 1]];
            for (int j = 0; j < size; j++) {
                inverse[i][j] = first[j] - second[j];
            }
            heights[i] = lifts[i][pairs[2 * i + 1]] - lifts[i][pairs[2 * i]];
        }
        work += (double) size * size * size;
        return RealInverse.invert(inverse);
    }

    /** The first point to sink to the cell's level as the stage's true points are lowered. */
    private Optional<Wall> nextWall(State state, double[] normal) {
        int stage = state.stage();
        int[] pairs = state.pairs();
        double[] drift = new double[size];
        for (int j = 0; j < size; j++) {
            drift[j] = inverse[j][stage] * (lowering(pairs[2 * stage]) - lowering(pairs[2 * stage + 1]));
        }
        Wall first = null;
        double earliest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            int from = i < stage ? corners : 0;
            int to = i > stage ? corners : points[i].length;
            project(i, from, to, normal, drift);
            int base = pairs[2 * i];
            double baseLevel = levels[base] + lifts[i][base];
            double baseRate = rates[base] - (i == stage ? lowering(base) : 0);
            for (int k = from; k < to; k++) {
                double rate = rates[k] - (i == stage ? lowering(k) : 0) - baseRate;
                double gap = baseLevel - levels[k] - lifts[i][k];
                // gap / rate < earliest, without the division; the rate's own test nearly never decides.
                if (gap > earliest * rate && rate < -ZERO) {
                    earliest = gap / rate;
                    first = new Wall(i, k);
                }
            }
        }
        return Optional.ofNullable(first);
    }

    /** The products of a support's points with two vectors. Point 0 is the origin. */
    private void project(int equation, int from, int to, double[] normal, double[] drift) {
        int[] parent = parents[equation];
        for (int k = from; k < to; k++) {
            double level = levels[parent[k]];
            double rate = rates[parent[k]];
            int[] increment = increments[equation][k];
            for (int at = 0; at != increment.length; at += 2) {
                level += increment[at + 1] * normal[increment[at]];
                rate += increment[at + 1] * drift[increment[at]];
            }
            levels[k] = level;
            rates[k] = rate;
        }
        work += WORK_PER_POINT * (to - from);
    }

    private int lowering(int point) {
        return point >= corners ? 1 : 0;
    }

    /** Where two cells merge at a wall, only one of them carries on, chosen by the order of their points. */
    private void cross(State state, Wall wall) {
        int i = wall.equation();
        int first = state.pairs()[2 * i];
        int second = state.pairs()[2 * i + 1];
        double along = 0;
        for (int j = 0; j < size; j++) {
            along += (points[i][wall.point()][j] - points[i][first][j]) * inverse[j][i];
        }
        if (along + 1 > ZERO && (along < ZERO || second < wall.point())) {
            push(state, 2 * i, wall.point());
        }
        if (along < -ZERO && (along + 1 > -ZERO || first < wall.point())) {
            push(state, 2 * i + 1, wall.point());
        }
    }

    private void push(State state, int slot, int point) {
        int[] pairs = state.pairs().clone();
        pairs[slot] = point;
        int stage = state.stage();
        boolean done = pairs[2 * stage] >= corners && pairs[2 * stage + 1] >= corners;
        pending.push(new State(done ? stage + 1 : stage, pairs));
    }

    private double level(int equation, int point, double[] normal) {
        return dot(points[equation][point], normal) + lifts[equation][point];
    }

    private static double dot(int[] point, double[] vector) {
        double sum = 0;
        for (int j = 0; j < point.length; j++) {
            sum += point[j] * vector[j];
        }
        return sum;
    }
}
