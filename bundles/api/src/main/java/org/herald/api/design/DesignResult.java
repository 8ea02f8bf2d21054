package org.herald.api.design;

import java.util.List;
import org.herald.api.optics.FockState;

/**
 * The answer to a request.
 *
 * @param target the state that fidelities refer to: the one asked for, the one that a given B heralds, or for a named
 *     state its closest squeezed superposition (without a floor) or its Fock expansion (with one)
 * @param patterns one row for each pattern considered
 * @param candidates the best few, in falling order of the request's ranking
 */
public record DesignResult(
        DesignRequest request,
        FockState target,
        Design best,
        List<PatternReport> patterns,
        List<Candidate> candidates,
        Coverage coverage) {
    public DesignResult {
        patterns = List.copyOf(patterns);
        candidates = List.copyOf(candidates);
    }
}
