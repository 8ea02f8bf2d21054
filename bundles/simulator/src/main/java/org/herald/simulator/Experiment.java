package org.herald.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.herald.api.Complex;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Loss;
import org.herald.api.optics.Occupation;
import org.herald.api.optics.Performance;

/** What is measured and what is hoped for. The target's modes come first, then the detectors; any others are lost. */
record Experiment(DetectionPattern pattern, FockState target, Loss loss) {
    Performance performance(Circuit circuit) {
        int signals = target.modes();
        int[] counts = counts(pattern);
        double[] transmissions = new double[signals + counts.length];
        Arrays.fill(transmissions, 0, signals, loss.signalTransmission());
        Arrays.fill(transmissions, signals, transmissions.length, loss.heraldTransmission());
        // Undoing the target's squeezing on the state leaves a finite superposition to compare with.
        GaussianState state = circuit.state().attenuated(transmissions).squeezed(-target.squeezing());
        double probability = probability(state, signals, counts);
        if (probability == 0) {
            return new Performance(0, 0);
        }
        double joint = state.modes() == transmissions.length
                ? pureOverlap(state, counts, probability)
                : mixedOverlap(state, counts);
        return new Performance(probability, joint / probability);
    }

    static int[] counts(DetectionPattern pattern) {
        int[] counts = new int[pattern.detectors()];
        for (int detector = 0; detector < counts.length; detector++) {
            counts[detector] = pattern.count(detector);
        }
        return counts;
    }

    static double probability(GaussianState state, int signals, int[] counts) {
        if (counts.length == 0) {
            return 1;
        }
        CoreForm heralds = new CoreForm(state, signals, signals + counts.length);
        return Projection.probability(heralds, List.of(new Projection.Term(counts, Complex.ONE)));
    }

    /** The probability of the pattern and the target together. */
    private double pureOverlap(GaussianState state, int[] counts, double probability) {
        HeraldedState heralded = HeraldedState.of(state, counts, target.highestPhotonNumber(), probability);
        Complex overlap = Complex.ZERO;
        for (Map.Entry<Occupation, Complex> term : target.amplitudes().entrySet()) {
            overlap = overlap.plus(term.getValue().conjugate().times(heralded.amplitude(term.getKey())));
        }
        return overlap.absSquared();
    }

    /** The same when light is lost. It needs a table over the signal and heralding modes together. */
    private double mixedOverlap(GaussianState state, int[] counts) {
        int signals = target.modes();
        List<Projection.Term> terms = new ArrayList<>();
        target.amplitudes().forEach((occupation, amplitude) -> {
            int[] photons = new int[signals + counts.length];
            for (int mode = 0; mode < photons.length; mode++) {
                photons[mode] = mode < signals ? occupation.photons().get(mode) : counts[mode - signals];
            }
            terms.add(new Projection.Term(photons, amplitude));
        });
        return Projection.probability(new CoreForm(state, 0, signals + counts.length), terms);
    }
}
