package org.herald.commands.text;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.herald.api.Keyword;
import org.herald.api.design.Candidate;
import org.herald.api.design.Coverage;
import org.herald.api.design.Design;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.Optimality;
import org.herald.api.design.PatternReport;
import org.herald.api.design.Suggestion;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Performance;

/** A design, with the answer first. */
public final class DesignSummary {
    private static final int SHOWN_TERMS = 8;
    private static final int SHOWN_PATTERNS = 40;
    private static final int AMPLITUDE_DIGITS = 4;

    private DesignSummary() {}

    public static String of(DesignResult result) {
        return Figures.oneLine(result.request().name()) + ": " + goal(result) + "\n\n" + answer(result)
                + OutcomeSummary.accepted(result)
                + SetupSummary.of(result.best().setup()) + patterns(result.patterns());
    }

    public static String candidates(DesignResult result) {
        boolean lossy = result.candidates().stream().anyMatch(candidate -> candidate.withLoss() != null);
        Table table = new Table()
                .row(
                        "rank",
                        "pattern",
                        "probability",
                        "fidelity",
                        lossy ? "with loss" : "",
                        "damping X",
                        "diagonal of B");
        int rank = 0;
        for (Candidate candidate : result.candidates()) {
            Performance withLoss = candidate.withLoss();
            table.row(
                    ++rank,
                    candidate.pattern(),
                    Figures.brief(candidate.probability()),
                    Double.isNaN(candidate.fidelity()) ? "-" : Figures.brief(candidate.fidelity()),
                    withLoss == null ? "" : Figures.brief(result.figureOfMerit().of(withLoss)),
                    candidate.damping().stream().map(Figures::brief).collect(Collectors.joining(", ")),
                    IntStream.range(0, candidate.b().size())
                            .mapToObj(mode -> Figures.complex(candidate.b().get(mode, mode), AMPLITUDE_DIGITS))
                            .collect(Collectors.joining(", ")));
        }
        return table.titled(
                result.best().idealFidelity() == null
                        ? "Candidates"
                        : "Candidates (fidelities to the heralded state above, not the ideal one)");
    }

    /** "global", "best-found" or "best-found (stopped early)". */
    static String optimality(DesignResult result) {
        return Keyword.of(result.best().optimality()) + (result.coverage().stoppedEarly() ? " (stopped early)" : "");
    }

    private static String goal(DesignResult result) {
        Goal goal = result.request().goal();
        if (goal instanceof Goal.Figure judged) {
            return OutcomeSummary.goal(judged.figure());
        }
        if (goal instanceof Goal.Named named) {
            return named.description();
        }
        return (goal instanceof Goal.Control ? "the given B heralds " : "") + state(result.target());
    }

    private static String state(FockState state) {
        String terms = state.amplitudes().entrySet().stream()
                .limit(SHOWN_TERMS)
                .map(term -> {
                    String amplitude = Figures.complex(term.getValue(), AMPLITUDE_DIGITS);
                    return (amplitude.matches(".*\\d[-+].*") ? "(" + amplitude + ")" : amplitude) + "|" + term.getKey()
                            + ">";
                })
                .collect(Collectors.joining(" + "))
                .replace("+ -", "- ");
        terms += state.amplitudes().size() > SHOWN_TERMS
                ? " + ... (" + state.amplitudes().size() + " terms)"
                : "";
        String gates = (state.displacement().isZero()
                        ? ""
                        : "D(" + Figures.complex(state.displacement(), AMPLITUDE_DIGITS) + ") ")
                + (state.squeezing() == 0 ? "" : "S(" + Figures.brief(state.squeezing()) + ") ");
        return gates.isEmpty() ? terms : gates + "[" + terms + "]";
    }

