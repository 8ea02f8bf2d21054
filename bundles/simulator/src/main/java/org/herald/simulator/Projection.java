package org.herald.simulator;

import java.util.Arrays;
import java.util.List;
import org.herald.api.Complex;
import org.herald.api.Limits;

/** Finds a Gaussian state's watched modes in a given finite state, whatever the others hold. Not thread-safe. */
final class Projection {
    /** Complex multiplications: tens of seconds. */
    static final long MOST_WORK = 20_000_000_000L;

    private final CoreForm form;
    private final List<Term> state;
    private final FockBox box;
    private final int photons;
    private final double work;

    /** One Fock state of the watched modes, and its amplitude. */
    @SuppressWarnings("ArrayRecordComponent")
    record Term(int[] photons, Complex amplitude) {}

    Projection(CoreForm form, List<Term> state) {
        this.form = form;
        this.state = state;
        int[] caps = new int[form.pairs.length];
        int most = 0;
        for (Term term : state) {
            int total = 0;
            for (int mode = 0; mode < caps.length; mode++) {
                caps[mode] = Math.max(caps[mode], term.photons[mode]);
                total += term.photons[mode];
            }
            most = Math.max(most, total);
        }
        photons = most;
        box = new FockBox(caps);
        work = countWork();
        requireAffordable(work);
    }

    /** Onto one Fock state. */
    Projection(CoreForm form, int[] counts) {
        this(form, List.of(new Term(counts, Complex.ONE)));
    }

    static void requireAffordable(double work) {
        Limits.require("the number of steps that this simulation needs", Math.rint(work), MOST_WORK);
    }

    /** The multiplications in one {@link #product}. */
    double work() {
        return work;
    }

    double probability() {
        double[] vector = vector(form.linear);
        return product(vector, vector).re();
    }

    /** The projected state, for the form with another β. */
    double[] vector(Complex[] linear) {
        return unpaired(box, form.pairs, linear, state);
    }

    /** A {@link #vector} after a combination of the watched modes' creation operators has acted on the form. */
    double[] times(double[] vector, Complex[] row) {
        double[] result = new double[vector.length];
        box.lower(vector, row, 1, 0, result);
        return result;
    }

    /** The bra of the state, times exp(½ xᵀ M x + βᵀ x): what is left for the unwatched modes to supply. */
    static double[] unpaired(FockBox box, Complex[][] pairs, Complex[] linear, List<Term> state) {
        double[] gaussian = box.gaussian(pairs, linear);
        double[] sum = new double[gaussian.length];
        for (Term term : state) {
            box.addUnpaired(gaussian, term.photons, term.amplitude.conjugate(), sum);
        }
        return sum;
    }

    /** The scalar product, over the unwatched modes, of two {@link #vector}s. */
    Complex product(double[] bra, double[] ket) {
        double[][][] buffers = new double[form.couplings.length][][];
        Arrays.setAll(buffers, level -> new double[bra == ket ? 2 : 4][2 * box.size(level)]);
        double[] sum = new double[2];
        addProducts(bra, ket, 0, photons, buffers, sum);
        return new Complex(sum[0], sum[1]).times(form.weight);
    }

    /**
     * Sums over the photons in the unwatched mode {@code level} and those after it. The later ones do not couple to the
     * watched mode {@code level}, so each level works on a box with one mode fewer.
     */
    private void addProducts(double[] bra, double[] ket, int level, int left, double[][][] buffers, double[] sum) {
        if (level == buffers.length) {
            sum[0] += bra[0] * ket[0] + bra[1] * ket[1];
            sum[1] += bra[0] * ket[1] - bra[1] * ket[0];
            return;
        }
        double[] currentBra = bra;
        double[] currentKet = ket;
        for (int taken = 0; taken <= left; taken++) {
            if (taken > 0) {
                currentBra = lowered(currentBra, level, taken, buffers[level][taken % 2]);
                currentKet = bra == ket ? currentBra : lowered(currentKet, level, taken, buffers[level][2 + taken % 2]);
            }
            addProducts(
                    currentBra, currentKet, level + 1, Math.min(left - taken, box.capacity(level + 1)), buffers, sum);
        }
    }

    private double[] lowered(double[] vector, int level, int taken, double[] result) {
        box.lower(vector, form.couplings[level], 1 / Math.sqrt(taken), level, result);
        return result;
    }

    /** Follows {@link #addProducts}, counting its calls by the photons that they have left. */
    private double countWork() {
        double[] calls = new double[photons + 1];
        calls[photons] = 1;
        double steps = 0;
        for (int level = 0; level < form.couplings.length; level++) {
            double[] deeper = new double[photons + 1];
            int capacity = box.capacity(level + 1);
            for (int left = 0; left <= photons; left++) {
                steps += calls[left] * left * box.size(level) * (box.modes() - level);
                for (int taken = 0; taken <= left && calls[left] > 0; taken++) {
                    deeper[Math.min(left - taken, capacity)] += calls[left];
                }
            }
            calls = deeper;
        }
        return steps;
    }
}
