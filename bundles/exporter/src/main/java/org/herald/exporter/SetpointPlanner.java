package org.herald.exporter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.hardware.Calibration;
import org.herald.api.hardware.Cell;
import org.herald.api.hardware.ChannelKind;
import org.herald.api.hardware.Dac;
import org.herald.api.hardware.Displacer;
import org.herald.api.hardware.Heater;
import org.herald.api.hardware.Pump;
import org.herald.api.hardware.Setpoint;
import org.herald.api.hardware.Setpoints;
import org.herald.api.optics.Setup;
import org.herald.api.optics.Squeezer;

/** Turns one set-up into channel values, and refuses it if any is out of range. */
final class SetpointPlanner {
    /** A design that sits on a limit may pass it by rounding. */
    private static final double SLACK = 1 + 1e-9;

    private static final int MOST_FAULTS_SHOWN = 8;

    private final Chip chip;
    private final Calibration calibration;
    private final List<Setpoint> setpoints = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    SetpointPlanner(Chip chip) {
        this.chip = chip;
        calibration = chip.calibration();
    }

    Setpoints plan(Setup setup, int signalModes) {
        for (int mode = 0; mode < chip.profile().modes(); mode++) {
            addPump(mode, mode < setup.modes() ? setup.squeezers().get(mode).r() : 0);
        }
        Embedding embedding = new Embedding(chip, setup, signalModes);
        requireDisplacers(embedding);
        chip.displacers().forEach((mode, beam) -> addBeam(beam, embedding.displacement(mode)));
        Map<String, Double> watts = HeaterPowers.solve(chip, embedding);
        for (Cell cell : chip.cells()) {
            addHeater(cell.external(), "external heater at " + cell.position(), watts);
            addHeater(cell.internal(), "internal heater at " + cell.position(), watts);
        }
        chip.outputs().forEach((mode, heater) -> addHeater(heater, "output heater of mode " + mode, watts));
        chip.displacers().forEach((mode, beam) -> addHeater(beam.heater(), "displacer phase of mode " + mode, watts));
        refuseOnFaults();
        Map<String, Double> values = setpoints.stream().collect(Collectors.toMap(Setpoint::channel, Setpoint::value));
        double total =
                chip.watts(values).values().stream().mapToDouble(power -> power).sum();
        Double maxTotal = calibration.maxTotalWatts();
        if (maxTotal != null && total > maxTotal) {
            faults.add("the heaters need " + Numbers.brief(total) + " W together, above the maxTotalWatts of "
                    + Numbers.brief(maxTotal));
            refuseOnFaults();
        }
        Map<String, Double> exact =
                setpoints.stream().collect(Collectors.toMap(Setpoint::channel, Setpoint::exactValue));
        return new Setpoints(chip.profile().name(), setpoints, total, chip.state(values), chip.state(exact));
    }

    private void addPump(int mode, double r) {
        Pump pump = calibration.squeezers().get(mode);
        double maxDb = chip.profile().maxSqueezingDb();
        List<ChannelLimit> limits = List.of(
                new ChannelLimit(
                        "maxSqueezingDb of " + Numbers.brief(maxDb),
                        milliwatts(pump, Squeezer.ofDecibels(maxDb).r())),
                new ChannelLimit("maxMilliwatts of " + Numbers.brief(pump.maxMilliwatts()), pump.maxMilliwatts()));
        add(pump.channel(), "squeezer " + mode, ChannelKind.LIGHT, milliwatts(pump, r), calibration.pumpDac(), limits);
    }

    private void requireDisplacers(Embedding embedding) {
        List<String> missing = IntStream.range(0, chip.profile().modes())
                .filter(mode -> !embedding.displacement(mode).isZero()
                        && !chip.displacers().containsKey(mode))
                .mapToObj(mode -> "output " + mode + " (by "
                        + Numbers.brief(embedding.displacement(mode).abs()) + ")")
                .toList();
        if (!missing.isEmpty()) {
            throw new InvalidInputException("the design displaces " + String.join(" and ", missing) + ", but profile "
                    + chip.profile().name()
                    + " has no displacer there; calibrate one under displacers, or design with displacements: false");
        }
    }

    private void addBeam(Displacer beam, Complex alpha) {
        add(
                beam.channel(),
                "displacer power of mode " + beam.mode(),
                ChannelKind.LIGHT,
                alpha.absSquared() / Math.pow(beam.amplitudePerSqrtMilliwatt(), 2),
                Objects.requireNonNull(calibration.displacerDac()),
                List.of(new ChannelLimit(
                        "maxMilliwatts of " + Numbers.brief(beam.maxMilliwatts()), beam.maxMilliwatts())));
    }

    private static double milliwatts(Pump pump, double r) {
        double root = r / pump.rPerSqrtMilliwatt();
        return root * root;
    }

    private void addHeater(Heater heater, String role, Map<String, Double> watts) {
        HeaterCircuit circuit = chip.circuit(heater);
        add(
                heater.channel(),
                role,
                ChannelKind.PHASE,
                circuit.value(watts.getOrDefault(heater.channel(), 0.0)),
                calibration.heaterDac(),
                circuit.limits());
    }

    private void add(String channel, String role, ChannelKind kind, double exact, Dac dac, List<ChannelLimit> limits) {
        ChannelLimit tightest = new ChannelLimit("converter's fullScale", dac.fullScale());
        for (ChannelLimit limit : limits) {
            tightest = limit.highestValue() < tightest.highestValue() ? limit : tightest;
        }
        if (!(exact <= tightest.highestValue() * SLACK)) {
            String unit = " " + dac.unit().symbol();
            faults.add(channel + " (" + role + ") needs " + Numbers.brief(exact) + unit + ", but the " + tightest.name()
                    + " allows " + Numbers.brief(tightest.highestValue()) + unit);
            return;
        }
        long code = Math.round(Math.min(exact, tightest.highestValue()) / dac.step());
        // The value is within range, so rounding must not be what takes it out.
        code -= dac.level(code) > tightest.highestValue() ? 1 : 0;
        setpoints.add(new Setpoint(channel, role, dac.unit(), dac.level(code), exact, code, dac.step(), kind));
    }

    private void refuseOnFaults() {
        if (!faults.isEmpty()) {
            int shown = Math.min(faults.size(), MOST_FAULTS_SHOWN);
            throw new InvalidInputException(
                    "the set-up is out of range for profile " + chip.profile().name() + ": "
                            + String.join("; ", faults.subList(0, shown))
                            + (shown < faults.size() ? "; and " + (faults.size() - shown) + " more channels" : ""));
        }
    }
}
