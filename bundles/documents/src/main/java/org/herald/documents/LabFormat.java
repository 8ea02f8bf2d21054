package org.herald.documents;

import java.util.List;
import org.herald.api.documents.Forecast;
import org.herald.api.documents.LabForecast;
import org.herald.api.hardware.Setpoint;
import org.herald.api.hardware.Setpoints;
import org.herald.api.instrument.ApplyReport;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.simulation.Statistic;
import org.herald.documents.syntax.Json;

/** Setpoints, what they will deliver, and what became of applying them. */
final class LabFormat {
    private LabFormat() {}

    static Json write(Setpoints setpoints) {
        return new Json()
                .put("profile", setpoints.profile())
                .put("heaterWatts", setpoints.heaterWatts())
                .putEach(
                        "channels",
                        setpoints.channels(),
                        setpoint -> write(setpoint)
                                .put("exactValue", setpoint.exactValue())
                                .put("code", setpoint.code()));
    }

    private static Json write(Setpoint setpoint) {
        return new Json()
                .put("channel", setpoint.channel())
                .put("role", setpoint.role())
                .put("unit", setpoint.unit().symbol())
                .put("value", setpoint.value());
    }

    static Json write(ApplyReport report) {
        return FormatVersion.header()
                .put("outcome", report.outcome())
                .put("message", report.message())
                .putEach(
                        "channels",
                        report.channels(),
                        channel -> write(channel.setpoint())
                                .put("state", channel.state())
                                .putNullable("before", channel.before())
                                .putNullable("readback", channel.readback())
                                .putUnlessEmpty("note", channel.note()));
    }

    static Json write(Forecast forecast) {
        return add(forecast, "fidelity", FormatVersion.header())
                .put("loss", ImperfectionsFormat.write(forecast.loss()));
    }

    /** The first pattern's figures stand at the top, where a design with one pattern has them. */
    static Json write(LabForecast lab) {
        String key = lab.figure().key();
        Forecast first = lab.patterns().get(0).forecast();
        List<Json> outcomes = lab.patterns().stream()
                .map(entry -> add(
                        entry.forecast(),
                        key,
                        new Json().put("pattern", entry.pattern().counts())))
                .toList();
        return add(first, key, FormatVersion.header())
                .format2If(!(lab.figure() instanceof FigureOfMerit.Fidelity))
                .put("loss", ImperfectionsFormat.write(first.loss()))
                .putFormat2("detector", ImperfectionsFormat.write(lab.detectors()))
                .put("idealState", lab.idealState(), forecast -> add(forecast, key, new Json()))
                .putFormat2("outcomes", outcomes.size() > 1 ? outcomes : null);
    }

    /** @param key of the figure of merit */
    private static Json add(Forecast forecast, String key, Json json) {
        return json.put("ideal", ResultFormat.write(forecast.ideal()))
                .put("withLoss", ResultFormat.write(forecast.withLoss()))
                .put("afterRounding", forecast.afterRounding(), ResultFormat::write)
                .put(
                        "spread",
                        forecast.spread(),
                        spread -> new Json()
                                .put("samples", spread.samples())
                                .put("probability", write(spread.probability()))
                                .put(key, write(spread.fidelity())));
    }

    private static Json write(Statistic statistic) {
        return new Json()
                .put("mean", statistic.mean())
                .put("standardDeviation", statistic.standardDeviation())
                .put("percentile5", statistic.percentile5())
                .put("percentile95", statistic.percentile95());
    }
}
