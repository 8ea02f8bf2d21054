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
    private final List<Complex> b = new ArrayList<>();
    private final double norm;
    private final Map<List<Integer>, Complex> known = new HashMap<>();

    BruteForce(ComplexMatrix a, Setup setup) {
        this.a = a;
        double logNorm = 0;
        List<Complex> d = setup.isDisplaced() ? setup.displacements() : Collections.nCopies(a.size(), Complex.ZERO);
        for (int i = 0; i < a.size(); i++) {
            Complex entry = d.get(i);
            for (int j = 0; j < a.size(); j++) {
                entry = entry.minus(a.get(i, j).times(d.get(j).conjugate()));
            }
            b.add(entry);
            logNorm -= Math.log(Math.cosh(setup.squeezers().get(i).r()))
                    + entry.times(d.get(i).conjugate()).re();
        }
        norm = Math.exp(logNorm / 2);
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
            if (!b.get(pivot).isZero()) {
                sum = b.get(pivot).times(amplitude(fewer)).times(1 / Math.sqrt(most));
            }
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

    /**
     * Mode 0's density matrix, not normalised, given each other mode's probability of its reading by photon number.
     */
    ComplexMatrix density(List<double[]> likelihoods, double signalShare, int cutoff) {
        double[] parts = new double[2 * (cutoff + 1) * (cutoff + 1)];
        for (List<Integer> photons : occupations(a.size(), cutoff)) {
            // The first number counts the signal's lost photons.
            int lost = photons.get(0);
            double weight = Math.pow(1 - signalShare, lost);
            for (int detector = 0; detector < likelihoods.size(); detector++) {
                weight *= likelihoods.get(detector)[photons.get(detector + 1)];
            }
            Complex[] ket = new Complex[weight == 0 ? 0 : cutoff + 1];
            for (int kept = 0; kept < ket.length; kept++) {
                List<Integer> before = new ArrayList<>(photons);
                before.set(0, kept + lost);
                ket[kept] = amplitude(before).times(Math.sqrt(weight));
                weight *= signalShare * (kept + lost + 1) / (kept + 1);
            }
            for (int at = 0; at < ket.length * ket.length; at++) {
                Complex entry = ket[at / ket.length].times(ket[at % ket.length].conjugate());
                parts[2 * at] += entry.re();
                parts[2 * at + 1] += entry.im();
            }
        }
        return ComplexMatrix.fromInterleaved(cutoff + 1, parts);
    }
}
