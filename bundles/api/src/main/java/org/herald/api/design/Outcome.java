package org.herald.api.design;

import java.util.Objects;
import org.herald.api.InvalidInputException;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.Performance;
import org.jspecify.annotations.Nullable;

/**
 * What a set-up heralds on one reading of its detectors.
 *
 * @param rotation θ in radians, in [0, 2π): the pattern heralds exp(iθ a†a)|target⟩, on every signal mode alike, so a
 *     phase shift of −θ corrects it. The figures are those after that correction
 * @param lossless the figures without loss, for perfect counters
 * @param withLoss the figures with the loss and the detectors, where either was given
 */
public record Outcome(
        DetectionPattern pattern,
        double rotation,
        Performance lossless,
        @Nullable Performance withLoss) {
    public Outcome {
        if (!(rotation >= 0 && rotation < 2 * Math.PI)) {
            throw new InvalidInputException("a rotation must lie in [0, 2 pi); got " + rotation);
        }
        rotation += 0.0;
    }

    /** A candidate's own pattern, without a rotation. */
    public static Outcome of(Candidate candidate) {
        return new Outcome(
                candidate.pattern(),
                0,
                new Performance(candidate.probability(), candidate.fidelity()),
                candidate.withLoss());
    }

    /** The figures that the lab will see. */
    public Performance delivered() {
        return Objects.requireNonNullElse(withLoss, lossless);
    }

    /** The φ in [0, 2π) of the phase shift exp(iφ a†a) on the signal that undoes the rotation. */
    public double correction() {
        return (2 * Math.PI - rotation) % (2 * Math.PI);
    }
}
