package org.herald.solver.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.herald.api.Complex;
import org.herald.solver.algebra.CompiledSystem;
import org.herald.solver.algebra.Points;
import org.herald.solver.algebra.Term;

/** The start system γ_i (x_i^d_i − c_i) with random phases, whose roots are numbered in mixed radix. */
public final class TotalDegreeSystem {
    private final int[] degrees;
    private final double[] factors;
    private final double[] turns;

    public TotalDegreeSystem(List<Integer> degrees, SplittableRandom random) {
        this.degrees = degrees.stream().mapToInt(Integer::intValue).toArray();
        factors = Points.phases(degrees.size(), random);
        turns = random.doubles(degrees.size()).toArray();
    }

    /** The product of the degrees; a double, because it may be vast. */
    public static double rootCount(List<Integer> degrees) {
        return degrees.stream().mapToDouble(degree -> degree).reduce(1, (a, b) -> a * b);
    }

    public double rootCount() {
        return rootCount(Arrays.stream(degrees).boxed().toList());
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

    public CompiledSystem compile() {
        List<List<Term>> rows = new ArrayList<>();
        for (int j = 0; j < degrees.length; j++) {
            int[] power = new int[degrees.length];
            power[j] = degrees[j];
            Complex factor = new Complex(factors[2 * j], factors[2 * j + 1]);
            Complex constant =
                    Complex.polar(1, 2 * Math.PI * turns[j]).times(factor).negate();
            rows.add(List.of(
                    Term.nearUnitCircle(power, factor), Term.nearUnitCircle(new int[degrees.length], constant)));
        }
        return CompiledSystem.of(degrees.length, rows);
    }
}
