package org.herald.optimizer.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A few local searches on one model, whose outcome depends on these components alone.
 *
 * @param seeds designs to start from, which need not meet the constraints
 * @param incumbent the best design so far, near which some of the drawn starts lie
 * @param drawn the number of random starts
 */
public record MultiStart<D>(List<D> seeds, @Nullable D incumbent, int drawn, long randomSeed) {
    /** Local optima whose objective is within this of the best are followed to their end, as runners-up. */
    private static final double RUNNER_UP = Math.log(0.98);

    /**
     * What the searches found.
     *
     * @param leastExcess see {@link LocalSearch#leastExcess}
     */
    public record Optima<D>(List<D> designs, double leastExcess, int starts) {}

    /** @param onDesign is told of each design as it is found */
    public Optima<D> run(Model<D> model, StopSignal stop, Consumer<D> onDesign) throws InterruptedException {
        LocalSearch<D> search = new LocalSearch<>(model, stop);
        SplittableRandom random = new SplittableRandom(randomSeed);
        List<D> found = new ArrayList<>();
        int starts = 0;
        for (; starts < seeds.size() + drawn && !stop.shouldStop(); starts++) {
            Optional<D> best = Stream.concat(found.stream(), Stream.ofNullable(incumbent))
                    .max(Comparator.comparingDouble(model::objectiveOf));
            double toBeat = best.map(model::objectiveOf).orElse(Double.NEGATIVE_INFINITY) + RUNNER_UP;
            Optional<D> reached;
            if (starts < seeds.size()) {
                reached = fromSeed(seeds.get(starts), model, search, random, toBeat);
            } else {
                double[] point = best.isPresent() && starts % 3 == 0
                        ? shaken(model.pointOf(best.get()), random, random.nextDouble(0.05, 0.25))
                        : model.randomPoint(random);
                reached = search.climb(point, stiffness(random), toBeat, toBeat - RUNNER_UP);
            }
            reached.ifPresent(onDesign.andThen(found::add));
        }
        return new Optima<>(found, search.leastExcess(), starts);
    }

    /** The optimum that a seed leads to, or the seed itself if that is a design and no worse. */
    private Optional<D> fromSeed(D seed, Model<D> model, LocalSearch<D> search, SplittableRandom random, double toBeat)
            throws InterruptedException {
        // A seed is often symmetric or real, and descent alone would never leave such a saddle.
        Optional<D> climbed = search.climb(shaken(model.pointOf(seed), random, 1e-3), stiffness(random), toBeat);
        double reached = climbed.map(model::objectiveOf).orElse(toBeat);
        return model.objectiveOf(seed) > reached - 1e-10 ? Optional.of(seed) : climbed;
    }

    private static double stiffness(SplittableRandom random) {
        return 3 * Math.pow(100, random.nextDouble());
    }

    /** Adds Gaussian noise to each coordinate, in place. */
    public static double[] shaken(double[] point, SplittableRandom random, double spread) {
        Arrays.setAll(point, at -> point[at] + spread * random.nextGaussian());
        return point;
    }
}
