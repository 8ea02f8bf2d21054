package org.herald.optimizer.lossy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.herald.api.optics.Detector;

/** A detector's reading as a finite sum of exact photon counts on shares of its light. */
final class ReadingTerms {
    /** An alternating sum over bins is used while it magnifies rounding by no more than this. */
    private static final double MOST_CANCELLATION = 150;

    /**
     * The counts of one share of the light.
     *
     * @param share 0 for not looking at the mode at all
     * @param weights by the number of photons counted
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Part(double share, double[] weights) {}

    private final Map<Double, double[]> parts = new TreeMap<>();
    private final Detector detector;

    private ReadingTerms(Detector detector) {
        this.detector = detector;
    }

    /** @param tolerance the relative error allowed where a reading of many bins is integrated */
    static List<Part> of(Detector detector, int reading, double tolerance) {
        ReadingTerms sum = new ReadingTerms(detector);
        Integer bins = detector.bins();
        Integer top = detector.resolution();
        if (bins != null) {
            sum.addBins(bins, reading, tolerance);
        } else if (!detector.response().isEmpty()) {
            List<Double> row = detector.response().get(reading);
            double beyond = row.get(row.size() - 1);
            sum.add(beyond, 0, 0);
            for (int count = 0; count < row.size() - 1; count++) {
                sum.add(row.get(count) - beyond, 1, count);
            }
        } else if (top != null && reading == top) {
            sum.add(1, 0, 0);
            for (int count = 0; count < reading; count++) {
                sum.add(-1, 1, count);
            }
        } else {
            sum.add(1, 1, reading);
        }
        List<Part> parts = new ArrayList<>();
        sum.parts.forEach((share, weights) -> parts.add(new Part(share, weights)));
        return parts;
    }

    /**
     * With G(s) the chance that a share s of the light gives no count, c of M bins fire with the chance C(M, c) times the
     * c-th difference of G in steps of 1/M. Where that would cancel too many digits, the difference is taken as the mean
     * of the c-th derivative over a sum of c uniform steps, which has positive terms only.
     */
    private void addBins(int bins, int fired, double tolerance) {
        double ways = binomial(bins, fired);
        if (ways * Math.pow(2, fired) <= MOST_CANCELLATION) {
            for (int silent = 0; silent <= fired; silent++) {
                double sign = silent % 2 == 0 ? 1 : -1;
                add(sign * ways * binomial(fired, silent), (double) (bins - fired + silent) / bins, 0);
            }
            return;
        }
        for (UniformSum.Node node : UniformSum.quadrature(fired, nodes(bins, fired, tolerance))) {
            double share = 1 - node.position() / bins;
            double weight = node.weight();
            for (int k = 0; k < fired; k++) {
                weight *= (bins - k) / (bins * share);
            }
            add(weight, share, fired);
        }
    }

    /** The integrand is analytic out to the share 0, and each node gains two orders in the sum's width over that. */
    private static int nodes(int bins, int fired, double tolerance) {
        double gain = Math.min(0.45, (0.5 + 0.45 * fired) / (bins - fired / 2.0));
        // The bound is for the brightest light; a search, whose light is dimmer, may take it loosely.
        double error = tolerance > LossyExperiment.EXACT ? Math.sqrt(tolerance) : tolerance;
        return (int) Math.max(1, Math.ceil(Math.log(error) / (2 * Math.log(gain))));
    }

    /** Adds "this many counts, dark ones included, on this share of the detector". */
    private void add(double weight, double share, int counts) {
        double dark = share * detector.darkCounts();
        double chance = weight * Math.exp(-dark);
        for (int photons = counts; photons >= 0 && chance != 0; photons--) {
            double[] weights =
                    parts.merge(share * detector.efficiency(), new double[photons + 1], ReadingTerms::widened);
            weights[photons] += chance;
            chance *= dark / (counts - photons + 1);
        }
    }

    private static double[] widened(double[] known, double[] zeros) {
        if (known.length >= zeros.length) {
            return known;
        }
        System.arraycopy(known, 0, zeros, 0, known.length);
        return zeros;
    }

    static double binomial(int total, int chosen) {
        double value = 1;
        for (int k = 1; k <= Math.min(chosen, total - chosen); k++) {
            value = value * (total - k + 1) / k;
        }
        return value;
    }
}
