package org.herald.solver.path;

import java.util.List;
import java.util.stream.IntStream;
import org.herald.api.Complex;

/**
 * Evenly spaced points of a path on a circle round s = 0, over as many turns as the path needs to close.
 *
 * @param factors the roots of unity of a discrete Fourier transform, over their number, as {@code re, im} pairs
 */
record Circle(List<double[]> points, double[] factors, int turns, double noise) {
    static Circle through(List<double[]> points, int turns, double noise) {
        List<Complex> factors = IntStream.range(0, points.size())
                .mapToObj(k -> Complex.polar(1.0 / points.size(), 2 * Math.PI * k / points.size()))
                .toList();
        return new Circle(points, Complex.interleave(factors), turns, noise);
    }

    /** The coefficient of s^(−order / turns) in the path's series, times that power of the radius and a phase. */
    double[] harmonic(int order) {
        double[] sum = new double[points.get(0).length];
        int stride = 2 * Math.floorMod(order, points.size());
        int at = 0;
        for (double[] x : points) {
            double re = factors[at];
            double im = factors[at + 1];
            for (int j = 0; j != sum.length; j += 2) {
                sum[j] += re * x[j] - im * x[j + 1];
                sum[j + 1] += re * x[j + 1] + im * x[j];
            }
            at += at + stride < factors.length ? stride : stride - factors.length;
        }
        return sum;
    }
}
