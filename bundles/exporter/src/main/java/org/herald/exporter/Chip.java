package org.herald.exporter;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.hardware.Calibration;
import org.herald.api.hardware.Cell;
import org.herald.api.hardware.CellPhases;
import org.herald.api.hardware.ChipState;
import org.herald.api.hardware.Crosstalk;
import org.herald.api.hardware.Displacer;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Heater;
import org.herald.api.optics.Squeezer;

/** A profile's calibration model: from channel values to heater powers, phases, squeezing and displacements. */
final class Chip {
    private final HardwareProfile profile;
    private final Calibration calibration;
    private final List<Cell> cells;
    private final SortedMap<Integer, Heater> outputs = new TreeMap<>();
    private final SortedMap<Integer, Displacer> displacers = new TreeMap<>();
    private final Map<String, List<Crosstalk>> crosstalkTo;

    Chip(HardwareProfile profile) {
        Calibration given = profile.calibration();
        if (given == null) {
            throw new InvalidInputException("profile " + profile.name() + " has no calibration, which setpoints need");
        }
        this.profile = profile;
        calibration = given;
        cells = given.cells().stream()
                .sorted(Comparator.comparingInt(Cell::column).thenComparingInt(Cell::mode))
                .toList();
        given.outputs().forEach(output -> outputs.put(output.mode(), output.heater()));
        given.displacers().forEach(beam -> displacers.put(beam.mode(), beam));
        crosstalkTo = given.crosstalk().stream().collect(Collectors.groupingBy(Crosstalk::to));
    }

    HardwareProfile profile() {
        return profile;
    }

    Calibration calibration() {
        return calibration;
    }

    /** In the order that light meets them. */
    List<Cell> cells() {
        return cells;
    }

    /** By mode. */
    SortedMap<Integer, Heater> outputs() {
        return outputs;
    }

    /** By mode. */
    SortedMap<Integer, Displacer> displacers() {
        return displacers;
    }

    HeaterCircuit circuit(Heater heater) {
        return new HeaterCircuit(heater, calibration.heaterDac().unit());
    }

    double inputPhase(int mode) {
        return Objects.requireNonNullElse(calibration.squeezers().get(mode).phaseRadians(), 0.0);
    }

    /** A heater's phase, not reduced to one turn. Heaters that {@code watts} does not name are off. */
    double phase(Heater heater, Map<String, Double> watts) {
        double phase = heater.offsetRadians() + heater.radiansPerWatt() * watts.getOrDefault(heater.channel(), 0.0);
        for (Crosstalk crosstalk : crosstalkTo.getOrDefault(heater.channel(), List.of())) {
            phase += crosstalk.radiansPerWatt() * watts.getOrDefault(crosstalk.from(), 0.0);
        }
        return phase;
    }

    /** Each heater's power at these channel values. */
    Map<String, Double> watts(Map<String, Double> values) {
        Map<String, Double> watts = new LinkedHashMap<>();
        for (Heater heater : calibration.heaters()) {
            watts.put(heater.channel(), circuit(heater).watts(value(values, heater.channel())));
        }
        return watts;
    }

    ChipState state(Map<String, Double> values) {
        Map<String, Double> watts = watts(values);
        return new ChipState(
                calibration.squeezers().stream()
                        .map(pump -> new Squeezer(pump.rPerSqrtMilliwatt() * Math.sqrt(value(values, pump.channel()))))
                        .toList(),
                IntStream.range(0, profile.modes()).mapToObj(this::inputPhase).toList(),
                cells.stream()
                        .map(cell -> new CellPhases(
                                cell.mode(),
                                Angles.wrap(phase(cell.internal(), watts)),
                                Angles.wrap(phase(cell.external(), watts))))
                        .toList(),
                IntStream.range(0, profile.modes())
                        .mapToObj(outputs::get)
                        .map(heater -> heater == null ? 0 : Angles.wrap(phase(heater, watts)))
                        .toList(),
                IntStream.range(0, displacers.isEmpty() ? 0 : profile.modes())
                        .mapToObj(displacers::get)
                        .map(beam -> beam == null
                                ? Complex.ZERO
                                : Complex.polar(
                                        beam.amplitudePerSqrtMilliwatt() * Math.sqrt(value(values, beam.channel())),
                                        phase(beam.heater(), watts)))
                        .toList());
    }

    private static double value(Map<String, Double> values, String channel) {
        Double value = values.get(channel);
        if (value == null || !(value >= 0 && Double.isFinite(value))) {
            throw new InvalidInputException("channel " + channel + " needs a finite value of 0 or more; got "
                    + (value == null ? "none" : value));
        }
        return value;
    }
}
