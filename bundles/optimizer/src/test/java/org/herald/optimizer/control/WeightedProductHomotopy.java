package org.herald.optimizer.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.solver.PolynomialFamily;
import org.herald.api.solver.PolynomialSolver;
import org.herald.api.solver.PolynomialSystem;
import org.herald.api.solver.Solution;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.herald.api.solver.SolvedInstance;

/**
 * Finds all roots of a square system with displacements, on far fewer paths than its total degree. The equation of degree
 * w lies in the span of the products of ⌊w/2⌋ factors that are linear in C and quadratic in β, times one that is linear
 * in β if w is odd. So the roots of random such products lead to all of its own (the product decomposition theorem of
 * Morgan, Sommese and Wampler). Three detectors with nine photons have 5,544.
 */
final class WeightedProductHomotopy {
    private final ControlSystem system;
    private final int size;
    private final int means;
    private final SplittableRandom random;
    /** A factor's monomials are the products of two of these variables, where the index {@code size} stands for 1. */
    private final List<int[]> monomials = new ArrayList<>();
    /** For each equation, the coefficients of each factor; an odd one has its linear factor first. */
    private final List<List<double[]>> factors = new ArrayList<>();

    WeightedProductHomotopy(ControlSystem system, long seed) {
        this.system = system;
        this.size = system.variables().count();
        this.means = system.pattern().detectors();
        this.random = new SplittableRandom(seed);
        IntStream.rangeClosed(0, size).forEach(variable -> monomials.add(new int[] {size - variable, size}));
        for (int first = size - means; first < size; first++) {
            for (int second = first; second < size; second++) {
                monomials.add(new int[] {first, second});
            }
        }
        for (int degree : system.shape().independent()) {
            factors.add(IntStream.range(0, (degree + 1) / 2)
                    .mapToObj(at -> randomFactor(at == 0 && degree % 2 == 1))
                    .toList());
        }
    }

    private double[] randomFactor(boolean linear) {
        double[] coefficients = new double[2 * monomials.size()];
        for (int at = 0; at < 2 * (linear ? 1 + means : monomials.size()); at++) {
            coefficients[at] = random.nextGaussian() / (linear ? 2 : 4);
        }
        return coefficients;
    }

    SolveResult solve(PolynomialSolver solver, List<Complex> parameters) throws InterruptedException {
        List<List<Complex>> starts = new ArrayList<>();
        addRoots(solver, new ArrayList<>(), new ArrayList<>(), new HashMap<>(), starts);
        PolynomialSystem target = system.family().at(parameters);
        PolynomialFamily line = family(2, system.family().degrees(), () -> {
            PolynomialSystem.Evaluator evaluator = target.newEvaluator();
            double[] product = new double[2 * size + 2];
            double[] factor = new double[product.length];
            double[] own = new double[product.length];
            return (x, p, velocity, values, jacobian, rates) -> {
                evaluator.evaluate(x, values, jacobian);
                for (int row = 0; row < size; row++) {
                    evaluateProduct(factors.get(row), x, factor, product);
                    System.arraycopy(jacobian, 2 * row * size, own, 0, 2 * size);
                    System.arraycopy(values, 2 * row, own, 2 * size, 2);
                    combine(velocity, product, own, 2 * size, rates, 2 * row);
                    combine(p, product, own, 2 * size, values, 2 * row);
                    for (int at = 0; at < 2 * size; at += 2) {
                        combine(p, product, own, at, jacobian, 2 * row * size + at);
                    }
                }
            };
        });
        SolvedInstance start =
                new SolvedInstance(List.of(Complex.polar(1, random.nextDouble(2 * Math.PI)), Complex.ZERO), starts);
        return solver.track(line, start, List.of(Complex.ZERO, Complex.ONE), SolveOptions.DEFAULT);
    }

