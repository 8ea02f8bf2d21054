package org.herald.optimizer.state;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Squeezer;
import org.herald.linalg.Vectors;

/** The state that a Gaussian state heralds on a pattern, and the probability of that pattern. */
public record HeraldedOutput(FockState state, double probability) {
    /** The share of the norm that the highest quarter of a Fock expansion's photon numbers may hold. */
    private static final double NEGLIGIBLE = 1e-14;

    /**
     * The state is a squeezed and displaced finite superposition where the signal's part of the Gaussian state allows
     * that, and else a Fock expansion.
     *
     * @param gaussian physical
     * @return empty if the pattern never occurs
     */
    public static Optional<HeraldedOutput> of(BargmannState gaussian, DetectionPattern pattern) {
        int signals = gaussian.modes() - pattern.detectors();
        Complex own = gaussian.matrix().get(0, 0);
        if (signals == 1 && own.im() == 0) {
            double r = Squeezer.ofTanh(Math.abs(own.re())).r() * Math.signum(own.re());
            // D(α) S(r)|0⟩ has the linear term α − α* tanh r.
            Complex alpha = new Complex(
                    gaussian.linear(0).re() / (1 - own.re()), gaussian.linear(0).im() / (1 + own.re()));
            return finite(new OutputFrame(r, alpha).undo(gaussian), pattern, r, alpha);
        }
        return gaussian.equals(gaussian.withoutSignalPart(signals))
                ? finite(gaussian, pattern, 0, Complex.ZERO)
                : expanded(gaussian, pattern);
    }

    private static Optional<HeraldedOutput> finite(
            BargmannState gaussian, DetectionPattern pattern, double squeezing, Complex displacement) {
        boolean displaced = gaussian.isDisplaced();
        CoreAmplitudes core = CoreAmplitudes.of(gaussian.modes() - pattern.detectors(), pattern, displaced);
        double[] amplitudes = core.evaluate(gaussian.interleaved(displaced));
        return from(gaussian, amplitudes, () -> core.basis().toState(amplitudes, squeezing, displacement));
    }

    private static Optional<HeraldedOutput> expanded(BargmannState gaussian, DetectionPattern pattern) {
        int signals = gaussian.modes() - pattern.detectors();
        boolean displaced = gaussian.isDisplaced();
        int most = Limits.TARGET_PHOTONS - pattern.photons() % 2;
        while (FockBasis.size(signals, most, displaced) > Limits.TARGET_AMPLITUDES) {
            most -= 2;
        }
        for (int cutoff = Math.min(most, pattern.photons() + 8); ; cutoff = Math.min(most, cutoff + cutoff / 4 * 2)) {
            FockBasis basis = new FockBasis(signals, cutoff, displaced);
            AmplitudeProgram program = new AmplitudeProgram(
                    gaussian.modes(), 0, displaced, basis.followedBy(CoreAmplitudes.counts(pattern)));
            double[] table = program.newTable();
            program.run(gaussian.interleaved(displaced), table);
            double[] amplitudes = new double[2 * basis.size()];
            Arrays.setAll(amplitudes, at -> table[program.position(at / 2) + at % 2]);
            double tail = 0;
            for (int at = 0; at < amplitudes.length; at++) {
                tail += 4 * basis.photons(at / 2) > 3 * cutoff ? amplitudes[at] * amplitudes[at] : 0;
            }
            if (tail <= NEGLIGIBLE * Vectors.dot(amplitudes, amplitudes)) {
                return from(gaussian, amplitudes, () -> basis.toState(amplitudes, 0, Complex.ZERO));
            }
            if (cutoff == most) {
                throw new InvalidInputException(
                        "the heralded state is squeezed or displaced too strongly to be written with up to " + most
                                + " photons; weaken the signal block of B, or make it a single real number");
            }
        }
    }

    private static Optional<HeraldedOutput> from(
            BargmannState gaussian, double[] amplitudes, Supplier<FockState> state) {
        double logFactor = new Normalisation(gaussian.modes(), true).logAt(gaussian.interleaved(true));
        double probability = Vectors.dot(amplitudes, amplitudes) * Math.exp(logFactor);
        return probability > 0 ? Optional.of(new HeraldedOutput(state.get(), probability)) : Optional.empty();
    }
}
