package org.herald.exporter.format;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.herald.api.hardware.Calibration;
import org.herald.api.hardware.Dac;
import org.herald.api.hardware.Displacer;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Heater;
import org.herald.api.hardware.Losses;
import org.herald.api.hardware.Noise;
import org.herald.api.optics.Detector;
import org.jspecify.annotations.Nullable;

/**
 * The text whose digest identifies a profile in exports. Labs file their exports by that digest, so the text of a
 * profile must never change: a new key is written only where it has a value, and after the others.
 */
final class ProfileText {
    private final StringJoiner parts;

    private ProfileText(String type) {
        parts = new StringJoiner(", ", type + "[", "]");
    }

    static String of(HardwareProfile profile) {
        Losses losses = profile.losses();
        Noise noise = profile.noise();
        Calibration calibration = profile.calibration();
        return new ProfileText("HardwareProfile")
                .add("name", profile.name())
                .add("modes", profile.modes())
                .add("layout", profile.layout().name())
                .add("maxSqueezingDb", profile.maxSqueezingDb())
                .add(
                        "losses",
                        new ProfileText("Losses")
                                .add("signalTransmission", losses.signalTransmission())
                                .add("heraldTransmission", losses.heraldTransmission())
                                .add("detectorEfficiency", losses.detectorEfficiency())
                                .addIfGiven(
                                        "cellTransmission",
                                        losses.cellTransmission() == 1 ? null : losses.cellTransmission())
                                .addIfGiven("inputTransmissions", losses.inputTransmissions())
                                .addIfGiven("outputTransmissions", losses.outputTransmissions()))
                .add(
                        "noise",
                        noise == null
                                ? null
                                : new ProfileText("Noise")
                                        .add("phaseRadians", noise.phaseRadians())
                                        .add("squeezingDb", noise.squeezingDb()))
                .add("calibration", calibration == null ? null : of(calibration))
                .addIfGiven("detectors", each(profile.detectors(), ProfileText::of))
                .toString();
    }

    static ProfileText of(Detector detector) {
        return new ProfileText("Detector")
                .add("efficiency", detector.efficiency())
                .add("darkCounts", detector.darkCounts())
                .addIfGiven("resolution", detector.resolution())
                .addIfGiven("bins", detector.bins())
                .addIfGiven("response", detector.response());
    }

    private static ProfileText of(Calibration calibration) {
        Dac displacerDac = calibration.displacerDac();
        return new ProfileText("Calibration")
                .add("date", calibration.date())
                .add("wavelengthNm", calibration.wavelengthNm())
                .add("temperatureCelsius", calibration.temperatureCelsius())
                .add("pumpDac", of(calibration.pumpDac()))
                .add("heaterDac", of(calibration.heaterDac()))
                .add(
                        "squeezers",
                        each(
                                calibration.squeezers(),
                                pump -> new ProfileText("Pump")
                                        .add("channel", pump.channel())
                                        .add("rPerSqrtMilliwatt", pump.rPerSqrtMilliwatt())
                                        .add("maxMilliwatts", pump.maxMilliwatts())
                                        .add("phaseRadians", pump.phaseRadians())))
                .add(
                        "cells",
                        each(
                                calibration.cells(),
                                cell -> new ProfileText("Cell")
                                        .add("column", cell.column())
                                        .add("mode", cell.mode())
                                        .add("internal", of(cell.internal()))
                                        .add("external", of(cell.external()))))
                .add(
                        "outputs",
                        each(
                                calibration.outputs(),
                                output -> new ProfileText("OutputHeater")
                                        .add("mode", output.mode())
                                        .add("heater", of(output.heater()))))
                .add(
                        "crosstalk",
                        each(
                                calibration.crosstalk(),
                                entry -> new ProfileText("Crosstalk")
                                        .add("from", entry.from())
                                        .add("to", entry.to())
                                        .add("radiansPerWatt", entry.radiansPerWatt())))
                .add("maxTotalWatts", calibration.maxTotalWatts())
                .addIfGiven("displacers", each(calibration.displacers(), ProfileText::of))
                .addIfGiven("displacerDac", displacerDac == null ? null : of(displacerDac));
    }

    private static ProfileText of(Displacer beam) {
        return new ProfileText("Displacer")
                .add("mode", beam.mode())
                .add("channel", beam.channel())
                .add("amplitudePerSqrtMilliwatt", beam.amplitudePerSqrtMilliwatt())
                .add("maxMilliwatts", beam.maxMilliwatts())
                .add("heater", of(beam.heater()));
    }

    private static ProfileText of(Dac dac) {
        return new ProfileText("Dac")
                .add("unit", dac.unit().name())
                .add("fullScale", dac.fullScale())
                .add("bits", dac.bits());
    }

    private static ProfileText of(Heater heater) {
        return new ProfileText("Heater")
                .add("channel", heater.channel())
                .add("offsetRadians", heater.offsetRadians())
                .add("radiansPerWatt", heater.radiansPerWatt())
                .add("resistanceOhms", heater.resistanceOhms())
                .add("ohmsPerSquareAmpere", heater.ohmsPerSquareAmpere())
                .add("maxVolts", heater.maxVolts())
                .add("maxMilliamperes", heater.maxMilliamperes())
                .add("maxWatts", heater.maxWatts());
    }

    private static <T> List<ProfileText> each(List<T> values, Function<T, ProfileText> text) {
        return values.stream().map(text).toList();
    }

    private ProfileText add(String key, @Nullable Object value) {
        parts.add(key + "=" + value);
        return this;
    }

    private ProfileText addIfGiven(String key, @Nullable Object value) {
        return value == null || List.of().equals(value) ? this : add(key, value);
    }

    @Override
    public String toString() {
        return parts.toString();
    }
}
