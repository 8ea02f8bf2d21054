package org.herald.simulator;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.optics.Occupation;

/** A polynomial in the signal modes' creation operators, applied to the Gaussian state of the signal block. */
final class MultimodeState implements SignalAmplitudes {
    private static final int BITS_PER_MODE = 10;
    private static final int MOST_REMEMBERED = 1_000_000;

    /** Terms this much larger than the state leave its amplitudes about nine digits. */
    private static final double MOST_CANCELLATION = 1e5;

    private final Complex[][] signalBlock;
    private final Complex[] signalLinear;
    private final List<Projection.Term> polynomial;
    private final boolean displaced;
    private final double norm;
    private final double largestTerm;
    private final double[] logFactorials;
    private final Map<Long, Complex> gaussian = new HashMap<>();

    MultimodeState(GaussianState state, int[] counts, int maxPhotons, double probability) {
        int[] signals = GaussianState.range(0, state.modes() - counts.length);
        int[] heralds = GaussianState.range(signals.length, state.modes());
        signalBlock = state.block(signals, signals);
        signalLinear = state.linear(signals);
        polynomial = FiniteState.terms(
                state.block(heralds, heralds),
                state.linear(heralds),
                state.block(signals, heralds),
                counts,
                maxPhotons);
        norm = Math.exp(state.logVacuumProbability() / 2);
        largestTerm = MOST_CANCELLATION * Math.sqrt(probability) / norm;
        displaced = Arrays.stream(signalLinear).anyMatch(entry -> !entry.isZero());
        logFactorials = new double[maxPhotons + 1];
        for (int n = 2; n <= maxPhotons; n++) {
            logFactorials[n] = logFactorials[n - 1] + Math.log(n);
        }
        gaussian.put(0L, Complex.ONE);
    }

    @Override
    public Complex amplitude(Occupation occupation) {
        int[] photons = occupation.photons().stream().mapToInt(count -> count).toArray();
        int[] rest = new int[photons.length];
        Complex sum = Complex.ZERO;
        for (Projection.Term term : polynomial) {
            int total = subtract(photons, term.photons(), rest);
            if (total >= 0 && (displaced || total % 2 == 0)) {
                double logBinomial = 0;
                for (int mode = 0; mode < photons.length; mode++) {
                    logBinomial += logFactorials[photons[mode]]
                            - logFactorials[rest[mode]]
                            - logFactorials[term.photons()[mode]];
                }
                Complex part =
                        term.amplitude().times(gaussianAmplitude(rest, total)).times(Math.exp(logBinomial / 2));
                if (part.absSquared() > largestTerm * largestTerm) {
                    throw new InvalidInputException(
                            "several strongly squeezed signal modes with this many detected photons cannot be simulated accurately; detect fewer");
                }
                sum = sum.plus(part);
            }
        }
        return sum.times(norm);
    }

    /** Returns the photons that remain, or −1 if a mode has too few. */
    private static int subtract(int[] photons, int[] taken, int[] rest) {
        int total = 0;
        for (int mode = 0; mode < photons.length; mode++) {
            rest[mode] = photons[mode] - taken[mode];
            if (rest[mode] < 0) {
                return -1;
            }
            total += rest[mode];
        }
        return total;
    }

    /** The recurrence of {@link FockBox#gaussian}, on demand: a whole box of several modes would be too large. */
    private Complex gaussianAmplitude(int[] photons, int total) {
        long key = 0;
        for (int count : photons) {
            key = key << BITS_PER_MODE | count;
        }
        Complex known = gaussian.get(key);
        if (known != null) {
            return known;
        }
        Limits.require("the number of Fock states of the signal modes", gaussian.size(), MOST_REMEMBERED);
        Complex sum = Complex.ZERO;
        for (int i = 0; i < photons.length; i++) {
            if (photons[i] > 0 && !signalLinear[i].isZero()) {
                int[] fewer = photons.clone();
                fewer[i]--;
                sum = sum.plus(signalLinear[i]
                        .times(gaussianAmplitude(fewer, total - 1))
                        .times(Math.sqrt(photons[i]) / total));
            }
            for (int j = 0; j <= i; j++) {
                int ways = photons[i] * (i == j ? photons[j] - 1 : photons[j]);
                if (ways > 0 && !signalBlock[i][j].isZero()) {
                    int[] fewer = photons.clone();
                    fewer[i]--;
                    fewer[j]--;
                    double factor = (i == j ? 1 : 2) * Math.sqrt(ways) / total;
                    sum = sum.plus(signalBlock[i][j]
                            .times(gaussianAmplitude(fewer, total - 2))
                            .times(factor));
                }
            }
        }
        gaussian.put(key, sum);
        return sum;
    }
}
