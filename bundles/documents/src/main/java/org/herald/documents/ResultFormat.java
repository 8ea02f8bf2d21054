package org.herald.documents;

import java.util.Collections;
import java.util.List;
import org.herald.api.design.Candidate;
import org.herald.api.design.Coverage;
import org.herald.api.design.Design;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Objective;
import org.herald.api.design.Optimality;
import org.herald.api.design.Outcome;
import org.herald.api.design.PatternReport;
import org.herald.api.design.PatternStatus;
import org.herald.api.design.Suggestion;
import org.herald.api.documents.BatchItem;
import org.herald.api.hardware.HardwareProfiles;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Performance;
import org.herald.documents.syntax.Fields;
import org.herald.documents.syntax.Json;
import org.herald.documents.syntax.Value;

/** A design's result. Reading skips unknown keys, and needs only those that every result has. */
final class ResultFormat {
    private ResultFormat() {}

    static DesignResult read(Value document, HardwareProfiles profiles) {
        FormatVersion.require(document);
        Fields result = document.fieldsAmongOthers(
                "name", "target", "best", "patterns", "candidates", "coverage", "request", "notices", "suggestions");
        if (result.find("best").isEmpty()) {
            throw document.error(
                    "this is not a design's result, which has the key best; save one with design --out DIR");
        }
        Value targetValue = result.get("target");
        Fields state = targetValue.fieldsAmongOthers("fock", "squeezing", "displacement");
        FockState target = targetValue.check(() -> new FockState(
                AmplitudeFormat.read(state.get("fock")), state.real("squeezing", 0), state.complex("displacement")));
        DesignRequest request = result.find("request")
                .map(value -> RequestFormat.read(value, RequestSources.withoutFiles(profiles), builder -> {}))
                .orElseGet(() -> DesignRequest.builder(target).build());
        Design best = design(result.get("best"));
        return new DesignResult(
                request.toBuilder().name(result.text("name", request.name())).build(),
                target,
                best,
                result.listOrEmpty("patterns", ResultFormat::patternReport),
                result.listOrEmpty(
                        "candidates", value -> candidate(value, best.candidate().fidelity())),
                result.find("coverage").map(ResultFormat::coverage).orElse(new Coverage(0, 0, 0, 0, false)),
                result.listOrEmpty("notices", Value::text),
                result.listOrEmpty("suggestions", ResultFormat::suggestion));
    }

    private static Design design(Value value) {
        Fields best = value.fieldsAmongOthers(
                "fidelity",
                "optimality",
                "setup",
                "idealFidelity",
                "statesPerSecond",
                "multiplexedSources",
                "idealFidelityWithLoss",
                "outcomes");
        Candidate candidate = candidate(value, OutcomeFormat.performance(value).fidelity());
        List<Outcome> outcomes = best.find("outcomes")
                .map(list -> list.list(OutcomeFormat::outcome))
                .orElse(List.of(Outcome.of(candidate)));
        return best.find("outcomes")
                .orElse(value)
                .check(() -> new Design(
                        candidate,
                        best.get("optimality").choice(Optimality.class),
                        SetupFormat.read(best.get("setup")),
                        best.orNull("idealFidelity", Value::real),
                        best.orNull("statesPerSecond", Value::real),
                        best.orNull("multiplexedSources", Value::whole),
                        best.orNull("idealFidelityWithLoss", Value::real),
                        outcomes));
    }

    private static Candidate candidate(Value value, double defaultFidelity) {
        Fields candidate = value.fieldsAmongOthers(
                "pattern", "probability", "fidelity", "damping", "B", "A", "withLoss", "beta", "linearTerm");
        DetectionPattern pattern = RequestFormat.pattern(candidate.get("pattern"));
        // A alone is its own control matrix, undamped.
        boolean damped = candidate.find("B").isPresent() || candidate.find("A").isEmpty();
        return value.check(() -> new Candidate(
                pattern,
                candidate.get("probability").real(),
                candidate.real("fidelity", defaultFidelity),
                damped
                        ? candidate.get("damping").numbers(ResultFormat::damping)
                        : Collections.nCopies(pattern.detectors(), 1.0),
                MatrixFormat.read(candidate.get(damped ? "B" : "A")),
                candidate.orNull("withLoss", OutcomeFormat::performance),
                candidate.listOrEmpty(damped ? "beta" : "linearTerm", Value::complex)));
    }

    private static double damping(Value value) {
        if (value.real() < 0) {
            throw value.error("a damping cannot be negative; got " + value.real());
        }
        return value.real();
    }

    private static PatternReport patternReport(Value value) {
        Fields row = value.fieldsAmongOthers("pattern", "status", "configurations", "certified", "probability", "note");
        return new PatternReport(
                RequestFormat.pattern(row.get("pattern")),
                row.get("status").choice(PatternStatus.class),
                row.orNull("configurations", Value::whole),
                row.orNull("probability", Value::real),
                row.text("note", ""),
                row.orNull("certified", Value::whole));
    }

