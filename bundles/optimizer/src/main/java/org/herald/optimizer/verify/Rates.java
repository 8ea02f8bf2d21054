package org.herald.optimizer.verify;

import java.util.OptionalDouble;
import org.herald.api.design.DesignRequest;
import org.jspecify.annotations.Nullable;

/** What a success probability means for a source that fires again and again. */
public final class Rates {
    private Rates() {}

    /** Null unless the request gives a repetition rate and the probability is known. */
    public static @Nullable Double statesPerSecond(DesignRequest request, OptionalDouble probability) {
        Double rate = request.repetitionRateHz();
        return rate == null || probability.isEmpty() ? null : rate * probability.getAsDouble();
    }

    /** The least M with 1 − (1 − p)^M at or above the request's wanted probability; null unless both are known. */
    public static @Nullable Long sources(DesignRequest request, OptionalDouble probability) {
        Double wanted = request.wantedProbability();
        if (wanted == null || probability.isEmpty()) {
            return null;
        }
        double each = probability.getAsDouble();
        return each >= wanted ? 1 : (long) Math.ceil(Math.log1p(-wanted) / Math.log1p(-each) * (1 - 1e-14));
    }
}
