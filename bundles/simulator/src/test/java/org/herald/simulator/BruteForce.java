package org.herald.simulator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.Loss;
import org.herald.api.optics.Occupation;
import org.herald.api.optics.Performance;
import org.herald.api.optics.Setup;

/** A slow reference: the textbook recurrence up to a cutoff, and loss as a sum over Kraus operators. */
final class BruteForce {
    private final ComplexMatrix a;
    private final double norm;
    private final Map<List<Integer>, Complex> known = new HashMap<>();

    BruteForce(ComplexMatrix a, Setup setup) {
        this.a = a;
        norm = Math.exp(-setup.squeezers().stream()
                        .mapToDouble(each -> Math.log(Math.cosh(each.r())))
                        .sum()
                / 2);
    }

    Complex amplitude(List<Integer> photons) {
        int most = Collections.max(photons);
        if (most == 0) {
            return Complex.of(norm);
        }
        Complex sum = known.get(photons);
        if (sum == null) {
            sum = Complex.ZERO;
            int pivot = photons.indexOf(most);
            List<Integer> fewer = withOneFewer(photons, pivot);
            for (int j = 0; j < fewer.size(); j++) {
                if (fewer.get(j) > 0) {
                    sum = sum.plus(a.get(pivot, j)
                            .times(amplitude(withOneFewer(fewer, j)))
                            .times(Math.sqrt((double) fewer.get(j) / most)));
                }
            }
            known.put(photons, sum);
        }
        return sum;
    }

    /** @param target its amplitudes after any squeezing */
    Performance replay(DetectionPattern pattern, Map<Occupation, Complex> target, Loss loss, int cutoff) {
        int signals = a.size() - pattern.detectors();
        double probability = 0;
        double joint = 0;
        for (List<Integer> lost : occupations(a.size(), cutoff)) {
            // For the probability, every signal photon counts as lost.
            probability += surviving(Collections.nCopies(signals, 0), pattern, lost, 0, loss.heraldTransmission())
                    .absSquared();
            Complex overlap = Complex.ZERO;
            for (Map.Entry<Occupation, Complex> term : target.entrySet()) {
                overlap = overlap.plus(term.getValue()
                        .conjugate()
                        .times(surviving(
                                term.getKey().photons(),
                                pattern,
                                lost,
                                loss.signalTransmission(),
                                loss.heraldTransmission())));
            }
            joint += overlap.absSquared();
        }
        return new Performance(probability, joint / probability);
    }

    private Complex surviving(
            List<Integer> signal,
            DetectionPattern pattern,
            List<Integer> lost,
            double signalShare,
            double heraldShare) {
        List<Integer> before = new ArrayList<>();
        double weight = 1;
        for (int mode = 0; mode < a.size(); mode++) {
            int kept = mode < signal.size() ? signal.get(mode) : pattern.count(mode - signal.size());
            double share = mode < signal.size() ? signalShare : heraldShare;
            weight *= Math.pow(share, kept);
            for (int k = 1; k <= lost.get(mode); k++) {
                weight *= (1 - share) * (kept + k) / k;
            }
            before.add(kept + lost.get(mode));
        }
        return weight == 0 ? Complex.ZERO : amplitude(before).times(Math.sqrt(weight));
    }

    private static List<Integer> withOneFewer(List<Integer> photons, int mode) {
        List<Integer> fewer = new ArrayList<>(photons);
        fewer.set(mode, fewer.get(mode) - 1);
        return fewer;
    }

    static List<List<Integer>> occupations(int modes, int most) {
        if (modes == 0) {
            return List.of(List.of());
        }
        List<List<Integer>> all = new ArrayList<>();
        for (int first = 0; first <= most; first++) {
            for (List<Integer> rest : occupations(modes - 1, most - first)) {
                all.add(Stream.concat(Stream.of(first), rest.stream()).toList());
            }
        }
        return all;
    }
}
