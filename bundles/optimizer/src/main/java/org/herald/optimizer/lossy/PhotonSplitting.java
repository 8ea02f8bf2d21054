package org.herald.optimizer.lossy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.herald.api.Complex;
import org.herald.api.optics.Occupation;

/**
 * The ways in which the photons k of a polynomial's terms divide into s, which pair with the other side through the
 * permanent, and k − s, which pair among themselves through the hafnian. Each has the weight c_k √C(k, s). Immutable.
 */
final class PhotonSplitting {
    /** The cells of s. */
    final int[] across;
    /** The cells of k − s. */
    final int[] within;

    final double[] re;
    final double[] im;

    /**
     * @param firstMode the box's mode that the polynomial's first one is
     * @param pure whether no photon pairs with the other side
     */
    PhotonSplitting(CountBox box, int firstMode, Map<List<Integer>, Complex> polynomial, boolean pure) {
        int count = polynomial.keySet().stream()
                .mapToInt(photons -> pure ? 1 : photons.stream().reduce(1, (ways, k) -> ways * (k + 1)))
                .sum();
        across = new int[count];
        within = new int[count];
        re = new double[count];
        im = new double[count];
        int end = 0;
        for (Map.Entry<List<Integer>, Complex> term : polynomial.entrySet()) {
            int start = end++;
            re[start] = term.getValue().re();
            im[start] = term.getValue().im();
            for (int mode = 0; mode < term.getKey().size(); mode++) {
                end = split(start, end, term.getKey().get(mode), box.strides[firstMode + mode], pure);
            }
        }
    }

    /** For the signal modes, in an order that does not depend on the map's. */
    static PhotonSplitting ofSignal(CountBox box, Map<Occupation, Complex> polynomial, boolean pure) {
        Map<List<Integer>, Complex> terms = new LinkedHashMap<>();
        new TreeMap<>(polynomial).forEach((powers, value) -> terms.put(powers.photons(), value));
        return new PhotonSplitting(box, 0, terms, pure);
    }

    /** For the detectors, which are the box's last modes. */
    static PhotonSplitting ofCounts(CountBox box, List<Integer> counts, boolean pure) {
        return new PhotonSplitting(
                box, box.limits.length - counts.size(), Map.of(new ArrayList<>(counts), Complex.ONE), pure);
    }

    private int split(int start, int end, int photons, int stride, boolean pure) {
        int next = end;
        for (int at = start; at < end; at++) {
            within[at] += photons * stride;
            double root = 1;
            for (int paired = 1; paired <= photons && !pure; paired++, next++) {
                root *= Math.sqrt((photons - paired + 1.0) / paired);
                across[next] = across[at] + paired * stride;
                within[next] = within[at] - paired * stride;
                re[next] = root * re[at];
                im[next] = root * im[at];
            }
        }
        return next;
    }

    /** v_s = Σ weight · h_{k−s}, over this splitting of the signal and another of the detectors, by cell. */
    void spread(PhotonSplitting counts, double[] h, double[] vector) {
        for (int at = 0; at < across.length; at++) {
            for (int other = 0; other < counts.across.length; other++) {
                int from = 2 * (within[at] + counts.within[other]);
                int to = 2 * (across[at] + counts.across[other]);
                vector[to] += counts.re[other] * (re[at] * h[from] - im[at] * h[from + 1]);
                vector[to + 1] += counts.re[other] * (re[at] * h[from + 1] + im[at] * h[from]);
            }
        }
    }

    /** The transpose of {@link #spread}: adds what Σ_s factor · y_s v_s makes of each h_k. */
    void gather(PhotonSplitting counts, double factor, double[] y, double[] weights) {
        for (int at = 0; at < across.length; at++) {
            for (int other = 0; other < counts.across.length; other++) {
                int to = 2 * (within[at] + counts.within[other]);
                int from = 2 * (across[at] + counts.across[other]);
                double scale = factor * counts.re[other];
                weights[to] += scale * (re[at] * y[from] - im[at] * y[from + 1]);
                weights[to + 1] += scale * (re[at] * y[from + 1] + im[at] * y[from]);
            }
        }
    }
}
