package org.herald.commands.text;

import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.herald.api.Keyword;
import org.herald.api.documents.Forecast;
import org.herald.api.documents.LabForecast;
import org.herald.api.hardware.Setpoint;
import org.herald.api.hardware.Setpoints;
import org.herald.api.instrument.ApplyReport;
import org.herald.api.instrument.ChannelReport;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.Loss;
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

    public static String of(LabForecast lab) {
        FigureOfMerit figure = lab.figure();
        if (lab.idealState() != null) {
            return table(lab.idealState(), lab, "fidelity to the ideal state").toString();
        }
        String heading = figure.label()
                + (figure.unit().isEmpty() ? "" : " (" + figure.unit().strip() + ")");
        if (lab.patterns().size() == 1) {
            return table(lab.patterns().get(0).forecast(), lab, heading).toString();
        }
        double total = lab.patterns().stream()
                .mapToDouble(entry -> entry.forecast().withLoss().probability())
                .sum();
        return "With loss, the " + lab.patterns().size() + " accepted patterns together have the probability "
                + Figures.brief(total) + ".\n"
                + lab.patterns().stream()
                        .map(entry -> table(entry.forecast(), lab, heading).titled("Pattern " + entry.pattern()))
                        .collect(Collectors.joining());
    }

    private static Table table(Forecast forecast, LabForecast lab, String heading) {
        Table table = new Table().row("", "probability", heading);
        add(table, "ideal", forecast.ideal(), lab.figure());
        add(
                table,
                "with loss (" + describe(forecast.loss()) + ")"
                        + (lab.detectors().isEmpty() ? "" : " and the detectors"),
                forecast.withLoss(),
                lab.figure());
        if (forecast.afterRounding() != null) {
            add(table, "and the converters' rounding", forecast.afterRounding(), lab.figure());
        }
        Spread spread = forecast.spread();
        if (spread != null) {
            add(table, "and noise: mean of " + Figures.counted(spread.samples(), "sample"), spread, Statistic::mean);
            add(table, "  standard deviation", spread, Statistic::standardDeviation);
            add(table, "  5th percentile", spread, Statistic::percentile5);
            add(table, "  95th percentile", spread, Statistic::percentile95);
        }
        return table;
    }

    private static String describe(Loss loss) {
        return "signal " + Figures.brief(loss.signalTransmission()) + ", heralds "
                + Figures.brief(loss.heraldTransmission())
                + (loss.cellTransmission() == 1 ? "" : ", cells " + Figures.brief(loss.cellTransmission()))
                + (loss.inputTransmissions().isEmpty()
                                && loss.outputTransmissions().isEmpty()
                        ? ""
                        : ", and by mode");
    }

    private static void add(Table table, String label, Spread spread, ToDoubleFunction<Statistic> part) {
        table.row(
                label,
                Figures.brief(part.applyAsDouble(spread.probability())),
                Figures.brief(part.applyAsDouble(spread.fidelity())));
    }

    private static void add(Table table, String label, Performance performance, FigureOfMerit figure) {
        table.row(label, Figures.brief(performance.probability()), Figures.brief(figure.of(performance)));
    }

    private static String value(Setpoint setpoint) {
        return Figures.brief(setpoint.value()) + " " + setpoint.unit().symbol();
    }
}
