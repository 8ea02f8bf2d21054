package org.herald.optimizer;

import java.util.List;
import org.herald.api.design.Candidate;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.RunOptions;
import org.herald.optimizer.tracking.RootMemory;

/**
 * One design to make.
 *
 * @param pinned whether the strongest squeezer must be at the request's limit
 * @param hints designs for a neighbouring request, which searches start from
 */
record Job(DesignRequest request, RunOptions options, boolean pinned, List<Candidate> hints, RootMemory memory) {
    static Job of(DesignRequest request, RunOptions options) {
        return new Job(request, options, false, List.of(), RootMemory.NONE);
    }
}
