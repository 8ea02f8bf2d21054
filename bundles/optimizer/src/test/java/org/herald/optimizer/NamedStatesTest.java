package org.herald.optimizer;

import static org.herald.optimizer.Fixtures.OPTIMIZER;
import static org.herald.optimizer.Fixtures.SIMULATOR;
import static org.herald.optimizer.Fixtures.design;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.design.Design;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.Optimality;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Occupation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each expansion against its definition in the position basis, by plain sums. */
class NamedStatesTest {
    private static final double STEP = 0.01;
    private static final int POINTS = 3_000;

    private static Complex comb(double x, double first, double spacing, double decibels) {
        double variance = Math.pow(10, -decibels / 10);
        return Complex.of(IntStream.rangeClosed(-12, 12)
                .mapToDouble(k -> first + k * spacing)
                .map(peak -> Math.exp(-variance * peak * peak / 2 - (x - peak) * (x - peak) / (2 * variance)))
                .sum());
    }

    private static Complex cat(double x, Complex alpha, int components, double phase, double r) {
        double y = x * Math.exp(-r);
        return IntStream.range(0, components)
                .mapToObj(j -> {
                    Complex beta = alpha.times(Complex.polar(1, 2 * Math.PI * j / components));
                    return Complex.polar(
                            Math.exp(-Math.pow(y - Math.sqrt(2) * beta.re(), 2) / 2),
                            j * phase + beta.im() * (Math.sqrt(2) * y - beta.re()));
                })
                .reduce(Complex.ZERO, Complex::plus);
    }

    private static Arguments defined(Goal.Named goal, DoubleFunction<Complex> wave) {
        return Arguments.of(goal, wave);
    }

    static Stream<Arguments> definitions() {
        double root = Math.sqrt(Math.PI);
        Complex alpha = new Complex(1.2, 0.7);
        return Stream.of(
                defined(new Goal.Cat(alpha, true), x -> cat(x, alpha, 2, Math.PI, 0)),
                defined(new Goal.GeneralCat(alpha, 2, Math.PI / 2, -0.3), x -> cat(x, alpha, 2, Math.PI / 2, -0.3)),
                defined(new Goal.GeneralCat(alpha, 3, 0.4, 0), x -> cat(x, alpha, 3, 0.4, 0)),
                defined(new Goal.GeneralCat(Complex.of(2), 4, 0, 0), x -> cat(x, Complex.of(2), 4, 0, 0)),
                defined(new Goal.Qunaught(7), x -> comb(x, 0, Math.sqrt(2 * Math.PI), 7)),
                defined(
                        new Goal.GkpQubit(1, 2, 7),
                        x -> comb(x, 0, 2 * root, 7)
                                .times(Math.cos(0.5))
                                .plus(comb(x, root, 2 * root, 7).times(Complex.polar(Math.sin(0.5), 2)))),
                defined(
                        new Goal.CubicPhase(0.1, 0.2),
                        x -> Complex.polar(Math.exp(-x * x * Math.exp(-0.4) / 2), 0.1 * x * x * x)),
                defined(
                        new Goal.WeakCubic(0.5),
                        x -> new Complex(1, x * x * x / Math.sqrt(3)).times(Math.exp(-x * x / 2))));
    }

    /** |⟨state|wave⟩|², with the state's Hermite functions from their recurrence. */
    private static double overlap(Map<Occupation, Complex> state, DoubleFunction<Complex> wave) {
        int highest = Collections.max(state.keySet()).total();
        Complex[] amplitudes = new Complex[highest + 1];
        Arrays.setAll(
                amplitudes,
                k -> state.getOrDefault(Occupation.of(k), Complex.ZERO).conjugate());
        Complex sum = Complex.ZERO;
        double norm = 0;
        for (int at = -POINTS / 2; at <= POINTS / 2; at++) {
            double x = at * STEP;
            Complex value = wave.apply(x);
            norm += value.absSquared() * STEP;
            double previous = 0;
            double hermite = Math.exp(-x * x / 2) / Math.pow(Math.PI, 0.25);
            for (int k = 0; k <= highest; k++) {
                sum = sum.plus(amplitudes[k].times(value).times(hermite * STEP));
                double next = Math.sqrt(2.0 / (k + 1)) * x * hermite - Math.sqrt(k / (k + 1.0)) * previous;
                previous = hermite;
                hermite = next;
            }
        }
        return sum.absSquared() / norm;
    }

    @ParameterizedTest
    @MethodSource("definitions")
    void theExpansionIsTheDefinedState(Goal.Named goal, DoubleFunction<Complex> wave) {
        assertEquals(1, overlap(SIMULATOR.amplitudes(OPTIMIZER.idealState(goal), 150), wave), 1e-9);
    }

    @ParameterizedTest
    @MethodSource("definitions")
    void theStatedFidelityIsThatOfWhatIsHeralded(Goal.Named goal, DoubleFunction<Complex> wave) throws Exception {
        Design best = design(DesignRequest.builder(goal)
                        .maxPhotons(goal instanceof Goal.WeakCubic ? 2 : 4)
                        .effort(0.2))
                .best();

        assertEquals(
                overlap(
                        SIMULATOR.heraldedAmplitudes(
                                best.setup(), best.candidate().pattern(), 150),
                        wave),
                best.idealFidelity(),
                1e-8);
    }

    /** A search over every set-up on two detectors knows nothing of frames, and can reach any state of three photons. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.25})
    void theClosestSuperpositionIsAsCloseAsAnySetUpGets(double gamma) throws Exception {
        DesignRequest.Builder request =
                DesignRequest.builder(new Goal.CubicPhase(gamma, 0)).photons(3).effort(0.2);
        double closest = design(request).best().idealFidelity();

        double searched = assertThrows(UnreachableTargetException.class, () -> design(request.minFidelity(1 - 1e-6)))
                .bestFidelity()
                .orElseThrow();

        assertEquals(closest, searched, 1e-5);
    }

    @Test
    void theFiniteStatesAreDesignedExactly() throws Exception {
        DesignResult word = design(DesignRequest.builder(new Goal.Binomial(0, 2, 2)));

        assertEquals(
                FockState.of(1, 0, 0, 0, 0, 0, Math.sqrt(3)).amplitude(6).re(),
                word.target().amplitude(6).re(),
                1e-15);
        assertEquals(
                Set.of(Occupation.of(0), Occupation.of(6)),
                word.target().amplitudes().keySet());
        assertEquals(Optimality.GLOBAL, word.best().optimality());
        assertEquals(
                FockState.of(1, 0, 0, 0.5),
                design(DesignRequest.builder(new Goal.On(3, Complex.of(0.5)))).target());
    }

    @Test
    void aCubicPhaseStatePastTheFockLimitIsRefused() {
        assertTrue(assertThrows(InvalidInputException.class, () -> OPTIMIZER.idealState(new Goal.CubicPhase(1, 1)))
                .getMessage()
                .contains("600 photons"));
    }
}