    /** Picks one factor of each equation in every way, and solves for those by way of one solved system of each shape. */
    private void addRoots(
            PolynomialSolver solver,
            List<double[]> linear,
            List<double[]> quadratic,
            Map<Integer, SolvedInstance> solved,
            List<List<Complex>> roots)
            throws InterruptedException {
        int row = linear.size() + quadratic.size();
        if (row < size) {
            for (int at = 0; at < factors.get(row).size(); at++) {
                List<double[]> chosen = at == 0 && system.shape().independent().get(row) % 2 == 1 ? linear : quadratic;
                chosen.add(factors.get(row).get(at));
                if (linear.size() <= means) {
                    addRoots(solver, linear, quadratic, solved, roots);
                }
                chosen.remove(chosen.size() - 1);
            }
            return;
        }
        List<Complex> coefficients = Stream.concat(linear.stream(), quadratic.stream())
                .flatMap(each -> Complex.fromInterleaved(each).stream())
                .toList();
        PolynomialFamily chosen = factorFamily(linear.size());
        SolvedInstance known = solved.get(linear.size());
        SolveOptions options = SolveOptions.DEFAULT.withThreads(1);
        SolveResult result = known == null
                ? solver.solve(chosen.at(coefficients), options)
                : solver.track(chosen, known, coefficients, options);
        List<List<Complex>> found = result.solutions().stream().map(Solution::x).toList();
        if (found.size() != 1 << (means - linear.size())) {
            throw new IllegalStateException("a start root is missing");
        }
        solved.putIfAbsent(linear.size(), new SolvedInstance(coefficients, found));
        roots.addAll(found);
    }

    /** One factor for each equation, whose coefficients are the parameters. */
    private PolynomialFamily factorFamily(int linear) {
        int length = 2 * monomials.size();
        return family(
                size * monomials.size(),
                IntStream.range(0, size).mapToObj(row -> row < linear ? 1 : 2).toList(),
                () -> {
                    double[] factor = new double[2 * size + 2];
                    return (x, p, velocity, values, jacobian, rates) -> {
                        for (int row = 0; row < size; row++) {
                            evaluateFactor(velocity, row * length, x, factor);
                            System.arraycopy(factor, 2 * size, rates, 2 * row, 2);
                            evaluateFactor(p, row * length, x, factor);
                            System.arraycopy(factor, 2 * size, values, 2 * row, 2);
                            System.arraycopy(factor, 0, jacobian, 2 * row * size, 2 * size);
                        }
                    };
                });
    }

    /** Overwrites the result with the gradient, and behind it the value. */
    private void evaluateFactor(double[] coefficients, int start, double[] x, double[] result) {
        Arrays.fill(result, 0);
        for (int term = 0; term < monomials.size(); term++) {
            int[] pair = monomials.get(term);
            Complex coefficient = at(coefficients, start + 2 * term);
            Complex first = pair[0] == size ? Complex.ONE : at(x, 2 * pair[0]);
            Complex second = pair[1] == size ? Complex.ONE : at(x, 2 * pair[1]);
            add(result, 2 * size, coefficient.times(first).times(second));
            if (pair[0] < size) {
                add(result, 2 * pair[0], coefficient.times(second));
            }
            if (pair[1] < size) {
                add(result, 2 * pair[1], coefficient.times(first));
            }
        }
    }

    private void evaluateProduct(List<double[]> all, double[] x, double[] factor, double[] product) {
        Arrays.fill(product, 0);
        product[2 * size] = 1;
        for (double[] coefficients : all) {
            evaluateFactor(coefficients, 0, x, factor);
            Complex before = at(product, 2 * size);
            for (int at = 0; at <= 2 * size; at += 2) {
                Complex next = at(product, at).times(at(factor, 2 * size));
                next = at == 2 * size ? next : next.plus(before.times(at(factor, at)));
                product[at] = next.re();
                product[at + 1] = next.im();
            }
        }
    }

    private static void combine(double[] weights, double[] first, double[] second, int from, double[] result, int to) {
        Complex sum = at(weights, 0).times(at(first, from)).plus(at(weights, 2).times(at(second, from)));
        result[to] = sum.re();
        result[to + 1] = sum.im();
    }

    private static Complex at(double[] parts, int at) {
        return new Complex(parts[at], parts[at + 1]);
    }

    private static void add(double[] parts, int at, Complex value) {
        parts[at] += value.re();
        parts[at + 1] += value.im();
    }

    private PolynomialFamily family(
            int parameters, List<Integer> degrees, Supplier<PolynomialFamily.Evaluator> evaluators) {
        return new PolynomialFamily() {
            @Override
            public int variableCount() {
                return size;
            }

            @Override
            public int parameterCount() {
                return parameters;
            }

            @Override
            public List<Integer> degrees() {
                return degrees;
            }

            @Override
            public Evaluator newEvaluator() {
                return evaluators.get();
            }
        };
    }
}
