package org.herald.optimizer.goal;

import java.util.ArrayList;
import java.util.List;

/**
 * A wave function made of equally wide real Gaussians, mirrored about x = 0 with a sign (ħ = 1). Cat and GKP states both
 * have this form, and squeezing only rescales it.
 *
 * @param peaks those at x ≥ 0
 * @param width σ in exp(−(x − centre)²/(2σ²))
 */
record GaussianComb(List<Peak> peaks, double width, boolean odd) {
    /** Peaks under this share of the central one change no amplitude in double precision. */
    private static final double NEGLIGIBLE = 1e-18;

    record Peak(double centre, double weight) {}

    static GaussianComb cat(double amplitude, boolean odd) {
        return new GaussianComb(List.of(new Peak(Math.sqrt(2) * amplitude, 1)), 1, odd);
    }

    static GaussianComb gkp(int logical, double decibels) {
        return grid(logical, Math.sqrt(Math.PI), decibels);
    }

    static GaussianComb qunaught(double decibels) {
        return grid(0, Math.sqrt(Math.PI / 2), decibels);
    }

    /** Peaks at every second multiple of a step, from the first one on. */
    private static GaussianComb grid(int first, double step, double decibels) {
        double variance = Math.pow(10, -decibels / 10);
        List<Peak> peaks = new ArrayList<>();
        for (int site = first; ; site += 2) {
            double centre = site * step;
            double weight = Math.exp(-variance * centre * centre / 2);
            if (weight < NEGLIGIBLE) {
                return new GaussianComb(peaks, Math.sqrt(variance), false);
            }
            peaks.add(new Peak(centre, site == 0 ? weight / 2 : weight));
        }
    }

    /** The Fock amplitudes up to a photon number of S(−r) applied to the state, with a norm that does not depend on r. */
    double[] amplitudes(double r, int photons) {
        double sigma = width * Math.exp(-r);
        double spread = 1 + sigma * sigma;
        double[] amplitudes = new double[photons + 1];
        for (Peak peak : peaks) {
            double centre = peak.centre() * Math.exp(-r);
            double previous = 0;
            double current = peak.weight() * Math.sqrt(2 * sigma / spread) * Math.exp(-centre * centre / (2 * spread));
            for (int k = 0; k <= photons; k++) {
                amplitudes[k] += (k % 2 == 1) == odd ? current : 0;
                double next = (Math.sqrt(2) * centre * current + (spread - 2) * Math.sqrt(k) * previous)
                        / (spread * Math.sqrt(k + 1.0));
                previous = current;
                current = next;
            }
        }
        return amplitudes;
    }
}
