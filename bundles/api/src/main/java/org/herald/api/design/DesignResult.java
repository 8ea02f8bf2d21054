package org.herald.api.design;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Performance;

/**
 * The answer to a request.
 *
 * @param target the state that fidelities refer to: the one asked for, the one that a given B heralds, or for a named
 *     state its closest squeezed superposition (without a floor) or its Fock expansion (with one). For a
 *     {@link Goal.Figure} it is the Fock expansion of what the first pattern heralds without loss, and fidelities are NaN
 * @param patterns one row for each pattern considered
 * @param candidates the best few, in falling order of the request's ranking
 * @param notices sentences on what was changed or left out on the way, which the call's monitor was also given
 * @param suggestions nearby requests that do far better, or that need less squeezing
 */
public record DesignResult(
        DesignRequest request,
        FockState target,
        Design best,
        List<PatternReport> patterns,
        List<Candidate> candidates,
        Coverage coverage,
        List<String> notices,
        List<Suggestion> suggestions) {
    public DesignResult {
        patterns = List.copyOf(patterns);
        candidates = List.copyOf(candidates);
        notices = List.copyOf(notices);
        suggestions = List.copyOf(suggestions);
    }

    /** A result without notices or suggestions. */
    public DesignResult(
            DesignRequest request,
            FockState target,
            Design best,
            List<PatternReport> patterns,
            List<Candidate> candidates,
            Coverage coverage) {
        this(request, target, best, patterns, candidates, coverage, List.of(), List.of());
    }

    public DesignResult withRemarks(List<String> newNotices, List<Suggestion> newSuggestions) {
        return new DesignResult(request, target, best, patterns, candidates, coverage, newNotices, newSuggestions);
    }

    /** What the design's optimality means for this request, as a clause that names the scope of the claim. */
    public String optimalityStatement() {
        return OptimalityStatement.of(this);
    }

    /** What the heralded states are judged by. */
    public FigureOfMerit figureOfMerit() {
        return request.goal() instanceof Goal.Figure judged ? judged.figure() : new FigureOfMerit.Fidelity(target);
    }

    /** The figures of an outcome that the request's floors refer to. */
    public Performance judged(Outcome outcome) {
        return request.objective().optimiseUnderLoss() ? outcome.delivered() : outcome.lossless();
    }

    /** The probability that the request refers to: of all accepted patterns, and under loss if it asks for that. */
    public double judgedProbability() {
        return best.outcomes().stream()
                .mapToDouble(each -> judged(each).probability())
                .sum();
    }

    /** The quality that the request refers to: the worst accepted pattern's, and under loss if it asks for that. */
    public double judgedQuality() {
        return worst(this::judged);
    }

    /** Sentences on each of the request's floors that the design meets only without its loss and its detectors. */
    public List<String> warnings() {
        return FloorWarnings.of(this);
    }

    /** The worst accepted pattern's figure of merit without loss. A named state's fidelity is to the ideal state. */
    public double namedQuality() {
        return best.idealFidelity() != null ? best.idealFidelity() : worst(Outcome::lossless);
    }

    /** The same with the loss and the detectors, if the result has that figure. */
    public OptionalDouble namedQualityWithLoss() {
        if (best.idealFidelity() != null) {
            return best.namedFidelityWithLoss();
        }
        return best.outcomes().stream().anyMatch(each -> each.withLoss() == null)
                ? OptionalDouble.empty()
                : OptionalDouble.of(worst(Outcome::delivered));
    }

    /** The figure of merit of the worst accepted pattern, by these of its figures. */
    public double worst(Function<Outcome, Performance> figures) {
        FigureOfMerit figure = figureOfMerit();
        return best.outcomes().stream()
                .mapToDouble(each -> figure.of(figures.apply(each)))
                .reduce(figure.higherIsBetter() ? Math::min : Math::max)
                .orElseThrow();
    }
}
