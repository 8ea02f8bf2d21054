package org.herald.api.solver;

import java.util.List;
import org.herald.api.Complex;

/**
 * An isolated root.
 *
 * @param residual the size of F(x), relative to the size of F's terms
 * @param condition an estimate of the scaled Jacobian's condition number
 * @param multiplicity the number of the call's paths that end here
 * @param real whether the imaginary parts vanish within the root's accuracy
 */
public record Solution(List<Complex> x, double residual, double condition, int multiplicity, boolean real) {
    public Solution {
        x = List.copyOf(x);
    }
}
