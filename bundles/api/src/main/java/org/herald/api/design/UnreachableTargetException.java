package org.herald.api.design;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** No set-up was found for a valid request. The message says why, and what to relax. */
public class UnreachableTargetException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient List<PatternReport> patterns;
    private final @Nullable Double bestFidelity;

    public UnreachableTargetException(String message, List<PatternReport> patterns, @Nullable Double bestFidelity) {
        super(message);
        this.patterns = List.copyOf(patterns);
        this.bestFidelity = bestFidelity;
    }

    /** Why each pattern failed. */
    public List<PatternReport> patterns() {
        return patterns;
    }

    /** The highest fidelity found, when a floor was out of reach. */
    public OptionalDouble bestFidelity() {
        return bestFidelity == null ? OptionalDouble.empty() : OptionalDouble.of(bestFidelity);
    }
}
