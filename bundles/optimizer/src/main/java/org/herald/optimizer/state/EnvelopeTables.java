package org.herald.optimizer.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.herald.api.Limits;
import org.herald.api.optics.FockState;

/**
 * What {@link HeraldedState} precomputes for one target and photon number. The envelope is exp(½ a†ᵀ S a†), with S the
 * signal block of A; the heralded state is the envelope applied to the core amplitudes. Immutable.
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

    /** ½ a†_row a†_column takes a core basis state to factor · an extended one. */
    record Raising(int row, int column, int core, int extended, double factor) {}

    static EnvelopeTables of(FockBasis core, int photons, FockState target) {
        int signals = target.modes();
        FockBasis extended = new FockBasis(signals, photons + 2);
        Limits.require(
                "with minFidelity, the number of pairs of signal states",
                (double) core.size() * extended.size(),
                250_000);
        List<int[]> pairs = new ArrayList<>();
        for (int column = 0; column < extended.size(); column++) {
            pairs.addAll(core.followedBy(extended.state(column)));
        }
        FockBasis even = new FockBasis(signals, target.highestPhotonNumber() / 2 * 2);
        AmplitudeProgram envelope = new AmplitudeProgram(signals, 0, even.followedBy(new int[0]));
        return new EnvelopeTables(
                extended,
                new AmplitudeProgram(2 * signals, 0, pairs),
                envelope,
                overlapTerms(target, extended, even, envelope),
                raisings(core, extended, signals));
    }

    private static List<OverlapTerm> overlapTerms(
            FockState target, FockBasis extended, FockBasis even, AmplitudeProgram envelope) {
        List<OverlapTerm> terms = new ArrayList<>();
        target.amplitudes().forEach((occupation, amplitude) -> {
            for (int index = 0; index < extended.size(); index++) {
                int[] own = extended.state(index);
                int[] added = new int[own.length];
                Arrays.setAll(added, mode -> occupation.photons().get(mode) - own[mode]);
                if (Arrays.stream(added).allMatch(count -> count >= 0)) {
                    double ways = Math.sqrt(binomials(own, added));
                    terms.add(new OverlapTerm(
                            index,
                            envelope.position(even.indexOf(added)),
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

    private static List<Raising> raisings(FockBasis core, FockBasis extended, int signals) {
        List<Raising> raisings = new ArrayList<>();
        for (int index = 0; index < core.size(); index++) {
            for (int row = 0; row < signals; row++) {
                for (int column = 0; column < signals; column++) {
                    int[] raised = core.state(index).clone();
                    double product = ++raised[row];
                    product *= ++raised[column];
                    raisings.add(new Raising(row, column, index, extended.indexOf(raised), Math.sqrt(product) / 2));
                }
            }
        }
        return raisings;
    }
}
