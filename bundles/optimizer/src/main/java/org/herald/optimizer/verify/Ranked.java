package org.herald.optimizer.verify;

import java.util.Comparator;
import java.util.List;
import org.herald.api.design.Candidate;
import org.herald.api.optics.FockState;
import org.herald.optimizer.problem.Evidence;

/**
 * The candidates that the user will see, the chosen one first.
 *
 * @param target the state that they herald
 * @param evidence what is established about the first
 */
public record Ranked(FockState target, List<Candidate> candidates, Evidence evidence) {
    public Ranked {
        candidates = List.copyOf(candidates);
    }

    /** By the fidelities under loss. Only the likeliest candidate can be the global optimum, since only the top few were compared. */
    Ranked byFidelityUnderLoss(List<Candidate> simulated) {
        List<Candidate> sorted = simulated.stream()
                .sorted(Comparator.comparingLong(Ranked::roundedFidelity).reversed())
                .toList();
        boolean likeliest = sorted.get(0).probability() == candidates.get(0).probability();
        return new Ranked(
                target, sorted, likeliest ? evidence : Evidence.unproven("chosen for its fidelity under loss"));
    }

    /** Rounded, so that mirror images keep their order. */
    private static long roundedFidelity(Candidate candidate) {
        return candidate.withLoss() == null
                ? 0
                : Math.round(candidate.withLoss().fidelity() * 1e10);
    }
}
