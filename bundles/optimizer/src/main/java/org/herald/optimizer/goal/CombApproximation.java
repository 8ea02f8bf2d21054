package org.herald.optimizer.goal;

import java.util.Arrays;
import java.util.List;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.optics.FockState;
import org.herald.linalg.Vectors;

/** A {@link GaussianComb}'s Fock expansion, and the squeezed superposition of few photons that comes closest to it. */
final class CombApproximation {

    private static final double SCAN_STEP = 0.01;
    private static final int SCAN_STEPS = 300;

    private final GaussianComb comb;
    private final double[] expansion;
    private final double squaredNorm;

    CombApproximation(GaussianComb comb) {
        this.comb = comb;
        this.expansion = comb.amplitudes(0, Limits.TARGET_PHOTONS);
        this.squaredNorm = Vectors.dot(expansion, expansion);
        if (!(squaredNorm > 0)) {
            throw new InvalidInputException("the cat's amplitude is too small to tell its two parts apart");
        }
    }

    FockState expansion() {
        return NamedStates.withoutTail(
                Arrays.stream(expansion).mapToObj(Complex::of).toList(), 0);
    }

    /** The fidelity has several maxima in r, so all are bracketed on a grid and refined; a tie goes to less squeezing. */
    Approximation closest(int photons) {
        double best = 0;
        for (int step = 0; step <= 2 * SCAN_STEPS; step++) {
            int index = step % 2 == 0 ? step / 2 : -(step + 1) / 2;
            double r = index * SCAN_STEP;
            double here = fidelity(r, photons);
            if (here >= fidelity(r - SCAN_STEP, photons) && here >= fidelity(r + SCAN_STEP, photons)) {
                double peak = refine(r - SCAN_STEP, r + SCAN_STEP, photons);
                best = fidelity(peak, photons) > fidelity(best, photons) + 1e-14 ? peak : best;
            }
        }
        List<Complex> amplitudes = Arrays.stream(comb.amplitudes(best, photons + 2))
                .mapToObj(Complex::of)
                .toList();
        return new Approximation(
                FockState.of(Approximation.truncated(amplitudes, photons), best),
                Complex.ONE,
                Math.min(1, fidelity(best, photons)));
    }

    private double refine(double from, double to, int photons) {
        double low = from;
        double high = to;
        while (high - low > 1e-9) {
            double third = (high - low) / 3;
            if (fidelity(low + third, photons) < fidelity(high - third, photons)) {
                low += third;
            } else {
                high -= third;
            }
        }
        return (low + high) / 2;
    }

    private double fidelity(double r, int photons) {
        double[] amplitudes = comb.amplitudes(r, photons);
        return Vectors.dot(amplitudes, amplitudes) / squaredNorm;
    }
}
