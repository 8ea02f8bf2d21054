package org.herald.optimizer.lossy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Tr[ρ (O ⊗ Π)] for some observables O of the signal and one reading Π of all detectors. Not thread-safe. */
final class Expectations {
    /** The terms that look at the same share of each detector's light. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Group(
            VacuumFilter filter, WickSum sum, PhotonSplitting[] counts, double[] weights, MeanDerivatives[] results) {}

    /** The values, as {@code re, im} pairs. */
    final double[] values;

    private final List<Group> groups = new ArrayList<>();
    private final GaussianMoments filtered;
    private final VacuumFilter.Workspace workspace;
    private double magnitude;

    /**
     * @param projecting whether the observables hold the projector on the signal's vacuum
     * @param pureState whether all states to come are pure
     * @param tolerance the least weight of a term, over that of the heaviest on the same shares
     */
    Expectations(
            List<Observable> observables,
            int signals,
            boolean projecting,
            List<List<ReadingTerms.Part>> readings,
            boolean pureState,
            double tolerance) {
        int modes = signals + readings.size();
        values = new double[2 * observables.size()];
        filtered = new GaussianMoments(modes);
        workspace = new VacuumFilter.Workspace(modes);
        Map<List<Integer>, WickSum> sums = new HashMap<>();
        for (List<ReadingTerms.Part> parts : combinations(readings)) {
            int[] limits = Arrays.copyOf(Observable.limits(observables, signals), modes);
            double[] shares = new double[modes];
            Arrays.fill(shares, projecting ? 1 : 0);
            for (int detector = 0; detector < parts.size(); detector++) {
                limits[signals + detector] = parts.get(detector).weights().length - 1;
                shares[signals + detector] = parts.get(detector).share();
            }
            boolean pure = pureState && Arrays.stream(shares).allMatch(share -> share == 1);
            List<Integer> shape = IntStream.concat(Arrays.stream(limits), IntStream.of(pure ? 1 : 0))
                    .boxed()
                    .toList();
            WickSum sum = sums.computeIfAbsent(shape, key -> new WickSum(limits, observables, pure, tolerance));
            List<WickSum.Term> terms = terms(parts, tolerance);
            MeanDerivatives[] results = new MeanDerivatives[observables.size()];
            Arrays.setAll(results, at -> new MeanDerivatives(modes));
            groups.add(new Group(
                    new VacuumFilter(shares),
                    sum,
                    terms.stream().map(term -> sum.splitting(term.counts())).toArray(PhotonSplitting[]::new),
                    terms.stream().mapToDouble(WickSum.Term::weight).toArray(),
                    results));
        }
    }

    private static <T> List<List<T>> combinations(List<List<T>> choices) {
        List<List<T>> all = List.of(List.of());
        for (List<T> choice : choices) {
            List<List<T>> longer = new ArrayList<>();
            for (List<T> start : all) {
                for (T next : choice) {
                    List<T> joined = new ArrayList<>(start);
                    joined.add(next);
                    longer.add(joined);
                }
            }
            all = longer;
        }
        return all;
    }

    /** A count of n on a share η is ηⁿ a†ⁿ aⁿ / n! around the vacuum filter. */
    private static List<WickSum.Term> terms(List<ReadingTerms.Part> parts, double tolerance) {
        List<WickSum.Term> terms = List.of(new WickSum.Term(List.of(), 1));
        double least = tolerance;
        for (ReadingTerms.Part part : parts) {
            least *= Arrays.stream(part.weights()).map(Math::abs).max().orElseThrow();
            List<WickSum.Term> longer = new ArrayList<>();
            for (WickSum.Term start : terms) {
                for (int count = 0; count < part.weights().length; count++) {
                    double weight = start.weight() * part.weights()[count];
                    if (Math.abs(weight) > least) {
                        List<Integer> counts = new ArrayList<>(start.counts());
                        counts.add(count);
                        longer.add(new WickSum.Term(counts, weight));
                    }
                }
            }
            terms = longer;
        }
        return terms.stream()
                .map(term -> {
                    double weight = term.weight();
                    for (int detector = 0; detector < parts.size(); detector++) {
                        weight *= Math.pow(
                                parts.get(detector).share(), term.counts().get(detector));
                    }
                    return new WickSum.Term(term.counts(), weight);
                })
                .toList();
    }

