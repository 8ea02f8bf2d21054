package org.herald.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;

/**
 * The readings of all detectors, as a weighted sum of photon counts on dimmed copies of the state.
 *
 * <p>"This many or more" and arrays of click detectors are finite sums with both signs. In weak light those cancel, but
 * just there the sum over photon numbers, whose terms are all positive, converges quickly. So it takes over, one
 * detector at a time, until enough digits are left.
 *
 * @param probability of the readings
 */
record Measurement(List<Group> groups, double probability) {
    /** Terms that are this much larger than their sum leave it about nine digits. */
    private static final double MOST_CANCELLATION = 1e7;

    /** A series ends where two photon numbers in a row, one of each parity, add less than this share. */
    private static final double SERIES_TAIL = 1e-11;

    /** The share of the probability that all the terms which are dropped may hold together. */
    private static final double NEGLIGIBLE = 1e-14;

    private static final int MOST_TERMS = 200_000;

    /** One count for each detector. Its probability is that on its group's copy of the state, without the weight. */
    @SuppressWarnings("ArrayRecordComponent")
    record Count(double weight, int[] photons, double probability) {}

    /** The counts that look at the same share of each detector's light. */
    record Group(List<Double> shares, List<Count> counts) {
        /** @param signals the detectors' modes follow this many */
        GaussianState dim(GaussianState state, int signals) {
            double[] transmissions = new double[signals + shares.size()];
            Arrays.setAll(transmissions, mode -> mode < signals ? 1 : shares.get(mode - signals));
            return state.attenuated(transmissions);
        }
    }

    static Measurement of(GaussianState state, int signals, List<Reading> readings) {
        List<Integer> asSeries = new ArrayList<>();
        while (true) {
            Measurement measurement = new Expansion(state, signals, readings, asSeries).sum();
            if (measurement.cancellation() <= MOST_CANCELLATION) {
                return measurement;
            }
            Optional<Integer> worst = IntStream.range(0, readings.size())
                    .boxed()
                    .filter(detector -> !asSeries.contains(detector))
                    .filter(detector -> readings.get(detector).terms().stream().anyMatch(term -> term.weight() < 0))
                    .max(Comparator.comparingDouble(detector -> new Expansion(
                                    state, signals + detector, List.of(readings.get(detector)), List.of())
                            .sum()
                            .cancellation()));
            if (worst.isEmpty()) {
                return measurement;
            }
            asSeries.add(worst.get());
        }
    }

    private double cancellation() {
        double sizes = groups.stream()
                .flatMap(group -> group.counts.stream())
                .mapToDouble(count -> Math.abs(count.weight * count.probability))
                .sum();
        return probability > 0 ? sizes / probability : Double.POSITIVE_INFINITY;
    }

    /** Multiplies the detectors' sums out, in shells of the photons on those detectors that are taken as series. */
    private static final class Expansion {
        private final GaussianState state;
        private final int signals;
        private final List<List<Reading.Term>> terms = new ArrayList<>();
        private final List<Integer> asSeries;
        private final Map<List<Double>, Group> groups = new LinkedHashMap<>();
        private final Map<List<Double>, CoreForm> forms = new HashMap<>();
        private double work;
        private int size;

        Expansion(GaussianState state, int signals, List<Reading> readings, List<Integer> asSeries) {
            this.state = state;
            this.signals = signals;
            this.asSeries = asSeries;
            for (Reading reading : readings) {
                terms.add(asSeries.contains(terms.size()) ? series(reading) : reading.terms());
            }
        }

        /** From the fewest photons that can give the reading. */
        private static List<Reading.Term> series(Reading reading) {
            double[] likelihoods = reading.likelihoods(Limits.TARGET_PHOTONS);
            return IntStream.range(0, likelihoods.length)
                    .dropWhile(photons -> likelihoods[photons] == 0)
                    .mapToObj(photons -> new Reading.Term(likelihoods[photons], 1, photons))
                    .toList();
        }

        Measurement sum() {
            double total = add(new ArrayList<>(), 0);
            double previous = total;
            for (int shell = 1; !asSeries.isEmpty(); shell++) {
                double added = add(new ArrayList<>(), shell);
                total += added;
                // Dark counts make the first shells rare, and a measured response may skip some photon numbers.
                if (shell > settled() && Math.abs(added) + Math.abs(previous) <= SERIES_TAIL * total) {
                    break;
                }
                previous = added;
            }
            // Several dark counts at once cost as much to follow as any other term, and change no digit.
            double negligible = NEGLIGIBLE * Math.abs(total) / size;
            for (Group group : groups.values()) {
                group.counts.removeIf(count -> Math.abs(count.weight * count.probability) < negligible);
            }
            groups.values().removeIf(group -> group.counts.isEmpty());
            return new Measurement(List.copyOf(groups.values()), total);
        }

        /** The shell from which on every detector's likelihood has passed half its peak. */
        private int settled() {
            int shell = 1;
            for (int detector : asSeries) {
                List<Reading.Term> series = terms.get(detector);
                double peak =
                        series.stream().mapToDouble(Reading.Term::weight).max().orElse(0);
                shell += (int) series.stream()
                        .takeWhile(term -> term.weight() < peak / 2)
                        .count();
            }
            return shell;
        }

        /** @param extra the photons, beyond their fewest, that the remaining series take together */
        private double add(List<Reading.Term> chosen, int extra) {
            int detector = chosen.size();
            if (detector == terms.size()) {
                return extra == 0 ? addCount(chosen) : 0;
            }
            boolean series = asSeries.contains(detector);
            if (series && extra >= terms.get(detector).size()) {
                throw new InvalidInputException("the light on these detectors is too bright to simulate accurately");
            }
            double sum = 0;
            for (int at = 0; at < (series ? extra + 1 : terms.get(detector).size()); at++) {
                chosen.add(terms.get(detector).get(at));
                sum += add(chosen, series ? extra - at : extra);
                chosen.remove(detector);
            }
            return sum;
        }

        private double addCount(List<Reading.Term> chosen) {
            double weight = chosen.stream().mapToDouble(Reading.Term::weight).reduce(1, (left, right) -> left * right);
            if (weight == 0) {
                return 0;
            }
            Limits.require("the number of counts that these readings stand for", ++size, MOST_TERMS);
            int[] photons = chosen.stream().mapToInt(Reading.Term::photons).toArray();
            List<Double> shares = chosen.stream().map(Reading.Term::share).toList();
            Group group = groups.computeIfAbsent(shares, key -> new Group(key, new ArrayList<>()));
            Projection projection = new Projection(
                    forms.computeIfAbsent(
                            shares, key -> new CoreForm(group.dim(state, signals), signals, signals + photons.length)),
                    photons);
            work += projection.work();
            Projection.requireAffordable(work);
            double probability = photons.length == 0 ? 1 : projection.probability();
            group.counts.add(new Count(weight, photons, probability));
            return weight * probability;
        }
    }
}
