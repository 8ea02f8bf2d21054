package org.herald.benchmarks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.herald.api.design.DesignRequest;
import org.herald.api.optics.FockState;
import org.herald.api.solver.Coefficient;
import org.herald.api.solver.Equations;
import org.herald.api.solver.Monomial;
import org.herald.api.solver.Polynomial;

/** The balanced 12-photon design, as a request for Herald and as the polynomial systems that PHCpack needs for it. */
final class TwelvePhotons {
    static final String REQUEST_TEXT =
            "target:\n  fock: {0: 1, 2: 1, 4: 1, 6: 1, 8: 1, 10: 1, 12: 1}\nheraldingModes: 3\n";
    static final int ROOTS = 3660;
    static final List<List<Integer>> PATTERNS = List.of(
            List.of(4, 4, 4), List.of(5, 4, 3), List.of(5, 5, 2), List.of(6, 3, 3), List.of(6, 4, 2), List.of(7, 3, 2));

    private static final int PHOTONS = 12;

    private TwelvePhotons() {}

    static DesignRequest request() {
        double[] amplitudes =
                IntStream.rangeClosed(0, PHOTONS).mapToDouble(k -> 1 - k % 2).toArray();
        return DesignRequest.builder(FockState.of(amplitudes)).heraldingModes(3).build();
    }

    /** d_k(C) = √(N!/k!) for each even k below N. */
    static Equations equations(List<Integer> pattern) {
        Polynomial atOne = heralded(pattern, new HashMap<>());
        List<Polynomial> equations = new ArrayList<>();
        double factorials = 1;
        for (int k = PHOTONS - 2; k >= 0; k -= 2) {
            factorials *= (k + 1) * (k + 2);
            Map<Monomial, Coefficient> terms = new HashMap<>(atOne.terms());
            int degree = (PHOTONS - k) / 2;
            terms.keySet().removeIf(monomial -> monomial.degree() != degree);
            equations.add(Polynomial.of(terms).minus(Math.sqrt(factorials)));
        }
        return Equations.of(equations.toArray(Polynomial[]::new));
    }

    /** Σ_k d_k by the Hermite recurrence; each d_k is the part of one degree. */
    private static Polynomial heralded(List<Integer> counts, Map<List<Integer>, Polynomial> known) {
        int i = IntStream.range(0, counts.size())
                .filter(j -> counts.get(j) > 0)
                .findFirst()
                .orElse(-1);
        Polynomial sum = i < 0 ? Polynomial.ONE : known.get(counts);
        if (sum == null) {
            List<Integer> rest = oneFewer(counts, i);
            sum = heralded(rest, known);
            for (int j = i; j < rest.size(); j++) {
                if (rest.get(j) > 0) {
                    sum = sum.plus(heralded(oneFewer(rest, j), known)
                            .times(Polynomial.variable("c" + i + j).times(rest.get(j))));
                }
            }
            known.put(counts, sum);
        }
        return sum;
    }

    private static List<Integer> oneFewer(List<Integer> counts, int detector) {
        List<Integer> fewer = new ArrayList<>(counts);
        fewer.set(detector, counts.get(detector) - 1);
        return fewer;
    }
}
