package org.herald.optimizer.state;

import java.util.Arrays;
import java.util.Optional;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Squeezer;
import org.herald.linalg.Vectors;

/** The state that a Gaussian state heralds on a pattern, and the probability of that pattern. */
public record Heralded(FockState state, double probability) {
    /** The share of the norm that the highest quarter of a Fock expansion's photon numbers may hold. */
    private static final double NEGLIGIBLE = 1e-14;

    /**
     * The state is a squeezed finite superposition where A's signal block allows that, and else a Fock expansion.
     *
     * @param a physical
     * @return empty if the pattern never occurs
     */
    public static Optional<Heralded> of(ComplexMatrix a, DetectionPattern pattern) {
        int signals = a.size() - pattern.detectors();
        if (signals == 1 && a.get(0, 0).im() == 0) {
            double r = Squeezer.ofTanh(Math.abs(a.get(0, 0).re())).r()
                    * Math.signum(a.get(0, 0).re());
            return finite(new OutputFrame(r).apply(a), pattern, r);
        }
        return ControlMatrices.signalSqueezing(a, signals) == 0 ? finite(a, pattern, 0) : expanded(a, pattern);
    }

    private static Optional<Heralded> finite(ComplexMatrix a, DetectionPattern pattern, double squeezing) {
        CoreAmplitudes core = CoreAmplitudes.of(a.size() - pattern.detectors(), pattern);
        return from(a, core.basis(), core.evaluate(a.interleaved()), squeezing);
    }

    private static Optional<Heralded> expanded(ComplexMatrix a, DetectionPattern pattern) {
        int signals = a.size() - pattern.detectors();
        int most = Limits.TARGET_PHOTONS - pattern.photons() % 2;
        while (FockBasis.size(signals, most) > Limits.TARGET_AMPLITUDES) {
            most -= 2;
        }
        for (int cutoff = Math.min(most, pattern.photons() + 8); ; cutoff = Math.min(most, cutoff + cutoff / 4 * 2)) {
            FockBasis basis = new FockBasis(signals, cutoff);
            AmplitudeProgram program =
                    new AmplitudeProgram(a.size(), 0, basis.followedBy(CoreAmplitudes.counts(pattern)));
            double[] table = program.newTable();
            program.run(a.interleaved(), table);
            double[] amplitudes = new double[2 * basis.size()];
            Arrays.setAll(amplitudes, at -> table[program.position(at / 2) + at % 2]);
            double tail = 0;
            for (int at = 0; at < amplitudes.length; at++) {
                tail += 4 * basis.photons(at / 2) > 3 * cutoff ? amplitudes[at] * amplitudes[at] : 0;
            }
            if (tail <= NEGLIGIBLE * Vectors.dot(amplitudes, amplitudes)) {
                return from(a, basis, amplitudes, 0);
            }
            if (cutoff == most) {
                throw new InvalidInputException("the heralded state is squeezed too strongly to be written with up to "
                        + most + " photons; weaken the signal block of B, or make it a single real number");
            }
        }
    }

    private static Optional<Heralded> from(ComplexMatrix a, FockBasis basis, double[] amplitudes, double squeezing) {
        double probability =
                Vectors.dot(amplitudes, amplitudes) * Math.exp(new Normalisation(a.size()).logAt(a.interleaved()));
        return probability > 0
                ? Optional.of(new Heralded(basis.toState(amplitudes, squeezing), probability))
                : Optional.empty();
    }
}