    /** About how many multiplications one evaluation takes, and how many table entries it needs. */
    static EvaluationCost cost(
            List<Observable> observables,
            int signals,
            List<List<ReadingTerms.Part>> readings,
            boolean pure,
            double tolerance) {
        int modes = signals + readings.size();
        int[] limits = Arrays.copyOf(Observable.limits(observables, signals), modes);
        double groups = 1;
        double cells = 1;
        double weighted = 1;
        for (int mode = 0; mode < signals; mode++) {
            cells *= limits[mode] + 1;
        }
        double signalCells = cells;
        weighted *= cells;
        double terms = 1;
        for (int detector = 0; detector < readings.size(); detector++) {
            double sum = 0;
            double squares = 0;
            for (ReadingTerms.Part part : readings.get(detector)) {
                double[] weights = part.weights();
                double least =
                        tolerance * Arrays.stream(weights).map(Math::abs).max().orElseThrow();
                limits[signals + detector] = Math.max(limits[signals + detector], weights.length - 1);
                for (int count = 0; count < weights.length; count++) {
                    sum += Math.abs(weights[count]) > least ? weights.length : 0;
                    squares += Math.abs(weights[count]) > least ? (count + 1.0) * weights.length : 0;
                }
            }
            int width = limits[signals + detector] + 1;
            groups *= readings.get(detector).size();
            cells *= width;
            weighted *= sum;
            terms *= squares / ((double) width * width);
        }
        double pairs = pure ? 0 : CountBox.pairs(limits);
        double powers =
                observables.stream().mapToInt(each -> each.ket().size()).max().orElseThrow();
        double each = (modes + 1) * pairs * terms + weighted * (3.0 * modes * modes + (pure ? 0 : powers));
        return new EvaluationCost(
                groups * 16 * modes * modes * modes + observables.size() * (each + groups * 30 * modes * modes),
                pairs
                        + (pure ? 0 : powers * signalCells)
                        + 8 * modes * cells
                        + groups * (observables.size() + 1) * 4 * modes * modes);
    }

    void evaluate(GaussianMoments state) {
        Arrays.fill(values, 0);
        magnitude = 0;
        for (Group group : groups) {
            group.filter.apply(state, filtered);
            group.sum.evaluate(filtered, group.counts, group.weights, group.results);
            for (int at = 0; at < values.length; at++) {
                values[at] += group.filter.weight() * group.results[at / 2].value[at % 2];
            }
            double largest = 0;
            for (MeanDerivatives result : group.results) {
                largest = Math.max(largest, result.magnitude);
            }
            magnitude += group.filter.weight() * largest;
        }
    }

    /** The sum of the sizes of what was added and subtracted to give the worst value; it sets the rounding. */
    double magnitude() {
        return magnitude;
    }

    /** Adds the gradient of Σ slopes · values by the last state. */
    void addGradient(double[] slopes, GaussianMoments gradient) {
        for (Group group : groups) {
            filtered.clear();
            double value = 0;
            for (int at = 0; at < values.length; at++) {
                if (slopes[at] != 0) {
                    MeanDerivatives result = group.results[at / 2];
                    value += slopes[at] * result.value[at % 2];
                    addPart(slopes[at], result.first, at % 2, filtered.mean);
                    addPart(slopes[at] / 2, result.second, at % 2, filtered.covariance);
                }
            }
            group.filter.pullBack(value, filtered, workspace, gradient);
        }
    }

    private static void addPart(double factor, double[] pairs, int part, double[] sum) {
        for (int at = 0; at < sum.length; at++) {
            sum[at] += factor * pairs[2 * at + part];
        }
    }
}
