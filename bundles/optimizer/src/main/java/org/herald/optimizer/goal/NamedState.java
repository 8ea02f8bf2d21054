package org.herald.optimizer.goal;

import java.util.Arrays;
import java.util.List;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.design.Goal;
import org.herald.api.optics.FockState;
import org.herald.linalg.Vectors;

/** A cat or GKP state: its Fock expansion, and the squeezed superposition of few photons that comes closest to it. */
public final class NamedState {
    /** The share of the norm that the expansion may leave out. */
    private static final double TAIL = 1e-16;

    private static final double SCAN_STEP = 0.01;
    private static final int SCAN_STEPS = 300;

    /** A squeezed superposition, and its fidelity to the ideal state. */
    public record Approximation(FockState state, double fidelity) {}

    private final GaussianComb comb;
    private final double[] expansion;
    private final double squaredNorm;

    private NamedState(GaussianComb comb) {
        this.comb = comb;
        this.expansion = comb.amplitudes(0, Limits.TARGET_PHOTONS);
        this.squaredNorm = Vectors.dot(expansion, expansion);
        if (!(squaredNorm > 0)) {
            throw new InvalidInputException("the cat's amplitude is too small to tell its two parts apart");
        }
    }

    /** The cat with this one's magnitude on the real axis. */
    public static NamedState of(Goal.Cat cat) {
        return new NamedState(GaussianComb.cat(cat.amplitude().abs(), cat.odd()));
    }

    public static NamedState of(Goal.Gkp gkp) {
        return new NamedState(GaussianComb.gkp(gkp.logical(), gkp.decibels()));
    }

    public boolean isOdd() {
        return comb.odd();
    }

    public FockState ideal() {
        int length = expansion.length;
        double dropped = 0;
        while (dropped + expansion[length - 1] * expansion[length - 1] <= TAIL * squaredNorm) {
            length--;
            dropped += expansion[length] * expansion[length];
        }
        return FockState.of(Arrays.copyOf(expansion, length));
    }

    /** The fidelity has several maxima in r, so all are bracketed on a grid and refined; a tie goes to less squeezing. */
    public Approximation closest(int photons) {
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
        List<Complex> amplitudes = Arrays.stream(comb.amplitudes(best, photons))
                .mapToObj(Complex::of)
                .toList();
        return new Approximation(FockState.of(amplitudes, best), Math.min(1, fidelity(best, photons)));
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
