package org.herald.optimizer.control;

import java.util.Comparator;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.herald.api.Complex;

/** Fingerprints, of which no two are within {@link RootFingerprint#TOLERANCE}. Not thread-safe. */
public final class FingerprintSet {
    static final Comparator<Complex> ORDER =
            Comparator.comparingDouble(Complex::re).thenComparingDouble(Complex::im);

    private final NavigableSet<Complex> known = new TreeSet<>(ORDER);

    /** Returns whether it was new. */
    public boolean add(Complex fingerprint) {
        Complex reach = new Complex(RootFingerprint.TOLERANCE, 0);
        for (Complex near : known.subSet(fingerprint.minus(reach), fingerprint.plus(reach))) {
            if (near.minus(fingerprint).abs() < RootFingerprint.TOLERANCE) {
                return false;
            }
        }
        return known.add(fingerprint);
    }
}
