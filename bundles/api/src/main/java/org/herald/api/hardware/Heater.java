package org.herald.api.hardware;

import org.jspecify.annotations.Nullable;

/**
 * A thermo-optic phase shifter, whose phase is offsetRadians + radiansPerWatt P at the electrical power P. A limit that
 * is not given leaves the converter's full scale as the only one.
 *
 * @param resistanceOhms when cold
 * @param ohmsPerSquareAmpere how the resistance rises with the current, R = R₀ + a I²; by default 0
 */
public record Heater(
        String channel,
        double offsetRadians,
        double radiansPerWatt,
        double resistanceOhms,
        @Nullable Double ohmsPerSquareAmpere,
        @Nullable Double maxVolts,
        @Nullable Double maxMilliamperes,
        @Nullable Double maxWatts) {
    public Heater {
        Checks.channel("channel", channel);
        Checks.finite("offsetRadians", offsetRadians);
        Checks.require(
                Double.isFinite(radiansPerWatt) && radiansPerWatt != 0,
                "radiansPerWatt",
                "finite and not 0",
                radiansPerWatt);
        Checks.positive("resistanceOhms", resistanceOhms);
        Checks.notNegative("ohmsPerSquareAmpere", ohmsPerSquareAmpere);
        Checks.positive("maxVolts", maxVolts);
        Checks.positive("maxMilliamperes", maxMilliamperes);
        Checks.positive("maxWatts", maxWatts);
    }
}
