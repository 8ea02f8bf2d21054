package org.herald.api.design;

import java.util.Objects;
import org.herald.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * What a design is optimised for, beyond the likeliest single pattern without loss. With a floor on the quality, the
 * probability is maximised; with {@code minProbability} alone, the quality. Make one with {@link #builder}.
 */
public final class Objective {
    /** The likeliest single pattern, without loss. */
    public static final Objective LOSSLESS = builder().build();

    private final boolean optimiseUnderLoss;
    private final @Nullable Double floor;
    private final @Nullable Double minProbability;
    private final boolean severalPatterns;
    private final boolean upToRotation;

    private Objective(Builder parts) {
        optimiseUnderLoss = parts.optimiseUnderLoss;
        floor = parts.floor;
        minProbability = parts.minProbability;
        severalPatterns = parts.severalPatterns;
        upToRotation = parts.upToRotation;
        if (floor != null && !Double.isFinite(floor)) {
            throw new InvalidInputException("a floor must be a finite number; got " + floor);
        }
        if (minProbability != null && !(minProbability > 0 && minProbability < 1)) {
            throw new InvalidInputException(
                    "minProbability must lie between 0 and 1 (1% is 0.01); got " + minProbability);
        }
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Whether the probability and the quality that count are those with the loss and the detectors. */
    public boolean optimiseUnderLoss() {
        return optimiseUnderLoss;
    }

    /** The worst allowed value of a {@link Goal.Figure}. A state's floor is the request's {@code minFidelity}. */
    public @Nullable Double floor() {
        return floor;
    }

    /** The least probability of all accepted patterns together. */
    public @Nullable Double minProbability() {
        return minProbability;
    }

    /** Whether more than one pattern may be accepted. The worst of them sets the quality. */
    public boolean severalPatterns() {
        return severalPatterns;
    }

    /** Whether each accepted pattern may herald the target turned in phase space, by an angle of its own. */
    public boolean upToRotation() {
        return upToRotation;
    }

    public Builder toBuilder() {
        return builder()
                .optimiseUnderLoss(optimiseUnderLoss)
                .floor(floor)
                .minProbability(minProbability)
                .severalPatterns(severalPatterns)
                .upToRotation(upToRotation);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Objective that
                && optimiseUnderLoss == that.optimiseUnderLoss
                && Objects.equals(floor, that.floor)
                && Objects.equals(minProbability, that.minProbability)
                && severalPatterns == that.severalPatterns
                && upToRotation == that.upToRotation;
    }

    @Override
    public int hashCode() {
        return Objects.hash(optimiseUnderLoss, floor, minProbability, severalPatterns, upToRotation);
    }

    @Override
    public String toString() {
        return "Objective[optimiseUnderLoss=" + optimiseUnderLoss + ", floor=" + floor + ", minProbability="
                + minProbability + ", severalPatterns=" + severalPatterns + ", upToRotation=" + upToRotation + "]";
    }

    /** Collects what differs from {@link #LOSSLESS}; {@link #build} checks it. */
    public static final class Builder {
        private boolean optimiseUnderLoss;
        private @Nullable Double floor;
        private @Nullable Double minProbability;
        private boolean severalPatterns;
        private boolean upToRotation;

        private Builder() {}

        public Builder optimiseUnderLoss(boolean value) {
            optimiseUnderLoss = value;
            return this;
        }

        public Builder floor(@Nullable Double value) {
            floor = value;
            return this;
        }

        public Builder minProbability(@Nullable Double value) {
            minProbability = value;
            return this;
        }

        public Builder severalPatterns(boolean value) {
            severalPatterns = value;
            return this;
        }

        public Builder upToRotation(boolean value) {
            upToRotation = value;
            return this;
        }

        public Objective build() {
            return new Objective(this);
        }
    }
}
