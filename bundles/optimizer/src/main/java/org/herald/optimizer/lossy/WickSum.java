package org.herald.optimizer.lossy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.herald.api.Complex;

/**
 * The normally ordered moments Σ_n w_n ⟨a†ⁿ O aⁿ⟩/n! of a Gaussian state, for observables O of the signal and counts n
 * of the detectors. By Wick's theorem each is vᵀ P ū, with the hafnians of each side in v and u and the permanents
 * between the sides in P, which all of them share. Not thread-safe.
 */
final class WickSum {
    private static final double BELOW_ROUNDING = 1e-18;

    /** Which degrees are left out changes from point to point, so they must weigh far less than the fixed omissions. */
    private static final double SMOOTHNESS = 3e-3;

    /** Exact counts on all detectors, and their weight in the reading. */
    record Term(List<Integer> counts, double weight) {}

    private record Sides(PhotonSplitting ket, PhotonSplitting bra, boolean hermitian, Complex displacement) {}

    private final int modes;
    private final CountBox box;
    private final PermanentTable permanents;
    private final HafnianTable ket;
    private final HafnianTable bra;
    private final List<Sides> observables = new ArrayList<>();
    private final List<List<Integer>> knownCounts = new ArrayList<>();
    private final List<PhotonSplitting> splittings = new ArrayList<>();
    private final boolean pure;
    private final double tolerance;

    private final double[] m;
    private final double[] c;
    private final double[] ketMeans;
    private final double[] braMeans;
    private final double[] byCell;
    private final double[] v;
    private final double[] u;
    private final double[] y;
    private final double[] lowered;
    private final double[][] loweredKets;
    private final FieldDerivatives sums;

    /** @param pure whether the state's ⟨a†a⟩ vanish, as after every mode of a pure state is projected */
    WickSum(int[] limits, List<Observable> observables, boolean pure, double leastWeight) {
        tolerance = Math.max(BELOW_ROUNDING, leastWeight * SMOOTHNESS);
        this.pure = pure;
        modes = limits.length;
        box = new CountBox(limits);
        permanents = new PermanentTable(box, pure);
        ket = new HafnianTable(box);
        bra = new HafnianTable(box);
        for (Observable each : observables) {
            PhotonSplitting left = PhotonSplitting.ofSignal(box, each.ket(), pure);
            PhotonSplitting right =
                    each.ket().equals(each.bra()) ? left : PhotonSplitting.ofSignal(box, each.bra(), pure);
            this.observables.add(new Sides(left, right, each.isHermitian(), each.displacement()));
        }
        m = new double[2 * modes * modes];
        c = m.clone();
        ketMeans = new double[2 * modes];
        braMeans = ketMeans.clone();
        byCell = new double[pure ? 2 : 2 * box.size];
        v = byCell.clone();
        u = byCell.clone();
        y = byCell.clone();
        lowered = byCell.clone();
        loweredKets = new double[modes][byCell.length];
        sums = new FieldDerivatives(modes);
    }

    /** The splitting of some counts, which sums over the same box share. */
    PhotonSplitting splitting(List<Integer> counts) {
        if (!knownCounts.contains(counts)) {
            knownCounts.add(counts);
            splittings.add(PhotonSplitting.ofCounts(box, counts, pure));
        }
        return splittings.get(knownCounts.indexOf(counts));
    }

    /** Fills one result for each observable. */
    void evaluate(GaussianMoments state, PhotonSplitting[] counts, double[] weights, MeanDerivatives[] results) {
        int size = state.size;
        double[] sigma = state.covariance;
        for (int i : box.active) {
            for (int j : box.active) {
                int xx = 2 * i * size + 2 * j;
                int entry = 2 * (i * modes + j);
                m[entry] = sigma[xx] - sigma[xx + size + 1];
                m[entry + 1] = sigma[xx + size] + sigma[xx + 1];
                c[entry] = sigma[xx] + sigma[xx + size + 1];
                c[entry + 1] = sigma[xx + size] - sigma[xx + 1];
            }
        }
        permanents.reset(c);
        for (int at = 0; at < results.length; at++) {
            evaluate(state, observables.get(at), counts, weights, results[at]);
        }
    }

