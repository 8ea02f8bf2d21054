package org.herald.documents;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.herald.api.Limits;
import org.herald.api.design.DampingMethod;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.Goal;
import org.herald.api.design.Ranking;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.MeshLayout;
import org.herald.documents.syntax.Fields;
import org.herald.documents.syntax.Json;
import org.herald.documents.syntax.Value;

/** A design request. */
final class RequestFormat {
    private static final String[] KEYS = {
        "format",
        "name",
        "target",
        "control",
        "photons",
        "heraldingModes",
        "patterns",
        "maxSqueezingDb",
        "minFidelity",
        "method",
        "loss",
        "layout",
        "hardware",
        "rankBy",
        "seed",
        "effort",
        "exhaustive",
        "timeLimitSeconds",
        "repetitionRateHz",
        "wantedProbability",
        "sweep",
        "maxPhotons",
        "displacements",
        "pinSqueezing",
        "detector",
        "optimiseUnderLoss",
        "minProbability",
        "minEffectiveSqueezingDb",
        "maxNonlinearSqueezing",
        "severalPatterns",
        "upToRotation"
    };

    private RequestFormat() {}

    static DesignRequest read(Value document, RequestSources sources, Consumer<DesignRequest.Builder> overrides) {
        FormatVersion.require(document);
        Fields fields = document.fields(KEYS);
        GoalFormat goal = new GoalFormat(sources);
        Goal wanted = goal.read(document, fields);
        DesignRequest.Builder request = DesignRequest.builder(wanted)
                .objective(FigureFormat.objective(fields, wanted))
                .photons(goal.photons())
                .maxPhotons(fields.orNull("maxPhotons", Value::integer))
                .displacements(fields.orNull("displacements", Value::flag))
                .heraldingModes(fields.orNull("heraldingModes", Value::integer))
                .maxSqueezingDb(fields.orNull("maxSqueezingDb", Value::real))
                .minFidelity(fields.orNull("minFidelity", Value::real))
                .loss(fields.orNull("loss", ImperfectionsFormat::loss))
                .layout(fields.orNull("layout", value -> value.choice(MeshLayout.class)))
                .hardware(fields.orNull("hardware", value -> profile(value, sources.profiles())))
                .timeLimitSeconds(fields.orNull("timeLimitSeconds", Value::real))
                .repetitionRateHz(fields.orNull("repetitionRateHz", Value::real))
                .wantedProbability(fields.orNull("wantedProbability", Value::real));
        fields.find("name").map(Value::text).ifPresent(request::name);
        fields.find("patterns").map(RequestFormat::patterns).ifPresent(request::patterns);
        fields.find("method").map(value -> value.choice(DampingMethod.class)).ifPresent(request::method);
        fields.find("rankBy").map(value -> value.choice(Ranking.class)).ifPresent(request::rankBy);
        fields.find("seed").map(Value::whole).ifPresent(request::seed);
        fields.find("effort").map(Value::real).ifPresent(request::effort);
        fields.find("exhaustive").map(Value::flag).ifPresent(request::exhaustive);
        fields.find("pinSqueezing").map(Value::flag).ifPresent(request::pinSqueezing);
        fields.find("detector").map(ImperfectionsFormat::detectors).ifPresent(request::detectors);
        overrides.accept(request);
        return fields.check(request::build);
    }

    private static HardwareProfile profile(Value value, Function<String, HardwareProfile> profiles) {
        return value.isMapping()
                ? ProfileFormat.read(value, "hardware")
                : value.check(() -> profiles.apply(value.text()));
    }

    private static List<DetectionPattern> patterns(Value value) {
        value.requireAtMost("the number of patterns", value.list().size(), Limits.PATTERNS);
        if (value.list().stream().anyMatch(item -> !item.isList())) {
            throw value.error("patterns is a list of lists: write [[3, 3]] for one pattern on two detectors");
        }
        return value.list(RequestFormat::pattern);
    }

    static DetectionPattern pattern(Value value) {
        value.requireAtMost("the number of detectors", value.list().size(), Limits.MODES);
        return value.check(() -> new DetectionPattern(value.list(Value::integer)));
    }

    static Json write(DesignRequest request) {
        Json json = Json.document().put("name", request.name());
        GoalFormat.write(request.goal(), json);
        List<List<Integer>> patterns =
                request.patterns().stream().map(DetectionPattern::counts).toList();
        json.put("photons", request.photons())
                .putFormat2("maxPhotons", request.maxPhotons())
                .putFormat2("displacements", request.displacements())
                .put("heraldingModes", request.heraldingModes())
                .put("patterns", patterns.isEmpty() ? null : patterns)
                .put("maxSqueezingDb", request.maxSqueezingDb())
                .putFormat2("pinSqueezing", request.pinSqueezing() ? true : null)
                .put("minFidelity", request.minFidelity());
        FigureFormat.writeObjective(request, json);
        return json.put("method", request.method())
                .put("loss", request.loss(), ImperfectionsFormat::write)
                .putFormat2("detector", ImperfectionsFormat.write(request.detectors()))
                .put("layout", request.layout())
                .put("rankBy", request.rankBy())
                .put("seed", request.seed())
                .put("effort", request.effort())
                .put("exhaustive", request.exhaustive())
                .put("timeLimitSeconds", request.timeLimitSeconds())
                .put("repetitionRateHz", request.repetitionRateHz())
                .put("wantedProbability", request.wantedProbability())
                .put("hardware", request.hardware(), ProfileFormat::write);
    }
}
