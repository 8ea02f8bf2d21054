package org.herald.optimizer.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.optics.FockState;
import org.herald.optimizer.problem.Problem;

/**
 * What a single-mode target asks of the control equations, moved and scaled to sizes near 1.
 *
 * <p>The wanted m_e behave like the moments of a distribution: C → λC scales m_e by λ^e, and adding c to every entry of C
 * shifts their mean by c. The roots of the normalised equations are therefore (C − centre) / scale. With displacements,
 * (C, β) → (λ²C, λβ) scales them, adding to β shifts their mean, and adding to C adds a Gaussian's variance. The target's
 * squeezing and displacement are left out; they change the control in closed form afterwards.
 *
 * @param normalised m_1, m_2, … for all control equations
 * @param uncertainties how far the rounding of the target's amplitudes may have moved each of them
 * @param centre what was taken from each entry of C
 * @param mean what was taken from each entry of β
 */
public record Moments(
        List<Complex> normalised, List<Double> uncertainties, Complex centre, Complex mean, Complex scale) {
    /** Centring costs digits, so it is done only where it makes the roots this many times smaller. */
    private static final double WORTH_CENTRING = 4;

    /** An amplitude that was computed in doubles is known to this share of the largest one. */
    private static final double AMPLITUDE_ROUNDING = 1e-15;

    /** A double root moves by the square root of this. */
    private static final double SHARP = 1e-12;

    /** m_0 = 1, m_1, …, each with its uncertainty. */
    private record Sequence(List<Complex> values, List<Double> errors) {
        /** The moments after a variable with these moments, which may be formal, is added. */
        Sequence convolved(IntFunction<Complex> other) {
            Sequence sums = new Sequence(new ArrayList<>(), new ArrayList<>());
            for (int degree = 0; degree < values.size(); degree++) {
                Complex sum = Complex.ZERO;
                double magnitudes = 0;
                double error = 0;
                double binomial = 1;
                for (int taken = 0; taken <= degree; taken++) {
                    Complex factor = other.apply(taken).times(binomial);
                    Complex term = factor.times(values.get(degree - taken));
                    sum = sum.plus(term);
                    magnitudes += term.abs();
                    error += factor.abs() * errors.get(degree - taken);
                    binomial = binomial * (degree - taken) / (taken + 1.0);
                }
                sums.values.add(sum.abs() <= 1e-15 * magnitudes ? Complex.ZERO : sum);
                sums.errors.add(error);
            }
            return sums;
        }

        double size() {
            double size = 0;
            for (int degree = 1; degree < values.size(); degree++) {
                size = Math.max(size, Math.pow(values.get(degree).abs(), 1.0 / degree));
            }
            return size;
        }

        Complex moment(int degree) {
            return degree < values.size() ? values.get(degree) : Complex.ZERO;
        }
    }

    /** The problem's seed turns the scale's phase, and with it every path of a parameter homotopy. */
    public static Moments of(Problem problem) {
        Sequence raw = raw(problem);
        Complex mean = raw.moment(1);
        Sequence shifted = raw.convolved(degree -> power(mean.negate(), degree));
        Complex variance = problem.displaced() ? shifted.moment(2) : Complex.ZERO;
        Sequence central =
                problem.displaced() ? shifted.convolved(degree -> gaussianMoment(variance.negate(), degree)) : shifted;
        boolean centred = central.size() * WORTH_CENTRING < raw.size();
        Sequence moments = centred ? central : raw;
        double size = moments.size();
        Complex scale =
                Complex.polar(size == 0 ? 1 : size, new SplittableRandom(problem.seed()).nextDouble(2 * Math.PI));
        List<Complex> normalised = new ArrayList<>();
        List<Double> uncertainties = new ArrayList<>();
        for (int degree = 1; degree < moments.values().size(); degree++) {
            Complex scaled = moments.values().get(degree);
            for (int power = 0; power < degree; power++) {
                scaled = scaled.dividedBy(scale);
            }
            normalised.add(scaled);
            uncertainties.add(moments.errors().get(degree) / Math.pow(scale.abs(), degree));
        }
        Complex centre = !centred ? Complex.ZERO : problem.displaced() ? variance : mean;
        return new Moments(
                List.copyOf(normalised),
                List.copyOf(uncertainties),
                centre,
                centred && problem.displaced() ? mean : Complex.ZERO,
                scale);
    }

    private static Complex power(Complex base, int exponent) {
        return Stream.generate(() -> base).limit(exponent).reduce(Complex.ONE, Complex::times);
    }

    private static Complex gaussianMoment(Complex variance, int degree) {
        return degree % 2 == 1 ? Complex.ZERO : power(variance, degree / 2).times(pairings(degree, degree / 2));
    }

    /** The ways to pick this many disjoint pairs among the photons: d_{N−2·pairs} where every entry of C is 1. */
    static double pairings(int photons, int pairs) {
        double ways = 1;
        for (int pair = 0; pair < pairs; pair++) {
            ways *= (photons - 2.0 * pair) * (photons - 2.0 * pair - 1) / (2.0 * (pair + 1));
        }
        return ways;
    }

    /** What the d_k of a degree is divided by to give a moment. */
    static double terms(int photons, int degree, boolean displaced) {
        if (!displaced) {
            return pairings(photons, degree);
        }
        double ways = 1;
        for (int taken = 0; taken < degree; taken++) {
            ways = ways * (photons - taken) / (taken + 1);
        }
        return ways;
    }

    private static Sequence raw(Problem problem) {
        FockState target = problem.target();
        int photons = target.highestPhotonNumber();
        int step = problem.displaced() ? 1 : 2;
        Complex top = target.amplitude(photons);
        double rounding = AMPLITUDE_ROUNDING
                * target.amplitudes().values().stream()
                        .mapToDouble(Complex::abs)
                        .max()
                        .orElseThrow();
        Sequence moments = new Sequence(new ArrayList<>(List.of(Complex.ONE)), new ArrayList<>(List.of(0.0)));
        double factorials = 1;
        for (int k = photons - step; k >= 0; k -= step) {
            factorials *= Math.sqrt(step == 1 ? k + 1.0 : (k + 1.0) * (k + 2.0));
            Complex d = target.amplitude(k).dividedBy(top).times(factorials);
            if (!(d.abs() < 1e100)) {
                throw new InvalidInputException("the amplitude of |" + photons
                        + "> is too small beside the others to design for; leave it out");
            }
            double share = 1 / terms(photons, moments.values().size(), problem.displaced());
            moments.values().add(d.times(share));
            moments.errors()
                    .add(share
                            * ((d.isZero() ? problem.dust() : rounding) * factorials + rounding * d.abs())
                            / top.abs());
        }
        return moments;
    }

    /** Parameters of size 1 and random phase, which vanish where the given ones do. */
    static List<Complex> generic(List<Complex> parameters, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return parameters.stream()
                .map(parameter -> parameter.isZero() ? parameter : Complex.polar(1, random.nextDouble(2 * Math.PI)))
                .toList();
    }

    /** Whether the moments of these degrees are known so well that rounding cannot move even a multiple root far. */
    public boolean areSharp(List<Integer> degrees) {
        return degrees.stream().allMatch(degree -> uncertainties.get(degree - 1) <= SHARP);
    }

    /** The parameters of the equations with these degrees. */
    public List<Complex> parameters(List<Integer> degrees) {
        return degrees.stream().map(degree -> normalised.get(degree - 1)).toList();
    }

    /** The entries of C and β for a root of the normalised equations. */
    public List<Complex> restore(ControlVariables variables, List<Complex> root) {
        List<Complex> scaled = rescale(variables, root);
        Complex[] entries = new Complex[root.size()];
        Arrays.setAll(entries, at -> scaled.get(at).plus(variables.entry(at).isMean() ? mean : centre));
        return Arrays.asList(entries);
    }

    /** The change of C and β for a change of a root of the normalised equations. */
    public List<Complex> rescale(ControlVariables variables, List<Complex> change) {
        Complex[] entries = new Complex[change.size()];
        Arrays.setAll(entries, at -> change.get(at).times(variables.weight(at) == 1 ? scale : scale.times(scale)));
        return Arrays.asList(entries);
    }
}
