package org.herald.api.optics;

import java.util.Objects;

/** What the quality of a heralded state is measured by. */
public sealed interface FigureOfMerit {
    /** The figure's key in results, such as {@code effectiveSqueezingDb}. */
    String key();

    /** The key of its floor in requests, such as {@code minEffectiveSqueezingDb}. */
    default String floorKey() {
        return (higherIsBetter() ? "min" : "max") + Character.toUpperCase(key().charAt(0)) + key().substring(1);
    }

    /** The figure's name in a sentence. */
    String label();

    /** What follows a value in a sentence: {@code " dB"}, or nothing. */
    default String unit() {
        return "";
    }

    default int signalModes() {
        return 1;
    }

    default boolean higherIsBetter() {
        return true;
    }

    /** This figure's value in a performance; NaN if it was judged by another. */
    double of(Performance performance);

    /** A performance with this figure alone. */
    Performance performance(double probability, double value);

    /** Whether a value is at least as good as a floor. */
    default boolean meets(double value, double floor) {
        return higherIsBetter() ? value >= floor : value <= floor;
    }

    /** ⟨target|ρ|target⟩. */
    record Fidelity(FockState target) implements FigureOfMerit {
        @Override
        public String key() {
            return "fidelity";
        }

        @Override
        public String label() {
            return "fidelity";
        }

        @Override
        public int signalModes() {
            return target.modes();
        }

        @Override
        public double of(Performance performance) {
            return performance.fidelity();
        }

        @Override
        public Performance performance(double probability, double value) {
            return new Performance(probability, value);
        }
    }

    /**
     * −10 log₁₀ of the mean of Δ² = −2 ln|⟨D(α)⟩| / |α|² over the lattice's real and imaginary stabiliser α. It is 0 dB
     * for the vacuum.
     */
    record EffectiveSqueezing(Lattice lattice) implements FigureOfMerit {
        @Override
        public String key() {
            return "effectiveSqueezingDb";
        }

        @Override
        public String label() {
            return "effective squeezing";
        }

        @Override
        public String unit() {
            return " dB";
        }

        @Override
        public double of(Performance performance) {
            return Objects.requireNonNullElse(performance.effectiveSqueezingDb(), Double.NaN);
        }

        @Override
        public Performance performance(double probability, double value) {
            return new Performance(probability, Double.NaN, value, null, null);
        }
    }

    /**
     * The least Var(p − z x²) / [1.5 (|z|/2)^(2/3)] over z, with ħ = 1. Lower is better, and no Gaussian state is below
     * 1.
     */
    record NonlinearSqueezing() implements FigureOfMerit {
        @Override
        public String key() {
            return "nonlinearSqueezing";
        }

        @Override
        public String label() {
            return "nonlinear squeezing";
        }

        @Override
        public boolean higherIsBetter() {
            return false;
        }

        @Override
        public double of(Performance performance) {
            return Objects.requireNonNullElse(performance.nonlinearSqueezing(), Double.NaN);
        }

        @Override
        public Performance performance(double probability, double value) {
            return new Performance(probability, Double.NaN, null, value, null);
        }
    }
}
