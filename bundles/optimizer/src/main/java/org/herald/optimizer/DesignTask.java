package org.herald.optimizer;

import java.util.List;
import org.herald.api.design.Candidate;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.RunOptions;
import org.herald.optimizer.tracking.RootCache;

/**
 * One design to make.
 *
 * @param hints designs for a neighbouring request, which searches start from
 * @param firstDesignSuffices whether it is only to be shown that the request has a design
 */
record DesignTask(
        DesignRequest request,
        RunOptions options,
        List<Candidate> hints,
        RootCache cache,
        boolean firstDesignSuffices) {
    static DesignTask of(DesignRequest request, RunOptions options) {
        return new DesignTask(request, options, List.of(), RootCache.NONE, false);
    }

    DesignTask untilFirstDesign() {
        return new DesignTask(request, options, hints, cache, true);
    }
}
