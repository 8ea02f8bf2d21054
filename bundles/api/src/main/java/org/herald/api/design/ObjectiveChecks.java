package org.herald.api.design;

import java.util.List;
import org.herald.api.InvalidInputException;
import org.herald.api.optics.DetectionPattern;
import org.jspecify.annotations.Nullable;

/** Refuses an objective that does not fit its request. Each message starts with the key at fault. */
final class ObjectiveChecks {
    private ObjectiveChecks() {}

    static void requireFits(
            Objective objective,
            Goal goal,
            @Nullable Double minFidelity,
            List<DetectionPattern> patterns,
            boolean hasImperfections) {
        if (objective.optimiseUnderLoss() && !hasImperfections) {
            throw new InvalidInputException(
                    "optimiseUnderLoss needs loss, detector, or a hardware profile to take them from");
        }
        if (goal instanceof Goal.Figure judged) {
            if (minFidelity != null) {
                throw new InvalidInputException("minFidelity needs a target state; this target is judged by its "
                        + judged.figure().label() + ", and its floor is "
                        + judged.figure().floorKey());
            }
            Double floor = objective.floor();
            if (floor != null && !judged.figure().higherIsBetter() && !(floor > 0)) {
                throw new InvalidInputException(judged.figure().floorKey() + " must be above 0; got " + floor);
            }
        } else if (objective.floor() != null) {
            throw new InvalidInputException("the floor for a target state is minFidelity");
        }
        if (goal instanceof Goal.Control && !objective.equals(Objective.LOSSLESS)) {
            throw new InvalidInputException("control fixes the state and its pattern, so it takes none of"
                    + " optimiseUnderLoss, minProbability, severalPatterns and upToRotation; give a target instead");
        }
        for (DetectionPattern pattern : patterns) {
            if (pattern.counts().contains(0) && !objective.severalPatterns() && !objective.optimiseUnderLoss()) {
                throw new InvalidInputException("patterns: in " + pattern + ", each detector must count at least 1"
                        + " photon; leave out a detector that counts none, or set severalPatterns");
            }
        }
    }
}
