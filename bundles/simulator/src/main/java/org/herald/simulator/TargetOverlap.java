package org.herald.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.herald.api.Complex;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Occupation;

/** The probability of the readings and of a finite superposition in the signal modes, both together. */
final class TargetOverlap {
    private TargetOverlap() {}

    /** @param target only its amplitudes count */
    static double of(GaussianState state, Measurement measurement, FockState target) {
        int signals = target.modes();
        double sum = 0;
        Map<Projection, Double> weights = new LinkedHashMap<>();
        double work = 0;
        for (Measurement.Group group : measurement.groups()) {
            GaussianState dimmed = group.dim(state, signals);
            int watched = signals + group.shares().size();
            if (dimmed.modes() == watched) {
                sum += group.counts().stream()
                        .filter(count -> count.probability() > 0)
                        .mapToDouble(count -> count.weight() * pure(dimmed, count, target))
                        .sum();
                continue;
            }
            // When light is lost, the table has to span the signal and the heralding modes together.
            CoreForm form = new CoreForm(dimmed, 0, watched);
            for (Measurement.Count count : group.counts()) {
                Projection projection = new Projection(form, terms(target, count.photons()));
                work += projection.work();
                Projection.requireAffordable(work);
                weights.put(projection, count.weight());
            }
        }
        // Only now, so that a job which is too large is refused before it starts.
        for (Map.Entry<Projection, Double> term : weights.entrySet()) {
            sum += term.getValue() * term.getKey().probability();
        }
        return sum;
    }

    private static double pure(GaussianState state, Measurement.Count count, FockState target) {
        SignalAmplitudes heralded =
                SignalAmplitudes.of(state, count.photons(), target.highestPhotonNumber(), count.probability());
        Complex overlap = Complex.ZERO;
        for (Map.Entry<Occupation, Complex> term : target.amplitudes().entrySet()) {
            overlap = overlap.plus(term.getValue().conjugate().times(heralded.amplitude(term.getKey())));
        }
        return overlap.absSquared();
    }

    private static List<Projection.Term> terms(FockState target, int[] counts) {
        int signals = target.modes();
        List<Projection.Term> terms = new ArrayList<>();
        target.amplitudes().forEach((occupation, amplitude) -> {
            int[] photons = new int[signals + counts.length];
            Arrays.setAll(photons, mode -> mode < signals ? occupation.photons().get(mode) : counts[mode - signals]);
            terms.add(new Projection.Term(photons, amplitude));
        });
        return terms;
    }
}
