package org.herald.solver.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.api.solver.PolynomialSystem;

/** Sparse polynomials compiled so that their values and all their derivatives share one table of monomials. */
public final class CompiledSystem implements PolynomialSystem {
    private final int variables;
    private final List<Integer> degrees;
    private final MonomialTable monomials;
    private final Sums valueSums;
    private final Sums jacobianSums;

    /** A coefficient, as a {@link DoubleDouble}, times a whole factor and a monomial. */
    private record Product(int[] exponents, double[] coefficient, int factor) {}

    public CompiledSystem(int variables, List<List<Term>> rows) {
        this.variables = variables;
        degrees = rows.stream()
                .map(row -> row.stream()
                        .mapToInt(term -> Arrays.stream(term.exponents()).sum())
                        .max()
                        .orElse(0))
                .toList();
        List<List<Product>> values = rows.stream()
                .map(row -> row.stream().map(CompiledSystem::product).toList())
                .toList();
        List<List<Product>> derivatives = values.stream()
                .flatMap(row -> IntStream.range(0, variables).mapToObj(j -> derivative(row, j)))
                .toList();
        monomials = new MonomialTable(variables);
        // Lower degrees first, so that most monomials find a factor in the table.
        Stream.concat(derivatives.stream(), values.stream())
                .flatMap(List::stream)
                .map(Product::exponents)
                .collect(Collectors.groupingBy(e -> Arrays.stream(e).sum(), TreeMap::new, Collectors.toList()))
                .forEach((degree, group) -> group.forEach(monomials::add));
        valueSums = new Sums(values, monomials);
        jacobianSums = new Sums(derivatives, monomials);
    }

    private static Product product(Term term) {
        double[] coefficient = new double[DoubleDouble.WIDTH];
        DoubleDouble.store(term.coefficient(), coefficient, 0);
        return new Product(term.exponents(), coefficient, 1);
    }

    private static List<Product> derivative(List<Product> row, int variable) {
        List<Product> derivative = new ArrayList<>();
        for (Product term : row) {
            if (term.exponents()[variable] > 0) {
                int[] lowered = term.exponents().clone();
                int factor = lowered[variable]--;
                derivative.add(new Product(lowered, term.coefficient(), factor));
            }
        }
        return derivative;
    }

    @Override
    public int variableCount() {
        return variables;
    }

    @Override
    public List<Integer> degrees() {
        return degrees;
    }

    @Override
    public RefinableEvaluator newEvaluator() {
        double[] table = new double[2 * monomials.size()];
        double[] preciseTable = new double[DoubleDouble.WIDTH * monomials.size()];
        double[] sum = new double[DoubleDouble.WIDTH];
        return new RefinableEvaluator() {
            @Override
            public void evaluate(double[] x, double[] values, double[] jacobian) {
                monomials.evaluate(x, table);
                valueSums.evaluate(table, values);
                jacobianSums.evaluate(table, jacobian);
            }

            @Override
            public void evaluatePrecisely(double[] x, double[] values, double[] jacobian) {
                monomials.evaluatePrecisely(x, preciseTable);
                valueSums.evaluatePrecisely(preciseTable, sum, values);
                jacobianSums.evaluatePrecisely(preciseTable, sum, jacobian);
            }

            @Override
            public void termSizes(double[] x, double[] sizes) {
                monomials.evaluate(x, table);
                valueSums.sizes(table, sizes);
            }
        };
    }

    /** Linear combinations of the table's monomials, in flat arrays. */
    private static final class Sums {
        private final int[] ends;
        private final int[] positions;
        private final double[] coefficients;

        Sums(List<List<Product>> sums, MonomialTable monomials) {
            ends = new int[sums.size()];
            positions = new int[sums.stream().mapToInt(List::size).sum()];
            coefficients = new double[DoubleDouble.WIDTH * positions.length];
            int k = 0;
            for (int i = 0; i < ends.length; i++) {
                for (Product term : sums.get(i)) {
                    double[] value = term.coefficient();
                    int at = DoubleDouble.WIDTH * k;
                    DoubleDouble.addRealProduct(value[0], value[1], term.factor(), 0, coefficients, at);
                    DoubleDouble.addRealProduct(value[2], value[3], term.factor(), 0, coefficients, at + 2);
                    positions[k++] = monomials.add(term.exponents());
                }
                ends[i] = k;
            }
        }

        void evaluate(double[] table, double[] into) {
            int k = 0;
            for (int i = 0; i < ends.length; i++) {
                double re = 0;
                double im = 0;
                for (int end = ends[i]; k < end; k++) {
                    int at = 2 * positions[k];
                    double factorRe = coefficients[DoubleDouble.WIDTH * k];
                    double factorIm = coefficients[DoubleDouble.WIDTH * k + 2];
                    re += factorRe * table[at] - factorIm * table[at + 1];
                    im += factorRe * table[at + 1] + factorIm * table[at];
                }
                into[2 * i] = re;
                into[2 * i + 1] = im;
            }
        }

        void evaluatePrecisely(double[] table, double[] sum, double[] into) {
            int width = DoubleDouble.WIDTH;
            int k = 0;
            for (int i = 0; i < ends.length; i++) {
                Arrays.fill(sum, 0);
                for (; k < ends[i]; k++) {
                    DoubleDouble.addProduct(coefficients, width * k, table, width * positions[k], sum, 0);
                }
                into[2 * i] = sum[0];
                into[2 * i + 1] = sum[2];
            }
        }

        void sizes(double[] table, double[] into) {
            int k = 0;
            for (int i = 0; i < ends.length; i++) {
                into[i] = 0;
                for (; k < ends[i]; k++) {
                    int at = DoubleDouble.WIDTH * k;
                    into[i] += (Math.abs(coefficients[at]) + Math.abs(coefficients[at + 2]))
                            * Points.size(table, positions[k]);
                }
            }
        }
    }
}
