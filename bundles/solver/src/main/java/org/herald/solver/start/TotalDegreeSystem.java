package org.herald.solver.start;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.solver.PolynomialSystem;
import org.herald.solver.algebra.Points;

/** The start system γ_i (x_i^d_i − c_i) with random phases, whose roots are numbered in mixed radix. */
public final class TotalDegreeSystem implements PolynomialSystem {
    private final int[] degrees;
    private final double[] factors;
    private final double[] turns;

    public TotalDegreeSystem(List<Integer> degrees, SplittableRandom random) {
        this.degrees = degrees.stream().mapToInt(Integer::intValue).toArray();
        factors = Points.phases(degrees.size(), random);
        turns = random.doubles(degrees.size()).toArray();
    }

    /** The product of the degrees; a double, because it may be vast. */
    public double rootCount() {
        return Arrays.stream(degrees).asDoubleStream().reduce(1, (a, b) -> a * b);
    }

    public double[] root(long number) {
        double[] x = new double[2 * degrees.length];
        long rest = number;
        for (int j = 0; j < degrees.length; j++) {
            double angle = 2 * Math.PI * (turns[j] + rest % degrees[j]) / degrees[j];
            x[2 * j] = StrictMath.cos(angle);
            x[2 * j + 1] = StrictMath.sin(angle);
            rest /= degrees[j];
        }
        return x;
    }

    @Override
    public int variableCount() {
        return degrees.length;
    }

    @Override
    public List<Integer> degrees() {
        return Arrays.stream(degrees).boxed().toList();
    }

    /** Writes the Jacobian's diagonal only; the rest of the caller's array must be zero. */
    @Override
    public Evaluator newEvaluator() {
        double[] constants = Complex.interleave(IntStream.range(0, degrees.length)
                .mapToObj(j ->
                        Complex.polar(1, 2 * Math.PI * turns[j]).times(new Complex(factors[2 * j], factors[2 * j + 1])))
                .toList());
        return (x, values, jacobian) -> {
            for (int j = 0; j < degrees.length; j++) {
                double re = factors[2 * j];
                double im = factors[2 * j + 1];
                double baseRe = x[2 * j];
                double baseIm = x[2 * j + 1];
                for (int bits = degrees[j] - 1; bits > 0; bits >>= 1) {
                    if ((bits & 1) != 0) {
                        double product = re * baseRe - im * baseIm;
                        im = re * baseIm + im * baseRe;
                        re = product;
                    }
                    double square = baseRe * baseRe - baseIm * baseIm;
                    baseIm *= 2 * baseRe;
                    baseRe = square;
                }
                jacobian[2 * j * (degrees.length + 1)] = degrees[j] * re;
                jacobian[2 * j * (degrees.length + 1) + 1] = degrees[j] * im;
                values[2 * j] = re * x[2 * j] - im * x[2 * j + 1] - constants[2 * j];
                values[2 * j + 1] = re * x[2 * j + 1] + im * x[2 * j] - constants[2 * j + 1];
            }
        };
    }
}
