package org.herald.exporter;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.herald.api.hardware.Calibration;
import org.herald.api.hardware.Cell;
import org.herald.api.hardware.CellPosition;
import org.herald.api.hardware.Crosstalk;
import org.herald.api.hardware.Dac;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Heater;
import org.herald.api.hardware.Losses;
import org.herald.api.hardware.OutputHeater;
import org.herald.api.hardware.Pump;
import org.herald.api.hardware.Unit;
import org.herald.api.optics.Mesh;
import org.herald.api.optics.MeshElement;
import org.herald.api.optics.MeshLayout;
import org.herald.api.optics.Setup;
import org.herald.api.optics.Squeezer;

/** Profiles and set-ups for the tests. */
public final class Chips {
    private Chips() {}

    /** A chip whose heaters have no offset or crosstalk and need 5 V for π, and whose pumps need 100 mW for r = 1. */
    public static HardwareProfile plain(int modes, UnaryOperator<Heater> change) {
        Function<String, Heater> heater =
                channel -> change.apply(new Heater(channel, 0, Math.PI / 0.05, 500, null, null, null, null));
        Calibration calibration = new Calibration(
                "2026-01-15",
                1550.0,
                25.0,
                new Dac(Unit.MILLIWATTS, 255, 8),
                new Dac(Unit.VOLTS, 10.23, 10),
                IntStream.range(0, modes)
                        .mapToObj(mode -> new Pump("S" + mode, 0.1, 200, null))
                        .toList(),
                CellPosition.of(MeshLayout.CLEMENTS, modes).stream()
                        .map(at -> new Cell(
                                at.column(),
                                at.mode(),
                                heater.apply("I" + at.column() + at.mode()),
                                heater.apply("E" + at.column() + at.mode())))
                        .toList(),
                IntStream.range(0, modes)
                        .mapToObj(mode -> new OutputHeater(mode, heater.apply("O" + mode)))
                        .toList(),
                List.of(),
                null);
        return new HardwareProfile("plain", modes, MeshLayout.CLEMENTS, 10, Losses.NONE, null, calibration);
    }

    public static HardwareProfile plain(int modes) {
        return plain(modes, UnaryOperator.identity());
    }

    /** Two squeezers into one element with θ = π/4 and φ = 3π/2, which asks π/2 of both its heaters. */
    public static Setup twoModes(double r) {
        Mesh mesh = new Mesh(
                MeshLayout.CLEMENTS,
                List.of(new MeshElement(0, Math.PI / 4, 1.5 * Math.PI)),
                List.of(0.75 * Math.PI, 1.0));
        return new Setup(List.of(new Squeezer(r), new Squeezer(0.5)), Matrices.unitary(mesh), mesh);
    }

    static HardwareProfile with(
            HardwareProfile chip, List<OutputHeater> outputs, List<Crosstalk> crosstalk, Double maxTotalWatts) {
        Calibration old = chip.calibration();
        return new HardwareProfile(
                chip.name(),
                chip.modes(),
                chip.layout(),
                chip.maxSqueezingDb(),
                chip.losses(),
                null,
                new Calibration(
                        null,
                        null,
                        null,
                        old.pumpDac(),
                        old.heaterDac(),
                        old.squeezers(),
                        old.cells(),
                        outputs,
                        crosstalk,
                        maxTotalWatts));
    }
}
