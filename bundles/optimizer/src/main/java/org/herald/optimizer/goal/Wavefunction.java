package org.herald.optimizer.goal;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.optics.FockState;
import org.herald.linalg.Vectors;

/**
 * A normalised single-mode wave function on an even grid (ħ = 1). Sums over such a grid give the overlaps of smooth
 * states to rounding, and stay stable at photon numbers where recurrences in the Fock basis do not. Immutable.
 */
final class Wavefunction {
    /** How far a Hermite function reaches past its turning point. */
    private static final double FRINGE = 6;

    private final double step;
    private final double first;
    private final double[] values;

    private Wavefunction(double first, double step, double[] values) {
        this.first = first;
        this.step = step;
        this.values = values;
    }

    static Wavefunction sampled(double halfWidth, double step, DoubleFunction<Complex> function) {
        int half = (int) Math.ceil(halfWidth / step);
        double[] values = Complex.interleave(IntStream.rangeClosed(-half, half)
                .mapToObj(at -> function.apply(at * step))
                .toList());
        double norm = Math.sqrt(step * Vectors.dot(values, values));
        Arrays.setAll(values, at -> values[at] / norm);
        return new Wavefunction(-half * step, step, values);
    }

    /** Of a state with no displacement, on a grid fine enough for frames that are not far narrower than the state. */
    static Wavefunction of(FockState state) {
        int highest = state.highestPhotonNumber();
        double[] amplitudes = Complex.interleave(
                IntStream.rangeClosed(0, highest).mapToObj(state::amplitude).toList());
        double width = Math.exp(state.squeezing());
        double step = 2 * Math.PI * width / (3 * reach(highest) + 20);
        double[] hermite = new double[highest + 1];
        double[] roots = roots(highest);
        return sampled(reach(highest) * width, step, x -> {
            fillHermite(x / width, roots, hermite);
            double re = 0;
            double im = 0;
            for (int k = 0; k <= highest; k++) {
                re += hermite[k] * amplitudes[2 * k];
                im += hermite[k] * amplitudes[2 * k + 1];
            }
            return new Complex(re, im);
        });
    }

    private static double reach(int photons) {
        return Math.sqrt(2 * photons + 1.0) + FRINGE;
    }

    /** √(k/2) for each k. */
    private static double[] roots(int highest) {
        return IntStream.rangeClosed(0, highest)
                .mapToDouble(k -> Math.sqrt(k / 2.0))
                .toArray();
    }

    private static void fillHermite(double x, double[] roots, double[] hermite) {
        hermite[0] = Math.exp(-x * x / 2) / Math.sqrt(Math.sqrt(Math.PI));
        for (int k = 1; k < hermite.length; k++) {
            hermite[k] = (x * hermite[k - 1] - (k > 1 ? roots[k - 1] * hermite[k - 2] : 0)) / roots[k];
        }
    }

    /** Whether the grid resolves the frame's Fock states up to this one. The state itself takes a third of its momenta. */
    boolean resolves(GaussianFrame frame, int photons) {
        double width = Math.exp(frame.logWidth());
        return Math.abs(frame.momentum()) + reach(photons) * Math.hypot(1 / width, frame.chirp() * width)
                < 4 * Math.PI / (3 * step);
    }

    /** The amplitudes on a frame's Fock states up to this one, as {@code re, im} pairs. */
    double[] amplitudes(GaussianFrame frame, int photons) {
        double width = Math.exp(frame.logWidth());
        double[] amplitudes = new double[2 * photons + 2];
        double[] hermite = new double[photons + 1];
        double[] roots = roots(photons);
        double weight = step / Math.sqrt(width);
        double reach = (reach(photons) + 2) * width;
        for (int at = 0; at < values.length; at += 2) {
            double y = first + at / 2 * step - frame.centre();
            if (Math.abs(y) > reach) {
                continue;
            }
            double phase = y * (frame.momentum() + frame.chirp() * y / 2);
            double cos = weight * Math.cos(phase);
            double sin = weight * Math.sin(phase);
            double re = values[at] * cos + values[at + 1] * sin;
            double im = values[at + 1] * cos - values[at] * sin;
            fillHermite(y / width, roots, hermite);
            for (int k = 0; k <= photons; k++) {
                amplitudes[2 * k] += hermite[k] * re;
                amplitudes[2 * k + 1] += hermite[k] * im;
            }
        }
        return amplitudes;
    }
}
