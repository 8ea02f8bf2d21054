package org.herald.optimizer.control;

import java.util.List;
import org.herald.api.optics.DetectionPattern;

/**
 * The moments m_e(C) = d_{N−2e}(C) / d_{N−2e}(all ones) of a pattern, for chosen e, and their Jacobian. With
 * displacements they are m_e(C, β) = d_{N−e}(C, β) / binomial(N, e). Since m_e is homogeneous in the variables' weights,
 * Euler's identity gives the values from the Jacobian. Immutable; callers own the tables.
 */
interface MomentPolynomials {
    /**
     * Monomials are a third quicker on three detectors, and the recurrence is four times quicker on four.
     *
     * @param degrees the wanted e, rising
     */
    static MomentPolynomials of(DetectionPattern pattern, ControlVariables unknowns, List<Integer> degrees) {
        return pattern.detectors() <= 3 && !unknowns.isDisplaced()
                ? new MomentMonomials(pattern, unknowns, degrees)
                : new MomentRecurrence(pattern, unknowns, degrees);
    }

    double[] newTable();

    /** Overwrites the Jacobian, row by row. */
    void differentiate(double[] x, double[] table, double[] jacobian);
}
