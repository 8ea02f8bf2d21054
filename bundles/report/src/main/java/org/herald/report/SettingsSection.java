package org.herald.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.export.ExportJob;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Setpoints;
import org.herald.api.optics.MeshElement;
import org.herald.api.optics.MeshLayout;
import org.herald.api.optics.Performance;
import org.herald.api.optics.Setup;

/** The numbers to set. */
final class SettingsSection {
    private SettingsSection() {}

    static void write(Setup setup, VisiblePhases visible, Html html) {
        html.element("h2", "Settings").open("div", "class", setup.isDisplaced() ? "" : "pair");
        List<String> headings = new ArrayList<>(List.of("Mode", "Squeezer r", "Squeezer (dB)", "Output phase (rad)"));
        if (setup.isDisplaced()) {
            headings.addAll(List.of("Displacement |α|", "arg α (rad)"));
        }
        html.table(
                headings,
                IntStream.range(0, setup.modes())
                        .mapToObj(mode -> row(setup, visible, mode))
                        .toList());
        List<List<String>> cells = new ArrayList<>();
        for (MeshElement element : setup.mesh().elements()) {
            cells.add(List.of(
                    Integer.toString(cells.size()),
                    element.mode() + ", " + (element.mode() + 1),
                    Typography.splitting(element),
                    Typography.setting(element.theta()),
                    visible.elements().get(cells.size()) ? Typography.setting(element.phi()) : "any"));
        }
        html.table(List.of("Cell", "Modes", "Ratio (%)", "θ (rad)", "φ (rad)"), cells)
                .close("div");
        html.element(
                "p",
                "The cells form a " + (setup.mesh().layout() == MeshLayout.RECK ? "Reck" : "Clements")
                        + " mesh and are listed in the order that light meets them. Each is [[exp(iφ) cos θ, −sin θ], [exp(iφ) sin θ, cos θ]],"
                        + " and each squeezer is exp[r(a†² − a²)/2]."
                        + (setup.isDisplaced() ? " Each displacement is exp(αa† − α*a), behind the output phase." : ""),
                "class",
                "note");
    }

    private static List<String> row(Setup setup, VisiblePhases visible, int mode) {
        List<String> row = new ArrayList<>(List.of(
                Integer.toString(mode),
                Typography.setting(setup.squeezers().get(mode).r()),
                Typography.setting(setup.squeezers().get(mode).decibels()),
                visible.outputs().get(mode)
                        ? Typography.setting(setup.mesh().outputPhases().get(mode))
                        : "any"));
        if (setup.isDisplaced()) {
            Complex alpha = setup.displacements().get(mode);
            row.addAll(List.of(
                    Typography.setting(alpha.abs()), alpha.isZero() ? "any" : Typography.setting(phaseOf(alpha))));
        }
        return row;
    }

    /** In [0, 2π), like every other phase. */
    static double phaseOf(Complex alpha) {
        return (alpha.arg() + 2 * Math.PI) % (2 * Math.PI);
    }

    static void writeSetpoints(ExportJob job, Replay replay, Html html) {
        Optional<Setpoints> planned;
        try {
            planned = job.setpoints();
        } catch (InvalidInputException e) {
            html.element("h2", "Setpoints").warning("This design cannot be set on the chip: " + e.getMessage());
            return;
        }
        planned.ifPresent(setpoints -> {
            html.element("h2", "Setpoints for " + setpoints.profile());
            html.element(
                    "p",
                    "The heaters take " + Typography.number(setpoints.heaterWatts(), 3) + " W in all. "
                            + delivered(job.profile().orElseThrow(), setpoints, replay));
            html.table(
                    List.of("Channel", "Value", "Unit", "Code", "Drives"),
                    setpoints.channels().stream()
                            .map(point -> List.of(
                                    point.channel(),
                                    Typography.setting(point.value()),
                                    point.unit().symbol(),
                                    Long.toString(point.code()),
                                    point.role()))
                            .toList());
        });
    }

    private static String delivered(HardwareProfile profile, Setpoints setpoints, Replay replay) {
        try {
            Performance real = replay.on(setpoints.chip(), profile.imperfections());
            return "With the converters' rounding and this profile's losses and detectors, "
                    + replay.outcome().pattern() + " has the probability " + Typography.number(real.probability())
                    + ", and the " + replay.figureName() + " is "
                    + Typography.number(replay.figure().of(real))
                    + replay.figure().unit() + ".";
        } catch (InvalidInputException e) {
            return "The chip is too large to simulate: " + e.getMessage();
        }
    }
}