    private static Suggestion suggestion(Value value) {
        Fields row = value.fieldsAmongOthers(
                "heraldingModes", "minFidelity", "maxSqueezingDb", "probability", "squeezingDb");
        return new Suggestion(
                row.orNull("heraldingModes", Value::integer),
                row.orNull("minFidelity", Value::real),
                row.orNull("maxSqueezingDb", Value::real),
                row.get("probability").real(),
                row.get("squeezingDb").real());
    }

    private static Json write(Suggestion suggestion) {
        return new Json()
                .put("heraldingModes", suggestion.heraldingModes())
                .put("minFidelity", suggestion.minFidelity())
                .put("maxSqueezingDb", suggestion.maxSqueezingDb())
                .put("probability", suggestion.probability())
                .put("squeezingDb", suggestion.squeezingDb());
    }

    private static Coverage coverage(Value value) {
        Fields coverage =
                value.fieldsAmongOthers("paths", "trackedPaths", "failedPaths", "searchStarts", "stoppedEarly");
        return new Coverage(
                coverage.get("paths").whole(),
                coverage.get("trackedPaths").whole(),
                coverage.get("failedPaths").whole(),
                coverage.get("searchStarts").whole(),
                coverage.get("stoppedEarly").flag());
    }

    static Json write(DesignResult result) {
        Coverage coverage = result.coverage();
        return FormatVersion.header()
                .put("name", result.request().name())
                .put("target", AmplitudeFormat.write(result.target()))
                .put("best", write(result.best(), result.request()))
                .put("notices", result.notices().isEmpty() ? null : result.notices())
                .put(
                        "suggestions",
                        result.suggestions().isEmpty()
                                ? null
                                : result.suggestions().stream()
                                        .map(ResultFormat::write)
                                        .toList())
                .putEach(
                        "patterns",
                        result.patterns(),
                        row -> new Json()
                                .put("pattern", row.pattern().counts())
                                .put("status", row.status())
                                .putNullable("configurations", row.configurations())
                                .put("certified", row.certified())
                                .putNullable("probability", row.probability())
                                .putUnlessEmpty("note", row.note()))
                .putEach("candidates", result.candidates(), candidate -> withMatrices(candidate, summary(candidate)))
                .put(
                        "coverage",
                        new Json()
                                .put("paths", coverage.paths())
                                .put("trackedPaths", coverage.trackedPaths())
                                .put("failedPaths", coverage.failedPaths())
                                .put("searchStarts", coverage.searchStarts())
                                .put("stoppedEarly", coverage.stoppedEarly()))
                .put("request", RequestFormat.write(result.request()));
    }

    private static Json write(Design best, DesignRequest request) {
        Outcome first = best.outcomes().get(0);
        Json json = OutcomeFormat.write(
                        first.lossless(),
                        new Json().put("pattern", first.pattern().counts()))
                .put("withLoss", best.candidate().withLoss(), ResultFormat::write)
                .put("optimality", best.optimality())
                .put("idealFidelity", best.idealFidelity())
                .put("idealFidelityWithLoss", best.idealFidelityWithLoss())
                .put("statesPerSecond", best.statesPerSecond())
                .put("multiplexedSources", best.multiplexedSources());
        if (!request.objective().equals(Objective.LOSSLESS)
                || !best.outcomes().equals(List.of(Outcome.of(best.candidate())))) {
            OutcomeFormat.writeAccepted(best, json);
        }
        return withMatrices(best.candidate(), json)
                .put("A", best.candidate().a())
                .putFormat2("linearTerm", best.candidate().linearTerm())
                .put("setup", SetupFormat.write(best.setup()));
    }

    private static Json summary(Candidate candidate) {
        return new Json()
                .put("pattern", candidate.pattern().counts())
                .put("probability", candidate.probability())
                .put("fidelity", Double.isNaN(candidate.fidelity()) ? null : candidate.fidelity())
                .put("withLoss", candidate.withLoss(), ResultFormat::write);
    }

    private static Json withMatrices(Candidate candidate, Json json) {
        return json.put("damping", candidate.damping()).put("B", candidate.b()).putFormat2("beta", candidate.beta());
    }

    static Json write(Performance performance) {
        return OutcomeFormat.write(performance, new Json());
    }

    static Json write(List<BatchItem> batch) {
        return FormatVersion.header()
                .putEach(
                        "requests",
                        batch,
                        item -> new Json()
                                .put("file", item.file())
                                .put("status", item.status())
                                .putUnlessEmpty("error", item.error())
                                .put("result", item.result(), ResultFormat::write));
    }
}
