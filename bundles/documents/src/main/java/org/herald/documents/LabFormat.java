package org.herald.documents;

import org.herald.api.documents.Forecast;
import org.herald.api.hardware.Setpoint;
import org.herald.api.hardware.Setpoints;
import org.herald.api.instrument.ApplyReport;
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
        return FormatVersion.header()
                .put("ideal", ResultFormat.write(forecast.ideal()))
                .put("loss", ImperfectionsFormat.write(forecast.loss()))
                .put("withLoss", ResultFormat.write(forecast.withLoss()))
                .put("afterRounding", forecast.afterRounding(), ResultFormat::write)
                .put(
                        "spread",
                        forecast.spread(),
                        spread -> new Json()
                                .put("samples", spread.samples())
                                .put("probability", write(spread.probability()))
                                .put("fidelity", write(spread.fidelity())));
    }

    private static Json write(Statistic statistic) {
        return new Json()
                .put("mean", statistic.mean())
                .put("standardDeviation", statistic.standardDeviation())
                .put("percentile5", statistic.percentile5())
                .put("percentile95", statistic.percentile95());
    }
}
