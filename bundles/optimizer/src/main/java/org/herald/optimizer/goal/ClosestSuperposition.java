package org.herald.optimizer.goal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Occupation;
import org.herald.linalg.Vectors;
import org.herald.optimizer.search.Bfgs;

/**
 * Finds the Gaussian unitary and the superposition of up to N photons that together come closest to a single-mode state.
 * Every state that N detected photons herald has that form, so the fidelity also bounds what any set-up can reach. The
 * maximum is searched from many starts, and not proven.
 */
final class ClosestSuperposition {
    private static final int WIDTHS = 7;
    private static final int SQUEEZED_STARTS = 16;
    private static final int DISPLACED_STARTS = 100;
    /** A later start must gain this much, so that ties go to the plainest frame. */
    private static final double GAIN = 1e-10;

    /** Parameters and amplitudes below these are what the search and the sums leave of an exact zero. */
    private static final double ZERO_PARAMETER = 1e-6;

    private static final double ZERO_AMPLITUDE = 1e-12;

    private final Wavefunction wave;
    private final int photons;

    private ClosestSuperposition(Wavefunction wave, int photons) {
        this.wave = wave;
        this.photons = photons;
    }

    /** @param state without displacement; without {@code displaced}, only its part of the photons' parity counts */
    static Approximation to(FockState state, int photons, boolean displaced) {
        Map<Occupation, Complex> part = new HashMap<>(state.amplitudes());
        part.keySet().removeIf(key -> !displaced && (key.total() - photons) % 2 != 0);
        double share = part.values().stream().mapToDouble(Complex::absSquared).sum();
        if (share == 0) {
            return new Approximation(new FockState(Map.of(Occupation.of(photons), Complex.ONE), 0), Complex.ONE, 0);
        }
        ClosestSuperposition search =
                new ClosestSuperposition(Wavefunction.of(new FockState(part, state.squeezing())), photons);
        GaussianFrame frame = search.bestFrame(state, displaced ? 4 : 2);
        double[] amplitudes = Complex.interleave(
                Approximation.truncated(Complex.fromInterleaved(search.wave.amplitudes(frame, photons + 2)), photons));
        List<Complex> kept = Complex.fromInterleaved(amplitudes).stream()
                .map(amplitude -> amplitude.abs() < ZERO_AMPLITUDE ? Complex.ZERO : amplitude)
                .toList();
        if (kept.stream().allMatch(Complex::isZero)) {
            throw new InvalidInputException(
                    "no state of " + photons + " photons has any overlap with the target; allow more photons");
        }
        return frame.applyTo(kept, Math.min(1, share * Vectors.dot(amplitudes, amplitudes)));
    }

    private GaussianFrame bestFrame(FockState state, int parameters) {
        double spread = Math.sqrt(1
                + photons
                + state.amplitudes().entrySet().stream()
                        .mapToDouble(
                                term -> term.getKey().total() * term.getValue().absSquared())
                        .sum());
        SplittableRandom random = new SplittableRandom(1);
        Bfgs bfgs = new Bfgs(parameters);
        double[] best = {};
        double least = Double.POSITIVE_INFINITY;
        for (int start = 0; start < WIDTHS + (parameters == 2 ? SQUEEZED_STARTS : DISPLACED_STARTS); start++) {
            double[] point = new double[parameters];
            if (start < WIDTHS) {
                point[0] = 0.35 * (start % 2 == 0 ? -start / 2 : (start + 1) / 2);
            } else {
                // The maxima crowd together, so every other start lies near the best so far.
                double[] near = start % 2 == 0 ? best : new double[parameters];
                double size = random.nextDouble(0.1, start % 2 == 0 ? 0.6 : 1);
                Arrays.setAll(point, at -> near[at] + size * random.nextGaussian() * (at < 2 ? 0.6 : spread));
            }
            point[0] += start < WIDTHS || start % 2 == 1 ? state.squeezing() : 0;
            bfgs.forget();
            bfgs.minimise(this::cost, point, value -> 1e-16, 100);
            if (bfgs.value() < least - GAIN || start == 0) {
                least = bfgs.value();
                best = point;
            }
        }
        return GaussianFrame.at(Arrays.stream(best)
                .map(value -> Math.abs(value) < ZERO_PARAMETER ? 0 : value)
                .toArray());
    }

    /** −ln F. A small Gaussian unitary changes F only through the amplitudes on either side of the highest kept one. */
    private double cost(double[] point, double[] gradient) {
        GaussianFrame frame = GaussianFrame.at(point);
        if (!wave.resolves(frame, photons + 2)) {
            Arrays.fill(gradient, 0);
            return Double.NaN;
        }
        List<Complex> c = Complex.fromInterleaved(wave.amplitudes(frame, photons + 2));
        double fidelity = c.subList(0, photons + 1).stream()
                .mapToDouble(Complex::absSquared)
                .sum();
        Complex one = c.get(photons).conjugate().times(c.get(photons + 1)).times(Math.sqrt(photons + 1.0));
        Complex two =
                c.get(photons).conjugate().times(c.get(photons + 2)).times(Math.sqrt((photons + 1.0) * (photons + 2)));
        if (photons > 0) {
            two = two.plus(c.get(photons - 1)
                    .conjugate()
                    .times(c.get(photons + 1))
                    .times(Math.sqrt(photons * (photons + 1.0))));
        }
        double width = Math.exp(frame.logWidth());
        double[] slopes = {
            two.re(),
            width * width * two.im() / 2,
            Math.sqrt(2) * (one.re() / width - frame.chirp() * width * one.im()),
            Math.sqrt(2) * width * one.im()
        };
        Arrays.setAll(gradient, at -> -slopes[at] / fidelity);
        return -Math.log(fidelity);
    }
}
