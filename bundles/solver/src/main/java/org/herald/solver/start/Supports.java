package org.herald.solver.start;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.herald.solver.algebra.SquaredSystem;
import org.herald.solver.algebra.Term;

/**
 * The exponents that occur in each equation of a square system, with a constant term added. With those constants the
 * mixed volume bounds all isolated roots, those with zero coordinates too (Li and Wang, 1996).
 *
 * @param points by equation, term and variable
 */
public record Supports(int[][][] points) {
    public static Supports of(SquaredSystem system, List<List<Term>> originalRows) {
        int size = system.variableCount();
        int[][][] points = new int[size][][];
        for (int i = 0; i < size; i++) {
            Set<int[]> distinct = new TreeSet<>(Arrays::compare);
            distinct.add(new int[size]);
            system.sources(i).forEach(row -> originalRows.get(row).forEach(term -> distinct.add(term.exponents())));
            points[i] = distinct.toArray(int[][]::new);
        }
        return new Supports(points);
    }

    int size() {
        return points.length;
    }

    int degree(int equation) {
        return Arrays.stream(points[equation])
                .mapToInt(point -> Arrays.stream(point).sum())
                .max()
                .orElse(0);
    }

    /** Whether each equation has its highest power of a variable of its own, so that sparsity saves no path. */
    public boolean fillTotalDegree() {
        int[] owners = new int[size()];
        Arrays.fill(owners, -1);
        return IntStream.range(0, size()).allMatch(i -> assign(i, owners, new boolean[size()]));
    }

    /** One augmenting step of bipartite matching. */
    private boolean assign(int equation, int[] owners, boolean[] visited) {
        int degree = degree(equation);
        for (int[] point : points[equation]) {
            for (int j = 0; j < point.length; j++) {
                if (point[j] == degree && !visited[j]) {
                    visited[j] = true;
                    if (owners[j] < 0 || assign(owners[j], owners, visited)) {
                        owners[j] = equation;
                        return true;
                    }
                }
            }
        }
        return false;
    }
}
