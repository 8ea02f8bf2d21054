package org.herald.optimizer.lossy;

import java.util.List;
import java.util.Map;
import org.herald.api.Complex;
import org.herald.api.optics.Occupation;

/**
 * An operator on the signal modes: D(α) with the two polynomials Σ ket_k a^k/√k! and (Σ bra_k a^k/√k!)† put into its
 * normal order. Where its {@link Expectations} project, the vacuum's projector stands in the place of D(α).
 */
record Observable(Map<Occupation, Complex> ket, Map<Occupation, Complex> bra, Complex displacement) {
    static Observable identity(int signals) {
        Map<Occupation, Complex> one = Map.of(Occupation.of(new int[signals]), Complex.ONE);
        return new Observable(one, one, Complex.ZERO);
    }

    /** D(α) on a single signal mode. */
    static Observable displacement(Complex alpha) {
        Observable one = identity(1);
        return new Observable(one.ket, one.bra, alpha);
    }

    /** a†^raised a^lowered on a single signal mode. */
    static Observable moment(int raised, int lowered) {
        return new Observable(power(lowered), power(raised), Complex.ZERO);
    }

    private static Map<Occupation, Complex> power(int exponent) {
        double factorial = 1;
        for (int k = 2; k <= exponent; k++) {
            factorial *= k;
        }
        return Map.of(Occupation.of(exponent), Complex.of(Math.sqrt(factorial)));
    }

    boolean isHermitian() {
        return displacement.isZero() && ket.equals(bra);
    }

    /** The highest power of each signal mode's field in any of the observables. */
    static int[] limits(List<Observable> observables, int signals) {
        int[] limits = new int[signals];
        for (Observable observable : observables) {
            for (Map<Occupation, Complex> side : List.of(observable.ket, observable.bra)) {
                for (Occupation powers : side.keySet()) {
                    for (int mode = 0; mode < signals; mode++) {
                        limits[mode] = Math.max(limits[mode], powers.photons().get(mode));
                    }
                }
            }
        }
        return limits;
    }
}
