package org.herald.simulator;

import java.util.Arrays;
import java.util.List;
import org.herald.api.Complex;

/** The moments of x cos θ + p sin θ in the first unwatched mode of a core form, given counts on the watched ones. */
final class QuadratureMoments {
    /** From the zeroth to the fourth. */
    static final int ORDERS = 5;

    private QuadratureMoments() {}

    /** Adds each count's moments, times its weight and its probability. */
    static void add(CoreForm form, List<Measurement.Count> counts, double theta, double[] sum) {
        // D(α) = exp(iq) for this α, so the quadrature is q = phase + ℓ + ℓ†, with ℓ = iγ†y.
        CoreForm.Displacement quadrature = form.displacement(Complex.polar(Math.sqrt(0.5), theta + Math.PI / 2));
        Complex[] row = Arrays.stream(quadrature.row()).map(Complex.I::times).toArray(Complex[]::new);
        double[] vacuum = gaussianMoments(quadrature.phase(), quadrature.absSquared());
        for (Measurement.Count count : counts) {
            double[] ordered = normallyOrdered(new Projection(form, count.photons()), form.linear, row);
            for (int order = 0; order < ORDERS; order++) {
                for (int k = 0; k <= order; k++) {
                    sum[order] += count.weight() * Reading.binomial(order, k) * ordered[k] * vacuum[order - k];
                }
            }
        }
    }

    /** ⟨:(ℓ + ℓ†)^k:⟩ for each order k. */
    private static double[] normallyOrdered(Projection projection, Complex[] linear, Complex[] row) {
        double[][] powers = new double[ORDERS][];
        double[] moments = new double[ORDERS];
        for (int order = 0; order < ORDERS; order++) {
            powers[order] = order == 0 ? projection.vector(linear) : projection.times(powers[order - 1], row);
            for (int k = 0; 2 * k <= order; k++) {
                moments[order] += (2 * k == order ? 1 : 2)
                        * Reading.binomial(order, k)
                        * projection.product(powers[k], powers[order - k]).re();
            }
        }
        return moments;
    }

    private static double[] gaussianMoments(double mean, double variance) {
        double[] moments = new double[ORDERS];
        moments[0] = 1;
        moments[1] = mean;
        for (int order = 2; order < ORDERS; order++) {
            moments[order] = mean * moments[order - 1] + (order - 1) * variance * moments[order - 2];
        }
        return moments;
    }
}
