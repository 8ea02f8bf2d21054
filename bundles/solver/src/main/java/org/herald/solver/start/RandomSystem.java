package org.herald.solver.start;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.solver.Coefficient;
import org.herald.api.solver.PolynomialSystem;
import org.herald.solver.algebra.CompiledSystem;
import org.herald.solver.algebra.MonomialTable;
import org.herald.solver.algebra.Points;
import org.herald.solver.algebra.Term;

/** A system with given supports and coefficients of magnitude 1 and random phase. */
final class RandomSystem {
    private final Supports supports;
    private final int size;
    private final int degree;
    private final double[] coefficients;
    private final MonomialTable monomials;
    private final int[] firstTerms;
    private final int[] positions;
    /** For each term, the variables that occur in it, each followed by its exponent. */
    private final int[][] factors;

    RandomSystem(Supports supports, SplittableRandom random) {
        this.supports = supports;
        size = supports.size();
        degree = IntStream.range(0, size).map(supports::degree).max().orElse(1);
        firstTerms = new int[size + 1];
        for (int i = 0; i < size; i++) {
            firstTerms[i + 1] = firstTerms[i] + supports.points()[i].length;
        }
        List<int[]> terms =
                Arrays.stream(supports.points()).flatMap(Arrays::stream).toList();
        coefficients = Points.phases(terms.size(), random);
        monomials = new MonomialTable(size);
        positions = terms.stream().mapToInt(monomials::add).toArray();
        factors = terms.stream()
                .map(term -> IntStream.range(0, size)
                        .filter(j -> term[j] > 0)
                        .flatMap(j -> IntStream.of(j, term[j]))
                        .toArray())
                .toArray(int[][]::new);
    }

    int variableCount() {
        return size;
    }

    int degree() {
        return degree;
    }

    int termCount() {
        return positions.length;
    }

    int term(int equation, int point) {
        return firstTerms[equation] + point;
    }

    Complex coefficient(int equation, int point) {
        int at = 2 * term(equation, point);
        return new Complex(coefficients[at], coefficients[at + 1]);
    }

    double[] newTable() {
        return new double[2 * monomials.size()];
    }

    /** The same system with an evaluator that also works where a coordinate is zero. */
    PolynomialSystem compile() {
        return new CompiledSystem(
                size,
                IntStream.range(0, size)
                        .mapToObj(i -> IntStream.range(0, supports.points()[i].length)
                                .mapToObj(k -> new Term(supports.points()[i][k], Coefficient.of(coefficient(i, k))))
                                .toList())
                        .toList());
    }

    /** Evaluates with each term multiplied by its decay; {@code moments} gets the sums weighted by the slacks as well. */
    void evaluateDecayed(
            double[] x,
            double[] table,
            double[] decays,
            double[] slacks,
            double[] values,
            double[] jacobian,
            double[] moments) {
        monomials.evaluate(x, table);
        Arrays.fill(values, 0);
        Arrays.fill(moments, 0);
        Arrays.fill(jacobian, 0);
        for (int i = 0; i < size; i++) {
            for (int k = firstTerms[i]; k < firstTerms[i + 1]; k++) {
                int at = 2 * positions[k];
                double re = decays[k] * (coefficients[2 * k] * table[at] - coefficients[2 * k + 1] * table[at + 1]);
                double im = decays[k] * (coefficients[2 * k] * table[at + 1] + coefficients[2 * k + 1] * table[at]);
                values[2 * i] += re;
                values[2 * i + 1] += im;
                moments[2 * i] += slacks[k] * re;
                moments[2 * i + 1] += slacks[k] * im;
                int[] own = factors[k];
                for (int f = 0; f < own.length; f += 2) {
                    int entry = 2 * (i * size + own[f]);
                    jacobian[entry] += own[f + 1] * re;
                    jacobian[entry + 1] += own[f + 1] * im;
                }
            }
        }
        divideColumns(jacobian, x);
    }

    private void divideColumns(double[] jacobian, double[] x) {
        for (int j = 0; j < x.length; j += 2) {
            double scale = 1 / (x[j] * x[j] + x[j + 1] * x[j + 1]);
            double re = x[j] * scale;
            double im = -x[j + 1] * scale;
            for (int at = j; at < jacobian.length; at += 2 * size) {
                double product = jacobian[at] * re - jacobian[at + 1] * im;
                jacobian[at + 1] = jacobian[at] * im + jacobian[at + 1] * re;
                jacobian[at] = product;
            }
        }
    }
}
