package org.herald.simulator;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.Performance;
import org.herald.api.simulation.HeraldedSignal;
import org.herald.api.simulation.Sampling;
import org.herald.api.simulation.Spread;
import org.herald.api.simulation.Statistic;

/** Replays noisy copies of a circuit. */
final class NoiseSampler {
    private NoiseSampler() {}

    static Spread spread(
            Circuit circuit, Function<Circuit, HeraldedSignal> herald, FigureOfMerit figure, Sampling sampling)
            throws InterruptedException {
        Random random = new Random(sampling.seed());
        double[] probabilities = new double[sampling.samples()];
        double[] qualities = new double[sampling.samples()];
        for (int sample = 0; sample < sampling.samples(); sample++) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            Performance performance =
                    herald.apply(circuit.disturbed(sampling.noise(), random)).performance(figure);
            probabilities[sample] = performance.probability();
            qualities[sample] = figure.of(performance);
        }
        return new Spread(summarise(probabilities), summarise(qualities), sampling.samples());
    }

    private static Statistic summarise(double[] values) {
        Arrays.sort(values);
        double mean = Arrays.stream(values).sum() / values.length;
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return new Statistic(
                mean, Math.sqrt(squares / (values.length - 1)), quantile(values, 0.05), quantile(values, 0.95));
    }

    private static double quantile(double[] sorted, double share) {
        double position = share * (sorted.length - 1);
        int below = (int) position;
        return sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
    }
}
