package org.herald.api.solver;

import java.util.List;
import org.herald.api.Complex;

/**
 * A proof that exactly one root lies in a product of discs, and that it is simple. The certificates of one call have
 * disjoint discs, so their roots are distinct.
 *
 * @param point the position, in the list that was given, of the point that approximates this root
 * @param radii for each coordinate, a bound on the root's distance from the centre
 */
public record Certificate(int point, List<Complex> centre, List<Double> radii, Reality reality) {
    /** What is proven about the root's imaginary parts. */
    public enum Reality {
        /** All are exactly zero. This can be proven only where the equations are real. */
        REAL,
        /** At least one is not zero. */
        NOT_REAL,
        UNDECIDED
    }

    public Certificate {
        centre = List.copyOf(centre);
        radii = List.copyOf(radii);
    }
}