    private static Table answer(DesignResult result) {
        Design best = result.best();
        OptionalDouble limit = result.request().squeezingLimitDb();
        boolean byOutcomes = OutcomeSummary.isNeededFor(result);
        int more = best.outcomes().size() - 1;
        Table table = new Table()
                .row(
                        more > 0 ? "Patterns" : "Pattern",
                        best.candidate().pattern()
                                + (more > 0 ? " or " + Figures.counted(more, "other") + "," : "")
                                + detectors(result));
        if (byOutcomes) {
            OutcomeSummary.addJudged(result, table);
        } else {
            addLossless(result, table);
        }
        table.row(
                "Squeezing",
                Figures.fixed(best.setup().maxSqueezingDb(), 3) + " dB at most"
                        + (limit.isPresent() ? "; the limit is " + Figures.brief(limit.getAsDouble()) + " dB" : ""));
        table.row("Optimality", optimality(result) + ": " + coverage(result));
        if (byOutcomes) {
            OutcomeSummary.addUnjudged(result, table);
        } else {
            addWithLoss(result, table);
        }
        result.warnings().forEach(warning -> table.row("WARNING", warning));
        if (best.statesPerSecond() != null) {
            table.row("Rate", Figures.brief(best.statesPerSecond()) + " states per second");
        }
        if (best.multiplexedSources() != null) {
            table.row(
                    "Multiplexing",
                    Figures.counted(best.multiplexedSources(), "source") + " for a probability of "
                            + Figures.brief(result.request().wantedProbability()));
        }
        result.suggestions().forEach(suggestion -> table.row("Try also", suggestion(suggestion)));
        DesignRequest request = result.request();
        if (request.imperfections().filter(lab -> !lab.isPerfect()).isPresent()
                && !request.objective().optimiseUnderLoss()
                && !(request.goal() instanceof Goal.Control)) {
            boolean bounded =
                    request.qualityFloor().isPresent() || request.objective().minProbability() != null;
            table.row(
                    "Try also",
                    "optimiseUnderLoss: true" + (bounded ? "" : ", with minFidelity or minProbability,")
                            + " designs for the loss; this set-up ignores it");
        }
        return table;
    }

    private static void addLossless(DesignResult result, Table table) {
        Design best = result.best();
        double probability = best.candidate().probability();
        table.row(
                        "Probability",
                        Figures.brief(probability) + ", one shot in " + Figures.significant(1 / probability, 4))
                .row("Fidelity", Figures.significant(best.namedFidelity(), 9) + toIdeal(result));
        if (best.idealFidelity() != null) {
            table.row("Heralded state", state(result.target()));
        }
    }

    private static void addWithLoss(DesignResult result, Table table) {
        Design best = result.best();
        Performance withLoss = best.candidate().withLoss();
        if (withLoss != null) {
            table.row(
                    "With loss",
                    "probability " + Figures.brief(withLoss.probability()) + ", fidelity "
                            + Figures.brief(best.namedFidelityWithLoss().orElse(withLoss.fidelity()))
                            + (best.namedFidelityWithLoss().isPresent()
                                    ? toIdeal(result)
                                    : " to the heralded state above"));
        }
    }

    private static String toIdeal(DesignResult result) {
        return result.request().goal() instanceof Goal.Named ? " to the ideal state" : "";
    }

    private static String suggestion(Suggestion suggestion) {
        return suggestion.change() + " gives a probability of at least " + Figures.atLeast(suggestion.probability(), 3)
                + ", at " + Figures.fixed(suggestion.squeezingDb(), 1) + " dB";
    }

    private static String detectors(DesignResult result) {
        int first = result.target().modes();
        int last = result.best().setup().modes() - 1;
        if (last < first) {
            return ", no detector is needed";
        }
        return " photons on " + (first == last ? "output " + first : "outputs " + first + " to " + last)
                + "; the state leaves " + (first == 1 ? "output 0" : "outputs 0 to " + (first - 1));
    }

    private static String coverage(DesignResult result) {
        if (result.best().optimality() == Optimality.GLOBAL) {
            return result.optimalityStatement();
        }
        Coverage coverage = result.coverage();
        StringBuilder text = new StringBuilder(result.optimalityStatement());
        if (coverage.paths() > 0) {
            text.append("; tracked ")
                    .append(Figures.count(coverage.trackedPaths()))
                    .append(" of ")
                    .append(Figures.counted(coverage.paths(), "path"));
            text.append(" (")
                    .append(Figures.significant(100 * coverage.share(), 3))
                    .append("%)");
        }
        if (coverage.failedPaths() > 0) {
            text.append(", of which ")
                    .append(Figures.count(coverage.failedPaths()))
                    .append(" failed");
        }
        if (coverage.searchStarts() > 0) {
            text.append("; searched from ").append(Figures.counted(coverage.searchStarts(), "start"));
        }
        return text.toString();
    }

    private static String configurations(PatternReport row) {
        String count = row.configurations() == null ? "-" : Figures.count(row.configurations());
        return row.certified() == null ? count : count + " (" + Figures.count(row.certified()) + " certified)";
    }

    private static String patterns(List<PatternReport> patterns) {
        Table table = new Table().row("pattern", "status", "configurations", "probability", "");
        patterns.stream()
                .sorted(Comparator.comparingDouble(row -> -Objects.requireNonNullElse(row.probability(), 0.0)))
                .limit(SHOWN_PATTERNS)
                .forEach(row -> table.row(
                        row.pattern(),
                        Keyword.of(row.status()),
                        configurations(row),
                        Figures.brief(row.probability()),
                        row.note()));
        if (patterns.size() > SHOWN_PATTERNS) {
            table.row("and " + (patterns.size() - SHOWN_PATTERNS) + " more, which --json lists");
        }
        return table.titled("Patterns");
    }
}
