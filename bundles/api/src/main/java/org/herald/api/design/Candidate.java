package org.herald.api.design;

import java.util.List;
import java.util.stream.IntStream;
import org.herald.api.Complex;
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
 * @param beta the control vector β, one entry for each mode of B; empty without displacements
 */
public record Candidate(
        DetectionPattern pattern,
        double probability,
        double fidelity,
        List<Double> damping,
        ComplexMatrix b,
        @Nullable Performance withLoss,
        List<Complex> beta) {
    public Candidate {
        damping = List.copyOf(damping);
        if (damping.size() != pattern.detectors() || b.size() <= damping.size()) {
            throw new InvalidInputException("pattern " + pattern + " does not fit " + damping.size()
                    + " damping values and a B of " + b.size() + " modes");
        }
        beta = Goal.Control.checkedBeta(beta, b);
    }

    /** A candidate without displacements. */
    public Candidate(
            DetectionPattern pattern,
            double probability,
            double fidelity,
            List<Double> damping,
            ComplexMatrix b,
            @Nullable Performance withLoss) {
        this(pattern, probability, fidelity, damping, b, withLoss, List.of());
    }

    public Candidate withProbability(double value) {
        return new Candidate(pattern, value, fidelity, damping, b, withLoss, beta);
    }

    public Candidate underLoss(@Nullable Performance value) {
        return new Candidate(pattern, probability, fidelity, damping, b, value, beta);
    }

    /** The Gaussian state's matrix, ΛBΛ. */
    public ComplexMatrix a() {
        return b.scaled(lambda());
    }

    /** The vector Λβ of the Gaussian state exp(½ a†ᵀ A a† + (Λβ)ᵀ a†)|0⟩; empty without displacements. */
    public List<Complex> linearTerm() {
        double[] lambda = lambda();
        return IntStream.range(0, beta.size())
                .mapToObj(mode -> beta.get(mode).times(lambda[mode]))
                .toList();
    }

    private double[] lambda() {
        int signals = b.size() - damping.size();
        return IntStream.range(0, b.size())
                .mapToDouble(mode -> mode < signals ? 1 : Math.sqrt(damping.get(mode - signals)))
                .toArray();
    }
}
