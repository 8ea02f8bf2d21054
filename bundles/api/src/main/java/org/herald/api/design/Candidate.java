package org.herald.api.design;

import java.util.List;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.Performance;
import org.jspecify.annotations.Nullable;

/**
 * One way to herald the target, at its best damping.
 *
 * @param fidelity to the result's target, without loss
 * @param damping X_j = Λ_jj², one for each detector
 * @param b the control matrix, with A = ΛBΛ
 * @param withLoss present where it was simulated: for the best design, and for all when ranking by fidelity
 */
public record Candidate(
        DetectionPattern pattern,
        double probability,
        double fidelity,
        List<Double> damping,
        ComplexMatrix b,
        @Nullable Performance withLoss) {
    public Candidate {
        damping = List.copyOf(damping);
        if (damping.size() != pattern.detectors() || b.size() <= damping.size()) {
            throw new InvalidInputException("pattern " + pattern + " does not fit " + damping.size()
                    + " damping values and a B of " + b.size() + " modes");
        }
    }

    /** The Gaussian state's matrix, ΛBΛ. */
    public ComplexMatrix a() {
        return ComplexMatrix.of(b.size(), (row, column) -> b.get(row, column).times(lambda(row) * lambda(column)));
    }

    private double lambda(int mode) {
        int detector = mode - (b.size() - damping.size());
        return detector < 0 ? 1 : Math.sqrt(damping.get(detector));
    }
}
