package org.herald.optimizer.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.optics.FockState;

/**
 * What a single-mode target asks of the control equations, moved and scaled to sizes near 1.
 *
 * <p>The wanted m_e behave like the moments of a distribution: C → λC scales m_e by λ^e, and adding c to every entry of C
 * shifts their mean by c. The roots of the normalised equations are therefore (C − centre) / scale. The target's
 * squeezing is left out; it changes B in closed form afterwards.
 *
 * @param normalised m_1, m_2, … up to half the photon number
 */
public record Moments(List<Complex> normalised, Complex centre, Complex scale) {
    /** Centring costs digits, so it is done only where it makes the roots this many times smaller. */
    private static final double WORTH_CENTRING = 4;

    private static final double WIDELY_SPREAD = 1e-12;
    /** No tracked system has more equations. */
    private static final int MOST_TRACKED = 10;

    /** @param seed turns the scale's phase, and with it every path of a parameter homotopy */
    public static Moments of(FockState target, long seed) {
        List<Complex> raw = raw(target);
        List<Complex> central = central(raw);
        boolean centred = size(central) * WORTH_CENTRING < size(raw);
        List<Complex> moments = centred ? central : raw;
        double size = size(moments);
        Complex scale = Complex.polar(size == 0 ? 1 : size, new SplittableRandom(seed).nextDouble(2 * Math.PI));
        List<Complex> normalised = new ArrayList<>();
        for (Complex moment : moments) {
            Complex scaled = moment;
            for (int power = 0; power <= normalised.size(); power++) {
                scaled = scaled.dividedBy(scale);
            }
            normalised.add(scaled);
        }
        return new Moments(List.copyOf(normalised), centred ? raw.get(0) : Complex.ZERO, scale);
    }

    /** The ways to pick this many disjoint pairs among the photons: d_{N−2·pairs} where every entry of C is 1. */
    static double pairings(int photons, int pairs) {
        double ways = 1;
        for (int pair = 0; pair < pairs; pair++) {
            ways *= (photons - 2.0 * pair) * (photons - 2.0 * pair - 1) / (2.0 * (pair + 1));
        }
        return ways;
    }

    private static List<Complex> raw(FockState target) {
        int photons = target.highestPhotonNumber();
        List<Complex> moments = new ArrayList<>();
        double factorials = 1;
        for (int k = photons - 2; k >= 0; k -= 2) {
            factorials *= Math.sqrt((k + 1.0) * (k + 2.0));
            Complex d = target.amplitude(k).dividedBy(target.amplitude(photons)).times(factorials);
            if (!(d.abs() < 1e100)) {
                throw new InvalidInputException("the amplitude of |" + photons
                        + "> is too small beside the others to design for; leave it out");
            }
            moments.add(d.times(1 / pairings(photons, moments.size() + 1)));
        }
        return moments;
    }

    private static List<Complex> central(List<Complex> raw) {
        List<Complex> moments = new ArrayList<>();
        for (int degree = 1; degree <= raw.size(); degree++) {
            Complex sum = Complex.ZERO;
            Complex factor = Complex.ONE;
            double magnitudes = 0;
            for (int shifts = 0; shifts <= degree; shifts++) {
                Complex term = shifts == degree ? factor : factor.times(raw.get(degree - shifts - 1));
                sum = sum.plus(term);
                magnitudes += term.abs();
                factor = factor.times(raw.get(0).negate()).times((degree - shifts) / (shifts + 1.0));
            }
            moments.add(sum.abs() <= 1e-15 * magnitudes ? Complex.ZERO : sum);
        }
        return moments;
    }

    private static double size(List<Complex> moments) {
        double size = 0;
        for (int at = 0; at < moments.size(); at++) {
            size = Math.max(size, Math.pow(moments.get(at).abs(), 1.0 / (at + 1)));
        }
        return size;
    }

    /**
     * Whether the moments span so many orders of magnitude that true roots may lie too far out to be told from infinity, or
     * too close to be told apart. Only a simple root then accounts for a path.
     */
    boolean areWidelySpread() {
        return normalised.stream()
                .limit(MOST_TRACKED)
                .anyMatch(moment -> !moment.isZero() && moment.abs() < WIDELY_SPREAD);
    }

    /** The parameters of the equations with these degrees. */
    public List<Complex> parameters(List<Integer> degrees) {
        return degrees.stream().map(degree -> normalised.get(degree - 1)).toList();
    }

    /** The entries of C for a root of the normalised equations. */
    public List<Complex> restore(List<Complex> root) {
        Complex[] entries = new Complex[root.size()];
        Arrays.setAll(entries, at -> root.get(at).times(scale).plus(centre));
        return Arrays.asList(entries);
    }
}
