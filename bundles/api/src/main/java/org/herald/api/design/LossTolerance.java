package org.herald.api.design;

import java.util.List;

/** How much loss a request's quality floor and {@code minProbability} can bear together, for each site. */
public record LossTolerance(DesignRequest request, List<LossLimit> limits) {
    public LossTolerance {
        limits = List.copyOf(limits);
    }
}
