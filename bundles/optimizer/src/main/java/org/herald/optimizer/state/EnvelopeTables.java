package org.herald.optimizer.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.herald.api.Limits;
import org.herald.api.optics.FockState;

/**
 * What {@link HeraldedOverlap} precomputes for one target and photon number. The envelope is exp(½ a†ᵀ S a† + sᵀ a†),
 * with S and s the signal's parts of A and b; the heralded state is the envelope applied to the core amplitudes. Immutable.
 *
 * @param extended the core's basis and two photons more, which the derivative in S reaches
 * @param gram inner products of the envelope applied to a core basis state and to an extended one, row by row
 * @param envelope the envelope's own amplitudes
 */
record EnvelopeTables(
        FockBasis extended,
        AmplitudeProgram gram,
        AmplitudeProgram envelope,
        List<OverlapTerm> overlap,
        List<Raising> raisings) {

    /** The target's overlap with the envelope on an extended basis state gains weight · that envelope amplitude. */
    record OverlapTerm(int extended, int envelopePosition, double weightRe, double weightIm) {}

    /** The derivative of the envelope in one entry of the state takes a core basis state to factor · an extended one. */
    record Raising(int entry, int core, int extended, double factor) {}

    static EnvelopeTables of(CoreAmplitudes amplitudes, FockState target) {
        FockBasis core = amplitudes.basis();
        boolean displaced = amplitudes.isDisplaced();
        int signals = target.modes();
        FockBasis extended = new FockBasis(signals, amplitudes.pattern().photons() + 2, displaced);
        Limits.require(
                "with minFidelity, the number of pairs of signal states",
                (double) core.size() * extended.size(),
                250_000);
        List<int[]> pairs = new ArrayList<>();
        for (int column = 0; column < extended.size(); column++) {
            pairs.addAll(core.followedBy(extended.state(column)));
        }
        int highest = target.highestPhotonNumber();
        FockBasis added = new FockBasis(signals, displaced ? highest : highest / 2 * 2, displaced);
        AmplitudeProgram envelope = new AmplitudeProgram(signals, 0, displaced, added.followedBy(new int[0]));
        return new EnvelopeTables(
                extended,
                new AmplitudeProgram(2 * signals, 0, displaced, pairs),
                envelope,
                overlapTerms(target, extended, added, envelope),
                raisings(amplitudes, extended));
    }

    private static List<OverlapTerm> overlapTerms(
            FockState target, FockBasis extended, FockBasis envelopeBasis, AmplitudeProgram envelope) {
        List<OverlapTerm> terms = new ArrayList<>();
        target.amplitudes().forEach((occupation, amplitude) -> {
            for (int index = 0; index < extended.size(); index++) {
                int[] own = extended.state(index);
                int[] added = new int[own.length];
                Arrays.setAll(added, mode -> occupation.photons().get(mode) - own[mode]);
                if (envelopeBasis.contains(added)) {
                    double ways = Math.sqrt(binomials(own, added));
                    terms.add(new OverlapTerm(
                            index,
                            envelope.position(envelopeBasis.indexOf(added)),
                            ways * amplitude.re(),
                            -ways * amplitude.im()));
                }
            }
        });
        return terms;
    }

    private static double binomials(int[] own, int[] added) {
        double product = 1;
        for (int mode = 0; mode < own.length; mode++) {
            for (int k = 1; k <= own[mode]; k++) {
                product = product * (added[mode] + k) / k;
            }
        }
        return product;
    }

    private static List<Raising> raisings(CoreAmplitudes amplitudes, FockBasis extended) {
        FockBasis core = amplitudes.basis();
        int signals = amplitudes.signals();
        int modes = amplitudes.modes();
        List<Raising> raisings = new ArrayList<>();
        for (int index = 0; index < core.size(); index++) {
            for (int row = 0; row < signals; row++) {
                for (int column = 0; column < signals; column++) {
                    int[] raised = core.state(index).clone();
                    double product = ++raised[row];
                    product *= ++raised[column];
                    raisings.add(
                            new Raising(row * modes + column, index, extended.indexOf(raised), Math.sqrt(product) / 2));
                }
                if (amplitudes.isDisplaced()) {
                    int[] raised = core.state(index).clone();
                    raised[row]++;
                    raisings.add(
                            new Raising(modes * modes + row, index, extended.indexOf(raised), Math.sqrt(raised[row])));
                }
            }
        }
        return raisings;
    }
}
