package org.herald.simulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.hardware.Calibration;
import org.herald.api.hardware.Cell;
import org.herald.api.hardware.CellPosition;
import org.herald.api.hardware.Crosstalk;
import org.herald.api.hardware.Dac;
import org.herald.api.hardware.Displacer;
import org.herald.api.hardware.HardwareExporter;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Heater;
import org.herald.api.hardware.Imperfections;
import org.herald.api.hardware.Losses;
import org.herald.api.hardware.OutputHeater;
import org.herald.api.hardware.Pump;
import org.herald.api.hardware.Setpoint;
import org.herald.api.hardware.Setpoints;
import org.herald.api.hardware.Unit;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Loss;
import org.herald.api.optics.MeshLayout;
import org.herald.api.optics.Performance;
import org.herald.api.optics.Setup;
import org.herald.api.simulation.HeraldedSignal;
import org.herald.api.simulation.Simulator;
import org.herald.exporter.DefaultHardwareExporter;
import org.junit.jupiter.api.Test;

/** Setpoints, through the calibration model and the Mach-Zehnder cells, give the target back. */
class ChipReplayTest {
    private final HardwareExporter exporter = new DefaultHardwareExporter();
    private final Simulator simulator = new FockSimulator();
    private final SplittableRandom random = new SplittableRandom(5);

    @Test
    void randomProfilesGiveTheTargetBack() {
        for (int trial = 0; trial < 150; trial++) {
            int signals = 1 + random.nextInt(2);
            DetectionPattern pattern =
                    States.pattern(List.of("2", "3 1", "1 1 2").get(random.nextInt(3)));
            Setup plain = exporter.decompose(state(signals + pattern.detectors(), trial % 3), layout());
            Setup setup = trial % 2 == 0 ? plain : States.displaced(plain, 0.5, random);
            HardwareProfile profile = profile(setup.modes() + random.nextInt(4), 16);
            FockState target = new FockState(simulator.heraldedAmplitudes(setup, pattern, 8), 0);
            Performance designed = simulator.replay(setup, pattern, target, Loss.NONE);

            Setpoints setpoints = exporter.setpoints(setup, signals, profile);
            Map<String, Double> exact =
                    setpoints.channels().stream().collect(Collectors.toMap(Setpoint::channel, Setpoint::exactValue));

            for (Performance replayed : List.of(
                    simulator.replay(exporter.chipState(profile, exact), pattern, target, Loss.NONE),
                    simulator.replay(byDefinition(profile, exact, setup.modes()), pattern, target, Loss.NONE))) {
                assertEquals(1, replayed.probability() / designed.probability(), 1e-8, "trial " + trial);
                assertEquals(designed.fidelity(), replayed.fidelity(), 1e-9, "trial " + trial);
            }
        }
    }

    @Test
    void aCoarserConverterCostsMoreFidelity() {
        DetectionPattern pattern = DetectionPattern.of(2, 2);
        Setup setup = States.setup(States.random(3, 0.5, random));
        FockState target = new FockState(simulator.heraldedAmplitudes(setup, pattern, 50), 0);

        double coarse = simulator
                .replay(exporter.setpoints(setup, 1, profile(5, 8)).chip(), pattern, target, Loss.NONE)
                .fidelity();
        double fine = simulator
                .replay(exporter.setpoints(setup, 1, profile(5, 20)).chip(), pattern, target, Loss.NONE)
                .fidelity();

        assertTrue(coarse < 1 - 1e-4 && fine > 1 - 1e-6, coarse + " and " + fine);
    }

    /** The set-up's account of the idle cells that it passes, against the chip's own cells. */
    @Test
    void aSetupOnAWiderChipLosesWhatTheChipDoes() {
        for (int trial = 0; trial < 30; trial++) {
            HardwareProfile profile = profile(3 + random.nextInt(3), 16);
            Setup setup = States.displaced(exporter.decompose(state(3, trial % 3), profile.layout()), 0.5, random);
            Loss loss = new Loss(
                    0.9,
                    0.8,
                    0.95,
                    random.doubles(3, 0.5, 1).boxed().toList(),
                    random.doubles(3, 0.5, 1).boxed().toList());
            Imperfections lab = new Imperfections(loss, List.of(), CellPosition.of(profile.layout(), profile.modes()));
            FockState target = States.anyTarget(1, 3, random);
            DetectionPattern pattern = DetectionPattern.of(2, 0);

            HeraldedSignal designed = simulator.herald(setup, pattern, lab);
            HeraldedSignal built =
                    simulator.herald(exporter.setpoints(setup, 1, profile).exactChip(), 1, pattern, lab);

            assertEquals(1, built.probability() / designed.probability(), 1e-8);
            assertEquals(designed.fidelity(target), built.fidelity(target), 1e-8);
        }
    }

    /** Generic; of rank one, which leaves inputs dark; or with mode 0 on its own, which leaves cells straight or crossed. */
    private ComplexMatrix state(int modes, int kind) {
        ComplexMatrix a = States.random(modes, 0.6, random);
        return ComplexMatrix.of(modes, (row, column) -> switch (kind) {
            case 1 -> a.get(0, row).times(a.get(0, column));
            case 2 ->
                (row == 0) == (column == 0) || modes == 2 ? a.get(row, column).times(0.9) : Complex.ZERO;
            default -> a.get(row, column);
        });
    }

    private MeshLayout layout() {
        return MeshLayout.values()[random.nextInt(2)];
    }

