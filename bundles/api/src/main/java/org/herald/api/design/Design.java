package org.herald.api.design;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.herald.api.InvalidInputException;
import org.herald.api.optics.Performance;
import org.herald.api.optics.Setup;
import org.jspecify.annotations.Nullable;

/**
 * The chosen candidate and its hardware, which the simulator has confirmed.
 *
 * @param idealFidelity for a named target without a floor, the fidelity of the result's target to the ideal state
 * @param statesPerSecond given a repetition rate; under the loss if there is any, and absent if that was too large to
 *     simulate
 * @param multiplexedSources given a wanted probability, the sources that reach it together; under the loss too
 * @param idealFidelityWithLoss beside {@code idealFidelity}, the fidelity to the ideal state of what is heralded under
 *     the loss
 * @param outcomes the accepted patterns, the likeliest first, which is the candidate's. The rate and the sources are
 *     those of all together
 */
public record Design(
        Candidate candidate,
        Optimality optimality,
        Setup setup,
        @Nullable Double idealFidelity,
        @Nullable Double statesPerSecond,
        @Nullable Long multiplexedSources,
        @Nullable Double idealFidelityWithLoss,
        List<Outcome> outcomes) {
    public Design {
        outcomes = List.copyOf(outcomes);
        if (outcomes.isEmpty() || !outcomes.get(0).pattern().equals(candidate.pattern())) {
            throw new InvalidInputException("a design's first outcome must be its pattern " + candidate.pattern());
        }
        if (outcomes.stream()
                        .anyMatch(each -> each.pattern().detectors()
                                != candidate.pattern().detectors())
                || outcomes.stream().map(Outcome::pattern).distinct().count() < outcomes.size()) {
            throw new InvalidInputException("a design's outcomes must be different patterns on the same detectors");
        }
    }

    /** A design that accepts the candidate's pattern alone, as it comes. */
    public Design(
            Candidate candidate,
            Optimality optimality,
            Setup setup,
            @Nullable Double idealFidelity,
            @Nullable Double statesPerSecond,
            @Nullable Long multiplexedSources,
            @Nullable Double idealFidelityWithLoss) {
        this(
                candidate,
                optimality,
                setup,
                idealFidelity,
                statesPerSecond,
                multiplexedSources,
                idealFidelityWithLoss,
                List.of(Outcome.of(candidate)));
    }

    public Design(
            Candidate candidate,
            Optimality optimality,
            Setup setup,
            @Nullable Double idealFidelity,
            @Nullable Double statesPerSecond,
            @Nullable Long multiplexedSources) {
        this(candidate, optimality, setup, idealFidelity, statesPerSecond, multiplexedSources, null);
    }

    /** Of all accepted patterns together, without loss. */
    public double totalProbability() {
        return outcomes.stream()
                .mapToDouble(each -> each.lossless().probability())
                .sum();
    }

    /** Of all accepted patterns together, with the loss and the detectors if there are figures for them. */
    public double deliveredProbability() {
        return outcomes.stream()
                .mapToDouble(each -> each.delivered().probability())
                .sum();
    }

    /** Without loss, to the state that the request names: the ideal one, where the result's target stands in for it. */
    public double namedFidelity() {
        return Objects.requireNonNullElse(idealFidelity, candidate.fidelity());
    }

    /** The same under the loss; empty without one, and in a result of release 1.0 whose target is a stand-in. */
    public OptionalDouble namedFidelityWithLoss() {
        Performance withLoss = candidate.withLoss();
        if (idealFidelity == null) {
            return withLoss == null ? OptionalDouble.empty() : OptionalDouble.of(withLoss.fidelity());
        }
        return idealFidelityWithLoss == null ? OptionalDouble.empty() : OptionalDouble.of(idealFidelityWithLoss);
    }

    /** Whether the candidate's pattern is the only one accepted, and needs no correcting phase. */
    public boolean isSingleOutcome() {
        return outcomes.size() == 1 && outcomes.get(0).rotation() == 0;
    }
}
