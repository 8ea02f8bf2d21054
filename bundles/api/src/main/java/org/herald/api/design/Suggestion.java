package org.herald.api.design;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A small change to a request, and what a set-up that was found for the changed request delivers without loss. A null
 * component stays as it is.
 *
 * @param probability a lower bound: designing the changed request in full may find more
 * @param squeezingDb that set-up's strongest squeezer
 */
public record Suggestion(
        @Nullable Integer heraldingModes,
        @Nullable Double minFidelity,
        @Nullable Double maxSqueezingDb,
        double probability,
        double squeezingDb) {

    /** The changed request. */
    public DesignRequest applyTo(DesignRequest request) {
        return request.toBuilder()
                .heraldingModes(heraldingModes == null ? request.heraldingModes() : heraldingModes)
                .minFidelity(minFidelity == null ? request.minFidelity() : minFidelity)
                .maxSqueezingDb(maxSqueezingDb == null ? request.maxSqueezingDb() : maxSqueezingDb)
                .build();
    }

    /** The change as a request file would have it, such as {@code minFidelity: 0.9999}. */
    public String change() {
        List<String> keys = new ArrayList<>();
        add(keys, "heraldingModes", heraldingModes);
        add(keys, "minFidelity", minFidelity);
        add(keys, "maxSqueezingDb", maxSqueezingDb);
        return String.join(", ", keys);
    }

    private static void add(List<String> keys, String key, @Nullable Number value) {
        if (value != null) {
            keys.add(key + ": "
                    + BigDecimal.valueOf(value.doubleValue())
                            .stripTrailingZeros()
                            .toPlainString());
        }
    }
}
