package org.herald.documents;

import java.util.List;
import org.herald.api.optics.Detector;
import org.herald.api.optics.Loss;
import org.herald.documents.syntax.Fields;
import org.herald.documents.syntax.Json;
import org.herald.documents.syntax.Value;
import org.jspecify.annotations.Nullable;

/** The keys {@code loss} and {@code detector}. What has its default is not written, unless format 1 wrote it. */
final class ImperfectionsFormat {
    private ImperfectionsFormat() {}

    static Loss loss(Value value) {
        return loss(value.fields(
                "signalTransmission",
                "heraldTransmission",
                "cellTransmission",
                "inputTransmissions",
                "outputTransmissions"));
    }

    /** From a mapping that may have further keys. */
    static Loss loss(Fields loss) {
        return loss.check(() -> new Loss(
                loss.real("signalTransmission", 1),
                loss.real("heraldTransmission", 1),
                loss.real("cellTransmission", 1),
                shares(loss, "inputTransmissions"),
                shares(loss, "outputTransmissions")));
    }

    private static List<Double> shares(Fields loss, String key) {
        return loss.find(key).map(value -> value.numbers(Value::real)).orElse(List.of());
    }

    static Json write(Loss loss) {
        return new Json()
                .put("signalTransmission", loss.signalTransmission())
                .put("heraldTransmission", loss.heraldTransmission())
                .putFormat2("cellTransmission", loss.cellTransmission() == 1 ? null : loss.cellTransmission())
                .putFormat2("inputTransmissions", loss.inputTransmissions())
                .putFormat2("outputTransmissions", loss.outputTransmissions());
    }

    /** One mapping for all detectors alike, or a list with one for each. */
    static List<Detector> detectors(Value value) {
        return value.isList() ? value.list(ImperfectionsFormat::detector) : List.of(detector(value));
    }

    private static Detector detector(Value value) {
        Fields detector = value.fields("efficiency", "darkCounts", "resolution", "bins", "response");
        return detector.check(() -> Detector.builder()
                .efficiency(detector.real("efficiency", 1))
                .darkCounts(detector.real("darkCounts", 0))
                .resolution(detector.orNull("resolution", Value::integer))
                .bins(detector.orNull("bins", Value::integer))
                .response(detector.listOrEmpty("response", row -> row.numbers(Value::real)))
                .build());
    }

    /** A value for {@link Json#put}: null for no detectors. */
    static @Nullable Object write(List<Detector> detectors) {
        List<Json> each = detectors.stream().map(ImperfectionsFormat::write).toList();
        return each.size() == 1 ? each.get(0) : unlessEmpty(each);
    }

    private static Json write(Detector detector) {
        return new Json()
                .putFormat2("efficiency", detector.efficiency())
                .put("darkCounts", detector.darkCounts())
                .put("resolution", detector.resolution())
                .put("bins", detector.bins())
                .put("response", unlessEmpty(detector.response()));
    }

    private static <T> @Nullable List<T> unlessEmpty(List<T> values) {
        return values.isEmpty() ? null : values;
    }
}
