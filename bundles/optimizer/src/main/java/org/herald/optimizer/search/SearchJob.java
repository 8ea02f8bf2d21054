package org.herald.optimizer.search;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.herald.api.ComplexMatrix;
import org.herald.api.design.Candidate;
import org.herald.api.design.RunOptions;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.problem.Shortlist;
import org.herald.optimizer.problem.Wire;
import org.herald.optimizer.run.RunControl;
import org.jspecify.annotations.Nullable;

/**
 * A few local searches on one pattern, whose outcome depends on these components alone.
 *
 * @param seeds control matrices to start from
 * @param incumbent the pattern's best design so far, near which some of the drawn starts lie
 * @param drawn the number of random starts
 */
record SearchJob(
        DetectionPattern pattern,
        List<ComplexMatrix> seeds,
        @Nullable Candidate incumbent,
        int drawn,
        long randomSeed) {
    /** Local optima down to this share of the best are followed to their end, as runners-up. */
    private static final double RUNNER_UP = 0.98;

    /** What a job found, and the highest fidelity that it saw. */
    record Outcome(List<Candidate> found, double bestFidelity, int starts) {
        static void write(DataOutputStream out, Outcome outcome) throws IOException {
            Wire.writeList(out, outcome.found, Wire::writeCandidate);
            out.writeDouble(outcome.bestFidelity);
            out.writeInt(outcome.starts);
        }

        static Outcome read(DataInputStream in) throws IOException {
            return new Outcome(Wire.readList(in, Wire::readCandidate), in.readDouble(), in.readInt());
        }
    }

    Outcome run(Problem problem, RunControl control) throws InterruptedException {
        if (control.shouldStop()) {
            return new Outcome(List.of(), 0, 0);
        }
        LocalSearch search = new LocalSearch(problem, pattern, control);
        SplittableRandom random = new SplittableRandom(randomSeed);
        List<Candidate> found = new ArrayList<>();
        int starts = 0;
        for (; starts < seeds.size() + drawn && !control.shouldStop(); starts++) {
            Optional<Candidate> best = Stream.concat(found.stream(), Stream.ofNullable(incumbent))
                    .max(Comparator.comparingDouble(Candidate::probability));
            double toBeat = best.map(Candidate::probability).orElse(0.0) * RUNNER_UP;
            if (starts < seeds.size()) {
                found.addAll(fromSeed(seeds.get(starts), problem, search, random, toBeat));
            } else if (best.isPresent() && starts % 3 == 0) {
                double[] point = shaken(search.pointOf(best.get()), random, random.nextDouble(0.05, 0.25));
                search.climb(point, stiffness(random), toBeat).ifPresent(found::add);
            } else {
                double spread = random.nextDouble(0.25, 0.5) / Math.sqrt(problem.signals() + pattern.detectors());
                search.climb(shaken(new double[search.dimension()], random, spread), stiffness(random), toBeat)
                        .ifPresent(found::add);
            }
            if (!found.isEmpty()) {
                control.foundDesign();
            }
        }
        return new Outcome(distinct(found), search.bestFidelity(), starts);
    }

    /** The optimum that a seed leads to, or the seed itself if that is a better design. */
    private static List<Candidate> fromSeed(
            ComplexMatrix b, Problem problem, LocalSearch search, SplittableRandom random, double toBeat)
            throws InterruptedException {
        Optional<Candidate> seed = search.damped(b);
        if (seed.isEmpty()) {
            return List.of();
        }
        // A seed is often symmetric or real, and descent alone would never leave such a saddle.
        Optional<Candidate> climbed =
                search.climb(shaken(search.pointOf(seed.get()), random, 1e-3), stiffness(random), toBeat);
        return Stream.concat(
                        climbed.stream(),
                        seed.stream().filter(problem::isMetBy).filter(own -> own.probability() > toBeat))
                .max(Comparator.comparingDouble(Candidate::probability))
                .stream()
                .toList();
    }

    private static double stiffness(SplittableRandom random) {
        return 3 * Math.pow(100, random.nextDouble());
    }

    private static double[] shaken(double[] point, SplittableRandom random, double spread) {
        Arrays.setAll(point, at -> point[at] + spread * random.nextGaussian());
        return point;
    }

    /** The best of each group that reached one optimum; their matrices may differ along its flat directions. */
    static List<Candidate> distinct(List<Candidate> candidates) {
        List<Candidate> kept = new ArrayList<>();
        for (Candidate candidate : Shortlist.best(candidates, RunOptions.ALL)) {
            if (kept.isEmpty()
                    || candidate.probability() < kept.get(kept.size() - 1).probability() * (1 - 1e-5)) {
                kept.add(candidate);
            }
        }
        return kept;
    }
}