    private void evaluate(
            GaussianMoments state, Sides sides, PhotonSplitting[] counts, double[] weights, MeanDerivatives result) {
        // D(α) is exp(−|α|²/2) :exp(iκ·r):, which moves the means by iΣκ: differently for a and for a†.
        double kx = 2 * sides.displacement.im();
        double kp = -2 * sides.displacement.re();
        double[] sigma = state.covariance;
        for (int x = 0; x < state.size; x += 2) {
            double dx = kx * sigma[x] + kp * sigma[state.size + x];
            double dp = kx * sigma[x + 1] + kp * sigma[state.size + x + 1];
            ketMeans[x] = state.mean[x] - dp;
            ketMeans[x + 1] = state.mean[x + 1] + dx;
            braMeans[x] = state.mean[x] + dp;
            braMeans[x + 1] = state.mean[x + 1] - dx;
        }
        ket.fill(m, ketMeans);
        if (!sides.hermitian) {
            bra.fill(m, braMeans);
        }
        sums.clear();
        for (int term = 0; term < counts.length; term++) {
            add(sides, counts[term], weights[term]);
        }
        ket.differentiate(sums.ketFirst, sums.ketSecond);
        if (sides.hermitian) {
            sums.mirrorKet();
        } else {
            bra.differentiate(sums.braFirst, sums.braSecond);
        }
        sums.toQuadratures(result);
        if (!sides.displacement.isZero()) {
            FieldDerivatives.addPlaneWave(state, kx, kp, result);
        }
    }

    private void add(Sides sides, PhotonSplitting counts, double weight) {
        double[] right = sides.hermitian ? v : u;
        spread(sides.ket, counts, ket, v);
        if (!sides.hermitian) {
            spread(sides.bra, counts, bra, u);
        }
        permanents.limitTo(v, right, tolerance);
        if (!sides.hermitian) {
            permanents.applyToConjugate(v, y);
            gather(sides.bra, counts, weight, bra);
        }
        permanents.applyToConjugate(right, y);
        addDot(weight, v, y, sums.value, 0);
        for (int at = 0; at < permanents.usedLength(); at += 2) {
            sums.magnitude += Math.abs(weight)
                    * (Math.abs(v[at]) + Math.abs(v[at + 1]))
                    * (Math.abs(y[at]) + Math.abs(y[at + 1]));
        }
        gather(sides.ket, counts, weight, ket);
        if (pure) {
            return;
        }
        for (int i : box.active) {
            permanents.lower(i, v, loweredKets[i]);
        }
        for (int j : box.active) {
            if (!sides.hermitian) {
                permanents.lower(j, u, lowered);
            }
            permanents.applyToConjugate(sides.hermitian ? loweredKets[j] : lowered, y);
            for (int i : box.active) {
                addDot(weight, loweredKets[i], y, sums.mixed, 2 * (i * modes + j));
            }
        }
    }

    private void spread(PhotonSplitting signal, PhotonSplitting counts, HafnianTable table, double[] vector) {
        Arrays.fill(byCell, 0);
        signal.spread(counts, table.amplitudes, byCell);
        for (int at = 0; at < permanents.length(); at++) {
            vector[2 * at] = byCell[2 * box.graded[at]];
            vector[2 * at + 1] = byCell[2 * box.graded[at] + 1];
        }
    }

    private void gather(PhotonSplitting signal, PhotonSplitting counts, double weight, HafnianTable table) {
        Arrays.fill(byCell, 0);
        for (int at = 0; at < permanents.usedLength() / 2; at++) {
            byCell[2 * box.graded[at]] = y[2 * at];
            byCell[2 * box.graded[at] + 1] = y[2 * at + 1];
        }
        signal.gather(counts, weight, byCell, table.weights);
    }

    private void addDot(double weight, double[] left, double[] right, double[] sum, int at) {
        double re = 0;
        double im = 0;
        for (int k = 0; k < permanents.usedLength(); k += 2) {
            re += left[k] * right[k] - left[k + 1] * right[k + 1];
            im += left[k] * right[k + 1] + left[k + 1] * right[k];
        }
        sum[at] += weight * re;
        sum[at + 1] += weight * im;
    }
}
