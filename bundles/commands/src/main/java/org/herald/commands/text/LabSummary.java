package org.herald.commands.text;

import java.util.function.ToDoubleFunction;
import org.herald.api.Keyword;
import org.herald.api.documents.Forecast;
import org.herald.api.hardware.Setpoint;
import org.herald.api.hardware.Setpoints;
import org.herald.api.instrument.ApplyReport;
import org.herald.api.instrument.ChannelReport;
import org.herald.api.optics.Performance;
import org.herald.api.simulation.Spread;
import org.herald.api.simulation.Statistic;

/** Setpoints, what they will deliver, and what became of applying them. */
public final class LabSummary {
    private LabSummary() {}

    public static String of(Setpoints setpoints) {
        Table table = new Table().row("channel", "value", "drives");
        setpoints.channels().forEach(setpoint -> table.row(setpoint.channel(), value(setpoint), setpoint.role()));
        return table.titled("Setpoints for " + setpoints.profile() + " (heaters "
                + Figures.significant(setpoints.heaterWatts(), 3) + " W in all)");
    }

    public static String of(ApplyReport report, String instrument) {
        Table table = new Table().row("channel", "setpoint", "before", "readback", "state", "");
        for (ChannelReport channel : report.channels()) {
            table.row(
                    channel.setpoint().channel(),
                    value(channel.setpoint()),
                    Figures.brief(channel.before()),
                    Figures.brief(channel.readback()),
                    Keyword.of(channel.state()),
                    channel.note());
        }
        return Figures.oneLine(report.message()) + "\n" + table.titled("Instrument " + instrument);
    }

    public static String of(Forecast forecast) {
        Table table = new Table().row("", "probability", "fidelity");
        add(table, "ideal", forecast.ideal());
        add(
                table,
                "with loss (signal " + Figures.brief(forecast.loss().signalTransmission()) + ", heralds "
                        + Figures.brief(forecast.loss().heraldTransmission()) + ")",
                forecast.withLoss());
        if (forecast.afterRounding() != null) {
            add(table, "and the converters' rounding", forecast.afterRounding());
        }
        Spread spread = forecast.spread();
        if (spread != null) {
            add(table, "and noise: mean of " + Figures.counted(spread.samples(), "sample"), spread, Statistic::mean);
            add(table, "  standard deviation", spread, Statistic::standardDeviation);
            add(table, "  5th percentile", spread, Statistic::percentile5);
            add(table, "  95th percentile", spread, Statistic::percentile95);
        }
        return table.toString();
    }

    private static void add(Table table, String label, Spread spread, ToDoubleFunction<Statistic> part) {
        add(
                table,
                label,
                new Performance(part.applyAsDouble(spread.probability()), part.applyAsDouble(spread.fidelity())));
    }

    private static void add(Table table, String label, Performance performance) {
        table.row(label, Figures.brief(performance.probability()), Figures.brief(performance.fidelity()));
    }

    private static String value(Setpoint setpoint) {
        return Figures.brief(setpoint.value()) + " " + setpoint.unit().symbol();
    }
}
