package org.herald.solver.path;

import java.util.List;
import java.util.stream.IntStream;
import org.herald.api.Complex;

/**
 * Evenly spaced points of a path on a circle round s = 0, over as many turns as the path needs to close.
 *
 * @param factors the roots of unity of a discrete Fourier transform, over their number
 */
record Circle(List<double[]> points, List<Complex> factors, int turns, double noise) {
    static Circle through(List<double[]> points, int turns, double noise) {
        List<Complex> factors = IntStream.range(0, points.size())
                .mapToObj(k -> Complex.polar(1.0 / points.size(), 2 * Math.PI * k / points.size()))
                .toList();
        return new Circle(points, factors, turns, noise);
    }

    /** The coefficient of s^(−order / turns) in the path's series, times that power of the radius and a phase. */
    double[] harmonic(int order) {
        double[] sum = new double[points.get(0).length];
        for (int k = 0; k < points.size(); k++) {
            Complex factor = factors.get(Math.floorMod(order * k, points.size()));
            double[] x = points.get(k);
            for (int j = 0; j < sum.length; j += 2) {
                sum[j] += factor.re() * x[j] - factor.im() * x[j + 1];
                sum[j + 1] += factor.re() * x[j + 1] + factor.im() * x[j];
            }
        }
        return sum;
    }
}
