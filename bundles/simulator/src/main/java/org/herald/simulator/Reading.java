package org.herald.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.herald.api.InvalidInputException;
import org.herald.api.optics.Detector;

/** One detector's reading, as a measurement on the light that is left after the detector's efficiency. */
final class Reading {
    private final Detector detector;
    private final int shown;

    /** Finding this many photons in a share of the light; a share of 0 means not looking. */
    record Term(double weight, double share, int photons) {}

    Reading(Detector detector, int shown) {
        if (!detector.canRead(shown)) {
            throw new InvalidInputException("this detector never reads " + shown + "; its highest reading is "
                    + detector.highestReading().orElse(shown));
        }
        this.detector = detector;
        this.shown = shown;
    }

    /** The reading as a finite sum. Where that has both signs it can lose digits, which {@link #likelihoods} cannot. */
    List<Term> terms() {
        List<Term> terms = new ArrayList<>();
        Integer bins = detector.bins();
        if (bins != null) {
            // Inclusion and exclusion over the bins that stay silent.
            for (int silent = 0; silent <= shown; silent++) {
                double share = (double) (bins - shown + silent) / bins;
                double ways = binomial(bins, shown) * binomial(shown, silent);
                terms.add(new Term(
                        (silent % 2 == 0 ? ways : -ways) * Math.exp(-detector.darkCounts() * share), share, 0));
            }
            return terms;
        }
        int lastDistinct = detector.response().isEmpty()
                ? shown
                : detector.response().get(0).size() - 1;
        double beyond = readout(lastDistinct + 1);
        terms.add(new Term(beyond, 0, 0));
        for (int photons = 0; photons <= lastDistinct; photons++) {
            double weight = 0;
            for (int count = photons; count <= lastDistinct; count++) {
                weight += dark(count - photons) * (readout(count) - beyond);
            }
            terms.add(new Term(weight, 1, photons));
        }
        terms.removeIf(term -> term.weight == 0);
        return terms;
    }

    /** The probability of this reading for each number of photons below the given one. */
    double[] likelihoods(int size) {
        // More dark counts than this are too rare to matter, as their mean is 1 at most.
        double[] byCount = new double[size + (detector.darkCounts() == 0 ? 0 : shown + 20)];
        Integer bins = detector.bins();
        if (bins == null) {
            Arrays.setAll(byCount, this::readout);
        } else {
            double[] firing = new double[shown + 1];
            firing[0] = 1;
            for (int count = 0; count < byCount.length; count++) {
                byCount[count] = firing[shown];
                for (int k = shown; k >= 0; k--) {
                    firing[k] = (firing[k] * k + (k == 0 ? 0 : firing[k - 1] * (bins - k + 1))) / bins;
                }
            }
        }
        double[] likelihoods = new double[size];
        for (int extra = 0; extra <= byCount.length - size; extra++) {
            for (int photons = 0; photons < size; photons++) {
                likelihoods[photons] += dark(extra) * byCount[photons + extra];
            }
        }
        return likelihoods;
    }

    /** The probability of this reading given a count, dark ones included, unless the detector is an array. */
    private double readout(int count) {
        if (!detector.response().isEmpty()) {
            List<Double> row = detector.response().get(shown);
            return row.get(Math.min(count, row.size() - 1));
        }
        return Math.min(count, Objects.requireNonNullElse(detector.resolution(), count)) == shown ? 1 : 0;
    }

    private double dark(int counts) {
        double probability = Math.exp(-detector.darkCounts());
        for (int k = 1; k <= counts; k++) {
            probability *= detector.darkCounts() / k;
        }
        return probability;
    }

    static double binomial(int n, int k) {
        double ways = 1;
        for (int i = 1; i <= k; i++) {
            ways = ways * (n - k + i) / i;
        }
        return ways;
    }
}
