package org.herald.exporter;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.herald.api.hardware.Heater;
import org.herald.api.hardware.Unit;

/** The electrical side of a heater, V = R I + a I³, as its driver sees it in the given unit. */
record HeaterCircuit(Heater heater, Unit unit) {
    private static final double MILLI = 1e-3;

    /** The driver's value that delivers this power. */
    double value(double watts) {
        return switch (unit) {
            case VOLTS -> volts(amperes(watts));
            case MILLIAMPERES -> amperes(watts) / MILLI;
            case MILLIWATTS -> watts / MILLI;
        };
    }

    /** The inverse of {@link #value}. */
    double watts(double value) {
        return switch (unit) {
            case VOLTS -> value * amperesAt(value);
            case MILLIAMPERES -> value * MILLI * volts(value * MILLI);
            case MILLIWATTS -> value * MILLI;
        };
    }

    /** The heater's own limits, each as the driver's value that reaches it. */
    List<ChannelLimit> limits() {
        List<ChannelLimit> limits = new ArrayList<>();
        Double volts = heater.maxVolts();
        if (volts != null) {
            limits.add(new ChannelLimit("maxVolts of " + Numbers.brief(volts), value(volts * amperesAt(volts))));
        }
        Double milliamperes = heater.maxMilliamperes();
        if (milliamperes != null) {
            double amperes = milliamperes * MILLI;
            limits.add(new ChannelLimit(
                    "maxMilliamperes of " + Numbers.brief(milliamperes), value(amperes * volts(amperes))));
        }
        Double watts = heater.maxWatts();
        if (watts != null) {
            limits.add(new ChannelLimit("maxWatts of " + Numbers.brief(watts), value(watts)));
        }
        return limits;
    }

    private double rise() {
        return Objects.requireNonNullElse(heater.ohmsPerSquareAmpere(), 0.0);
    }

    private double volts(double amperes) {
        return amperes * (heater.resistanceOhms() + rise() * amperes * amperes);
    }

    /** P = R I² + a I⁴, solved in the form that holds for a = 0 too. */
    private double amperes(double watts) {
        double ohms = heater.resistanceOhms();
        return Math.sqrt(2 * watts / (ohms + Math.sqrt(ohms * ohms + 4 * rise() * watts)));
    }

    /** Newton's method on a convex function falls monotonically from the cold current until rounding stops it. */
    private double amperesAt(double volts) {
        double next = volts / heater.resistanceOhms();
        double amperes;
        do {
            amperes = next;
            next = amperes - (volts(amperes) - volts) / (heater.resistanceOhms() + 3 * rise() * amperes * amperes);
        } while (next < amperes);
        return amperes;
    }
}