    private HardwareProfile profile(int modes, int bits) {
        MeshLayout layout = layout();
        List<Heater> heaters = new ArrayList<>();
        Supplier<Heater> heater = () -> {
            double slope = random.nextDouble(40, 70) * (random.nextBoolean() ? 1 : -1);
            heaters.add(new Heater(
                    "H" + heaters.size(),
                    random.nextDouble(-7, 7),
                    slope,
                    random.nextDouble(300, 600),
                    random.nextDouble(1e5),
                    null,
                    null,
                    null));
            return heaters.get(heaters.size() - 1);
        };
        List<Cell> cells = CellPosition.of(layout, modes).stream()
                .map(at -> new Cell(at.column(), at.mode(), heater.get(), heater.get()))
                .toList();
        List<OutputHeater> outputs = IntStream.range(0, modes)
                .mapToObj(mode -> new OutputHeater(mode, heater.get()))
                .toList();
        List<Displacer> displacers = IntStream.range(0, modes)
                .mapToObj(mode -> new Displacer(mode, "D" + mode, random.nextDouble(1, 2), 1, heater.get()))
                .toList();
        List<Crosstalk> crosstalk = new ArrayList<>();
        for (int from = 0; from < heaters.size(); from++) {
            for (int to = 0; to < heaters.size(); to++) {
                if (from != to) {
                    crosstalk.add(new Crosstalk("H" + from, "H" + to, random.nextDouble(-5, 8) / Math.abs(from - to)));
                }
            }
        }
        List<Pump> pumps = IntStream.range(0, modes)
                .mapToObj(mode -> new Pump("P" + mode, random.nextDouble(0.08, 0.12), 200, random.nextDouble(7)))
                .toList();
        Dac heaterDac = List.of(new Dac(Unit.VOLTS, 15, bits), new Dac(Unit.MILLIAMPERES, 30, bits))
                .get(random.nextInt(2));
        return new HardwareProfile(
                "random",
                modes,
                layout,
                12,
                Losses.NONE,
                null,
                new Calibration(
                        null,
                        null,
                        null,
                        new Dac(Unit.MILLIWATTS, 200, bits),
                        heaterDac,
                        pumps,
                        cells,
                        outputs,
                        crosstalk,
                        null,
                        displacers,
                        new Dac(Unit.MILLIWATTS, 1, bits)));
    }

    /** The documented model, written out without the exporter's or the simulator's help. */
    private static Setup byDefinition(HardwareProfile profile, Map<String, Double> values, int usedModes) {
        Calibration calibration = profile.calibration();
        Map<String, Double> watts = new HashMap<>();
        Map<String, Double> phases = new HashMap<>();
        for (Heater heater : calibration.heaters()) {
            watts.put(heater.channel(), watts(heater, calibration.heaterDac().unit(), values.get(heater.channel())));
            phases.put(
                    heater.channel(), heater.offsetRadians() + heater.radiansPerWatt() * watts.get(heater.channel()));
        }
        calibration
                .crosstalk()
                .forEach(each -> phases.merge(each.to(), each.radiansPerWatt() * watts.get(each.from()), Double::sum));
        ComplexMatrix a = diagonal(profile.modes(), mode -> {
            Pump pump = calibration.squeezers().get(mode);
            return Complex.polar(
                    Math.tanh(pump.rPerSqrtMilliwatt() * Math.sqrt(values.get(pump.channel()))),
                    2 * pump.phaseRadians());
        });
        for (Cell cell : calibration.cells()) {
            ComplexMatrix u = cell(
                    profile.modes(),
                    cell.mode(),
                    phases.get(cell.internal().channel()),
                    phases.get(cell.external().channel()));
            a = u.times(a).times(u.transpose());
        }
        ComplexMatrix outputs = diagonal(
                profile.modes(),
                mode -> Complex.polar(
                        1, phases.get(calibration.outputs().get(mode).heater().channel())));
        return States.setup(ComplexMatrix.of(usedModes, outputs.times(a).times(outputs)::get))
                .withDisplacements(calibration.displacers().stream()
                        .limit(usedModes)
                        .map(beam -> Complex.polar(
                                beam.amplitudePerSqrtMilliwatt() * Math.sqrt(values.get(beam.channel())),
                                phases.get(beam.heater().channel())))
                        .toList());
    }

    private static double watts(Heater heater, Unit unit, double value) {
        double amperes = value / 1000;
        for (int step = 0; unit == Unit.VOLTS && step < 100; step++) {
            amperes = value / (heater.resistanceOhms() + heater.ohmsPerSquareAmpere() * amperes * amperes);
        }
        return heater.resistanceOhms() * Math.pow(amperes, 2) + heater.ohmsPerSquareAmpere() * Math.pow(amperes, 4);
    }

    private static ComplexMatrix cell(int modes, int mode, double theta, double phi) {
        Complex[][] block = {
            {Complex.polar(Math.sin(theta / 2), phi), Complex.of(Math.cos(theta / 2))},
            {Complex.polar(Math.cos(theta / 2), phi), Complex.of(-Math.sin(theta / 2))}
        };
        return ComplexMatrix.of(
                modes,
                (row, column) -> Math.min(row, column) >= mode && Math.max(row, column) <= mode + 1
                        ? Complex.I.times(Complex.polar(1, theta / 2)).times(block[row - mode][column - mode])
                        : Complex.of(row == column ? 1 : 0));
    }

    private static ComplexMatrix diagonal(int modes, IntFunction<Complex> entry) {
        return ComplexMatrix.of(modes, (row, column) -> row == column ? entry.apply(row) : Complex.ZERO);
    }
}
