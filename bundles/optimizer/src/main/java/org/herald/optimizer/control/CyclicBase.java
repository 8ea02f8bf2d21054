package org.herald.optimizer.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.herald.api.Complex;

/**
 * The moments at which start roots are kept: all zero but the last, m_n, which is real. Multiplying C by
 * λ multiplies m_e by λ^e, so there the n-th roots of unity map roots to roots, and so does conjugation.
 *
 * @param order n, the number of variables
 */
record CyclicBase(int order) {
    /** |m_n|^(1/n). A target's is 1 at most, and paths to it are shortest from about here. */
    static final double SIZE = 1.3;

    List<Complex> moments() {
        List<Complex> moments = new ArrayList<>(Collections.nCopies(order, Complex.ZERO));
        moments.set(order - 1, Complex.of(StrictMath.pow(SIZE, order)));
        return moments;
    }

    /** exp(i · angle), the same on every platform. */
    static Complex phase(double angle) {
        return new Complex(StrictMath.cos(angle), StrictMath.sin(angle));
    }

    static List<Complex> turned(List<Complex> point, double angle) {
        return point.stream().map(phase(angle)::times).toList();
    }
}
