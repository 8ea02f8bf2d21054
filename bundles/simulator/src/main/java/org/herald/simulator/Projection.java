package org.herald.simulator;

import java.util.List;
import org.herald.api.Complex;
import org.herald.api.Limits;

/** The probability that a Gaussian state's watched modes are found in a given finite state, whatever the others hold. */
final class Projection {
    /** Complex multiplications: tens of seconds. */
    static final long MOST_WORK = 20_000_000_000L;

    private final FockBox box;
    private final Complex[][] couplings;
    private final double[][][] buffers;

    /** One Fock state of the watched modes, and its amplitude. */
    @SuppressWarnings("ArrayRecordComponent")
    record Term(int[] photons, Complex amplitude) {}

    private Projection(FockBox box, Complex[][] couplings) {
        this.box = box;
        this.couplings = couplings;
        buffers = new double[couplings.length][][];
        for (int level = 0; level < couplings.length; level++) {
            buffers[level] = new double[2][2 * box.size(level)];
        }
    }

    static double probability(CoreForm form, List<Term> state) {
        int[] caps = new int[form.pairs.length];
        int photons = 0;
        for (Term term : state) {
            int total = 0;
            for (int mode = 0; mode < caps.length; mode++) {
                caps[mode] = Math.max(caps[mode], term.photons[mode]);
                total += term.photons[mode];
            }
            photons = Math.max(photons, total);
        }
        FockBox box = new FockBox(caps);
        requireAffordable(work(box, form.couplings.length, photons));
        double[] unpaired = unpaired(box, form.pairs, state);
        return form.weight * new Projection(box, form.couplings).squaredNorm(unpaired, 0, photons);
    }

    static void requireAffordable(double work) {
        Limits.require("the number of steps that this simulation needs", Math.rint(work), MOST_WORK);
    }

    /** The bra of the state, times exp(½ xᵀ M x): what is left for the unwatched modes to supply. */
    static double[] unpaired(FockBox box, Complex[][] pairs, List<Term> state) {
        double[] gaussian = box.gaussian(pairs);
        double[] sum = new double[gaussian.length];
        for (Term term : state) {
            box.addUnpaired(gaussian, term.photons, term.amplitude.conjugate(), sum);
        }
        return sum;
    }

    /**
     * Sums over the photons in the unwatched mode {@code level} and those after it. The later ones do not couple to the
     * watched mode {@code level}, so each level works on a box with one mode fewer.
     */
    private double squaredNorm(double[] vector, int level, int photons) {
        if (level == couplings.length) {
            return vector[0] * vector[0] + vector[1] * vector[1];
        }
        double sum = 0;
        double[] current = vector;
        for (int taken = 0; taken <= photons; taken++) {
            if (taken > 0) {
                double[] next = buffers[level][taken % 2];
                box.lower(current, couplings[level], 1 / Math.sqrt(taken), level, next);
                current = next;
            }
            sum += squaredNorm(current, level + 1, Math.min(photons - taken, box.capacity(level + 1)));
        }
        return sum;
    }

    /** Follows {@link #squaredNorm}, counting its calls by the photons that they have left. */
    private static double work(FockBox box, int levels, int photons) {
        double[] calls = new double[photons + 1];
        calls[photons] = 1;
        double work = 0;
        for (int level = 0; level < levels; level++) {
            double[] deeper = new double[photons + 1];
            int capacity = box.capacity(level + 1);
            for (int left = 0; left <= photons; left++) {
                work += calls[left] * left * box.size(level) * (box.modes() - level);
                for (int taken = 0; taken <= left && calls[left] > 0; taken++) {
                    deeper[Math.min(left - taken, capacity)] += calls[left];
                }
            }
            calls = deeper;
        }
        return work;
    }
}
