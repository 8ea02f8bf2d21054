package org.herald.documents;

import java.util.List;
import org.herald.api.design.Design;
import org.herald.api.design.DesignResult;
import org.herald.api.design.LossTolerance;
import org.herald.api.design.Outcome;
import org.herald.api.optics.Performance;
import org.herald.documents.syntax.Fields;
import org.herald.documents.syntax.Json;
import org.herald.documents.syntax.Value;
import org.jspecify.annotations.Nullable;

/** What patterns herald, and the answers that are made of that. */
final class OutcomeFormat {
    private OutcomeFormat() {}

    static Outcome outcome(Value value) {
        Fields outcome = value.fieldsAmongOthers("pattern", "rotation", "withLoss");
        return outcome.check(() -> new Outcome(
                RequestFormat.pattern(outcome.get("pattern")),
                outcome.real("rotation", 0),
                performance(value),
                outcome.orNull("withLoss", OutcomeFormat::performance)));
    }

    /** A state that never comes has no figure of merit, and one that is judged by another has no fidelity. */
    static Performance performance(Value value) {
        Fields figures = value.fieldsAmongOthers(
                "probability", "fidelity", "effectiveSqueezingDb", "nonlinearSqueezing", "wignerNegativity");
        double probability = figures.get("probability").real();
        Double effective = figures.orNull("effectiveSqueezingDb", Value::real);
        Double nonlinear = figures.orNull("nonlinearSqueezing", Value::real);
        return new Performance(
                probability,
                effective == null && nonlinear == null && probability > 0
                        ? figures.get("fidelity").real()
                        : figures.real("fidelity", Double.NaN),
                effective,
                nonlinear,
                figures.orNull("wignerNegativity", Value::real));
    }

    static Json write(Performance performance, Json json) {
        return json.put("probability", performance.probability())
                .put("fidelity", defined(performance.fidelity()))
                .putFormat2("effectiveSqueezingDb", defined(performance.effectiveSqueezingDb()))
                .putFormat2("nonlinearSqueezing", defined(performance.nonlinearSqueezing()))
                .putFormat2("wignerNegativity", performance.wignerNegativity());
    }

    private static @Nullable Double defined(@Nullable Double figure) {
        return figure == null || figure.isNaN() ? null : figure;
    }

    static Json write(Outcome outcome) {
        Json json = new Json().put("pattern", outcome.pattern().counts()).put("rotation", outcome.rotation());
        return write(outcome.lossless(), json).put("withLoss", outcome.withLoss(), ResultFormat::write);
    }

    static void writeAccepted(Design best, Json json) {
        boolean lossy = best.outcomes().stream().allMatch(outcome -> outcome.withLoss() != null);
        json.putFormat2("totalProbability", best.totalProbability())
                .put("totalProbabilityWithLoss", lossy ? best.deliveredProbability() : null)
                .putEach("outcomes", best.outcomes(), OutcomeFormat::write);
    }

    static Json write(DesignResult result, List<Outcome> all) {
        return FormatVersion.header()
                .put("name", result.request().name())
                .putEach(
                        "outcomes",
                        all,
                        outcome -> write(outcome)
                                .put(
                                        "accepted",
                                        result.best().outcomes().stream()
                                                .anyMatch(each -> each.pattern().equals(outcome.pattern()))));
    }

    static Json write(LossTolerance tolerance) {
        return FormatVersion.header()
                .put("name", tolerance.request().name())
                .put("request", RequestFormat.write(tolerance.request()))
                .putEach(
                        "limits",
                        tolerance.limits(),
                        limit -> new Json()
                                .put("site", limit.site())
                                .putNullable("transmission", limit.transmission())
                                .putUnlessEmpty("note", limit.note())
                                .put("result", limit.result(), ResultFormat::write));
    }
}
