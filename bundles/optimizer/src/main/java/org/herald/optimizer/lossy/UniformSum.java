package org.herald.optimizer.lossy;

import java.util.ArrayList;
import java.util.List;
import org.herald.linalg.SymmetricEigen;

/** Gaussian quadrature for the mean over a sum of uniform numbers in [0, 1], by the method of Golub and Welsch. */
final class UniformSum {
    /** A point of a rule whose weights add up to 1. */
    record Node(double position, double weight) {}

    private UniformSum() {}

    static List<Node> quadrature(int terms, int nodes) {
        double[] legendre = new double[nodes];
        for (int k = 1; k < nodes; k++) {
            legendre[k] = k / (2 * Math.sqrt(4.0 * k * k - 1));
        }
        List<Node> uniform = rule(legendre);
        List<Node> sum = uniform;
        // A rule keeps the first 2·nodes moments, and those of a sum depend on no others.
        for (int term = 1; term < terms; term++) {
            List<Node> pairs = new ArrayList<>();
            for (Node left : sum) {
                uniform.forEach(
                        right -> pairs.add(new Node(left.position + right.position, left.weight * right.weight)));
            }
            sum = rule(recurrence(pairs, nodes));
        }
        return sum.stream()
                .map(node -> new Node(node.position + terms / 2.0, node.weight))
                .toList();
    }

    /** The coefficients b_k of x q_k = b_{k+1} q_{k+1} + b_k q_{k−1}, for a measure that is symmetric about 0. */
    private static double[] recurrence(List<Node> measure, int nodes) {
        double[] coefficients = new double[nodes];
        double[] previous = new double[measure.size()];
        double[] current =
                measure.stream().mapToDouble(node -> Math.sqrt(node.weight)).toArray();
        for (int k = 1; k < nodes; k++) {
            double squared = 0;
            double[] next = new double[current.length];
            for (int at = 0; at < next.length; at++) {
                next[at] = measure.get(at).position * current[at] - coefficients[k - 1] * previous[at];
                squared += next[at] * next[at];
            }
            coefficients[k] = Math.sqrt(squared);
            for (int at = 0; at < next.length; at++) {
                next[at] /= coefficients[k];
            }
            previous = current;
            current = next;
        }
        return coefficients;
    }

    private static List<Node> rule(double[] coefficients) {
        int nodes = coefficients.length;
        double[][] jacobi = new double[nodes][nodes];
        for (int k = 1; k < nodes; k++) {
            jacobi[k][k - 1] = coefficients[k];
            jacobi[k - 1][k] = coefficients[k];
        }
        SymmetricEigen spectrum = SymmetricEigen.of(jacobi);
        List<Node> rule = new ArrayList<>();
        for (int rank = 0; rank < nodes; rank++) {
            double first = spectrum.vector(rank)[0];
            rule.add(new Node(spectrum.value(rank), first * first));
        }
        return rule;
    }
}
