package org.herald.documents;

import java.util.stream.Stream;
import org.herald.api.hardware.Calibration;
import org.herald.api.hardware.Cell;
import org.herald.api.hardware.Crosstalk;
import org.herald.api.hardware.Dac;
import org.herald.api.hardware.Displacer;
import org.herald.api.hardware.Heater;
import org.herald.api.hardware.OutputHeater;
import org.herald.api.hardware.Pump;
import org.herald.api.hardware.Unit;
import org.herald.documents.syntax.Fields;
import org.herald.documents.syntax.Json;
import org.herald.documents.syntax.Value;

/** The {@code calibration} of a hardware profile. */
final class CalibrationFormat {
    private CalibrationFormat() {}

    static Calibration read(Value value) {
        Fields calibration = value.fields(
                "date",
                "wavelengthNm",
                "temperatureCelsius",
                "pumpDac",
                "heaterDac",
                "maxTotalWatts",
                "squeezers",
                "cells",
                "outputs",
                "crosstalk",
                "displacers",
                "displacerDac");
        return calibration.check(() -> new Calibration(
                calibration.orNull("date", Value::text),
                calibration.orNull("wavelengthNm", Value::real),
                calibration.orNull("temperatureCelsius", Value::real),
                dac(calibration.get("pumpDac")),
                dac(calibration.get("heaterDac")),
                calibration.get("squeezers").list(CalibrationFormat::pump),
                calibration.get("cells").list(CalibrationFormat::cell),
                calibration.listOrEmpty("outputs", CalibrationFormat::output),
                calibration.listOrEmpty("crosstalk", CalibrationFormat::crosstalk),
                calibration.orNull("maxTotalWatts", Value::real),
                calibration.listOrEmpty("displacers", CalibrationFormat::displacer),
                calibration.orNull("displacerDac", CalibrationFormat::dac)));
    }

    private static Dac dac(Value value) {
        Fields dac = value.fields("unit", "fullScale", "bits");
        return dac.check(() -> new Dac(
                unit(dac.get("unit")),
                dac.get("fullScale").real(),
                dac.get("bits").integer()));
    }

    /** A symbol has to match in case, because MW is not mW. */
    private static Unit unit(Value value) {
        return Stream.of(Unit.values())
                .filter(unit -> unit.symbol().equals(value.text()))
                .findFirst()
                .orElseGet(() -> value.choice(Unit.class));
    }

    private static Pump pump(Value value) {
        Fields pump = value.fields("channel", "rPerSqrtMilliwatt", "maxMilliwatts", "phaseRadians");
        return pump.check(() -> new Pump(
                pump.get("channel").text(),
                pump.get("rPerSqrtMilliwatt").real(),
                pump.get("maxMilliwatts").real(),
                pump.orNull("phaseRadians", Value::real)));
    }

    private static Cell cell(Value value) {
        Fields cell = value.fields("column", "mode", "internal", "external");
        return new Cell(
                cell.get("column").integer(),
                cell.get("mode").integer(),
                heater(cell.get("internal")),
                heater(cell.get("external")));
    }

    private static OutputHeater output(Value value) {
        Fields output = value.fields("mode", "heater");
        return new OutputHeater(output.get("mode").integer(), heater(output.get("heater")));
    }

    private static Displacer displacer(Value value) {
        Fields beam = value.fields("mode", "channel", "amplitudePerSqrtMilliwatt", "maxMilliwatts", "heater");
        return beam.check(() -> new Displacer(
                beam.get("mode").integer(),
                beam.get("channel").text(),
                beam.get("amplitudePerSqrtMilliwatt").real(),
                beam.get("maxMilliwatts").real(),
                heater(beam.get("heater"))));
    }

    private static Heater heater(Value value) {
        Fields heater = value.fields(
                "channel",
                "offsetRadians",
                "radiansPerWatt",
                "resistanceOhms",
                "ohmsPerSquareAmpere",
                "maxVolts",
                "maxMilliamperes",
                "maxWatts");
        return heater.check(() -> new Heater(
                heater.get("channel").text(),
                heater.get("offsetRadians").real(),
                heater.get("radiansPerWatt").real(),
                heater.get("resistanceOhms").real(),
                heater.orNull("ohmsPerSquareAmpere", Value::real),
                heater.orNull("maxVolts", Value::real),
                heater.orNull("maxMilliamperes", Value::real),
                heater.orNull("maxWatts", Value::real)));
    }

    private static Crosstalk crosstalk(Value value) {
        Fields crosstalk = value.fields("from", "to", "radiansPerWatt");
        return crosstalk.check(() -> new Crosstalk(
                crosstalk.get("from").text(),
                crosstalk.get("to").text(),
                crosstalk.get("radiansPerWatt").real()));
    }

    static Json write(Calibration calibration) {
        return new Json()
                .put("date", calibration.date())
                .put("wavelengthNm", calibration.wavelengthNm())
                .put("temperatureCelsius", calibration.temperatureCelsius())
                .put("pumpDac", write(calibration.pumpDac()))
                .put("heaterDac", write(calibration.heaterDac()))
                .put("maxTotalWatts", calibration.maxTotalWatts())
                .putEach(
                        "squeezers",
                        calibration.squeezers(),
                        pump -> new Json()
                                .put("channel", pump.channel())
                                .put("rPerSqrtMilliwatt", pump.rPerSqrtMilliwatt())
                                .put("maxMilliwatts", pump.maxMilliwatts())
                                .put("phaseRadians", pump.phaseRadians()))
                .putEach(
                        "cells",
                        calibration.cells(),
                        cell -> new Json()
                                .put("column", cell.column())
                                .put("mode", cell.mode())
                                .put("internal", write(cell.internal()))
                                .put("external", write(cell.external())))
                .putEach(
                        "outputs",
                        calibration.outputs(),
                        output -> new Json().put("mode", output.mode()).put("heater", write(output.heater())))
                .putFormat2(
                        "displacerDac", calibration.displacerDac() == null ? null : write(calibration.displacerDac()))
                .putFormat2(
                        "displacers",
                        calibration.displacers().stream()
                                .map(CalibrationFormat::write)
                                .toList())
                .putEach(
                        "crosstalk",
                        calibration.crosstalk(),
                        entry -> new Json()
                                .put("from", entry.from())
                                .put("to", entry.to())
                                .put("radiansPerWatt", entry.radiansPerWatt()));
    }

    private static Json write(Displacer beam) {
        return new Json()
                .put("mode", beam.mode())
                .put("channel", beam.channel())
                .put("amplitudePerSqrtMilliwatt", beam.amplitudePerSqrtMilliwatt())
                .put("maxMilliwatts", beam.maxMilliwatts())
                .put("heater", write(beam.heater()));
    }

    private static Json write(Dac dac) {
        return new Json()
                .put("unit", dac.unit())
                .put("fullScale", dac.fullScale())
                .put("bits", dac.bits());
    }

    private static Json write(Heater heater) {
        return new Json()
                .put("channel", heater.channel())
                .put("offsetRadians", heater.offsetRadians())
                .put("radiansPerWatt", heater.radiansPerWatt())
                .put("resistanceOhms", heater.resistanceOhms())
                .put("ohmsPerSquareAmpere", heater.ohmsPerSquareAmpere())
                .put("maxVolts", heater.maxVolts())
                .put("maxMilliamperes", heater.maxMilliamperes())
                .put("maxWatts", heater.maxWatts());
    }
}
