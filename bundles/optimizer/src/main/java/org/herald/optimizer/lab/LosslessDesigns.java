package org.herald.optimizer.lab;

import java.util.List;
import org.herald.api.design.Candidate;
import org.herald.api.design.DesignRequest;

/** The rest of the optimizer, as a source of starting points. */
@FunctionalInterface
public interface LosslessDesigns {
    /**
     * The best candidates of a request without loss or objective, unconfirmed and without notices.
     *
     * @return none if the target is out of reach, or the request is refused
     */
    List<Candidate> candidates(DesignRequest request, int top) throws InterruptedException;
}
