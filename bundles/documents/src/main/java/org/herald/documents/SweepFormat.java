package org.herald.documents;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.api.Limits;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.SweepParameter;
import org.herald.api.design.SweepRequest;
import org.herald.api.design.SweepResult;
import org.herald.documents.syntax.Fields;
import org.herald.documents.syntax.Json;
import org.herald.documents.syntax.Value;

/** A request's {@code sweep} key, and a sweep's result. */
final class SweepFormat {
    private SweepFormat() {}

    static Optional<SweepRequest> read(Value document, DesignRequest request) {
        return document.fieldsAmongOthers("sweep").find("sweep").map(value -> {
            Fields sweep = value.fields(
                    Stream.of(SweepParameter.values()).map(SweepParameter::key).toArray(String[]::new));
            List<SweepParameter> given = Stream.of(SweepParameter.values())
                    .filter(parameter -> sweep.find(parameter.key()).isPresent())
                    .toList();
            if (given.size() != 1) {
                throw value.error("a sweep varies exactly one key, as in \"sweep: {maxSqueezingDb: [4, 8, 12]}\"");
            }
            Value values = sweep.get(given.get(0).key());
            return values.check(() -> new SweepRequest(request, given.get(0), values(values)));
        });
    }

    static List<Double> values(Value value) {
        if (value.isList()) {
            value.requireAtMost("the number of sweep points", value.list().size(), Limits.SWEEP_POINTS);
            return value.numbers(Value::real);
        }
        if (value.isMapping()) {
            Fields range = value.fields("from", "to", "step");
            return range(value, range.get("from").real(), range.get("to").real(), range.real("step", 1));
        }
        if (!value.text().contains(":")) {
            return values(value.withText("[" + value.text() + "]").reparsed());
        }
        double[] parts = Stream.of(value.text().split(":", -1))
                .mapToDouble(part -> value.withText(part).real())
                .toArray();
        if (parts.length > 3) {
            throw value.error("write a range as FROM:TO:STEP");
        }
        return range(value, parts[0], parts[1], parts.length == 3 ? parts[2] : 1);
    }

    /** Counts in decimals, so that 0.9:0.99:0.03 ends on 0.99 and not just beside it. */
    private static List<Double> range(Value place, double from, double to, double step) {
        // This also catches FROM:STEP:TO, the order of MATLAB and Julia.
        if (step == 0 || !((to - from) / step > 1 - 1e-9)) {
            throw place.error(
                    "steps of " + step + " do not lead from " + from + " to " + to + "; write a range as FROM:TO:STEP");
        }
        BigDecimal start = BigDecimal.valueOf(from);
        BigDecimal stride = BigDecimal.valueOf(step);
        double points = Math.floor((to - from) / step + 1e-9) + 1;
        place.requireAtMost("the number of sweep points", (long) points, Limits.SWEEP_POINTS);
        return IntStream.range(0, (int) points)
                .mapToObj(index ->
                        start.add(stride.multiply(BigDecimal.valueOf(index))).doubleValue())
                .toList();
    }

    static Json write(SweepResult sweep) {
        return FormatVersion.header()
                .put("name", sweep.request().request().name())
                .put("parameter", sweep.request().parameter().key())
                .put("request", RequestFormat.write(sweep.request().request()))
                .putEach(
                        "points",
                        sweep.points(),
                        point -> new Json()
                                .put("value", point.value())
                                .putUnlessEmpty("note", point.note())
                                .put("result", point.result(), ResultFormat::write));
    }
}
