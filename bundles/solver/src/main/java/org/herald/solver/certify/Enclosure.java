package org.herald.solver.certify;

import org.herald.api.solver.Certificate;
import org.herald.solver.program.IntervalEvaluator;

/** A product of discs that is proven to hold exactly one root, which is simple. */
public record Enclosure(double[] centre, double[] radii, Certificate.Reality reality) {
    /** Whether the two are proven to share no point. */
    public boolean isApartFrom(Enclosure other) {
        for (int k = 0; k < centre.length; k++) {
            if (Math.abs(centre[k] - other.centre[k])
                    > (radii[k / 2] + other.radii[k / 2]) * IntervalEvaluator.UPWARDS) {
                return true;
            }
        }
        return false;
    }
}
