package org.herald.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.herald.api.InvalidInputException;
import org.herald.api.design.DesignResult;
import org.herald.api.export.ExportJob;
import org.herald.api.hardware.Setpoints;
import org.herald.api.optics.MeshElement;
import org.herald.api.optics.MeshLayout;
import org.herald.api.optics.Performance;
import org.herald.api.optics.Setup;
import org.herald.api.simulation.Simulator;

/** The numbers to set. */
final class SettingsSection {
    private SettingsSection() {}

    static void write(Setup setup, Html html) {
        html.element("h2", "Settings").open("div", "class", "pair");
        html.table(
                List.of("Mode", "Squeezer r", "Squeezer (dB)", "Output phase (rad)"),
                IntStream.range(0, setup.modes())
                        .mapToObj(mode -> List.of(
                                Integer.toString(mode),
                                Typography.setting(setup.squeezers().get(mode).r()),
                                Typography.setting(setup.squeezers().get(mode).decibels()),
                                Typography.setting(setup.mesh().outputPhases().get(mode))))
                        .toList());
        List<List<String>> cells = new ArrayList<>();
        for (MeshElement element : setup.mesh().elements()) {
            cells.add(List.of(
                    Integer.toString(cells.size()),
                    element.mode() + ", " + (element.mode() + 1),
                    Typography.setting(element.theta()),
                    Typography.setting(element.phi())));
        }
        html.table(List.of("Cell", "Modes", "θ (rad)", "φ (rad)"), cells).close("div");
        html.element(
                "p",
                "The cells form a " + (setup.mesh().layout() == MeshLayout.RECK ? "Reck" : "Clements")
                        + " mesh and are listed in the order that light meets them. Each is [[exp(iφ) cos θ, −sin θ], [exp(iφ) sin θ, cos θ]],"
                        + " and each squeezer is exp[r(a†² − a²)/2].",
                "class",
                "note");
    }

    static void writeSetpoints(ExportJob job, Simulator simulator, Html html) {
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
                            + delivered(job, setpoints, simulator));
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

    private static String delivered(ExportJob job, Setpoints setpoints, Simulator simulator) {
        DesignResult result = job.result();
        try {
            Performance real = simulator.replay(
                    setpoints.chip(),
                    result.best().candidate().pattern(),
                    result.target(),
                    job.profile().orElseThrow().loss());
            return "With the converters' rounding and this profile's losses, the probability is "
                    + Typography.number(real.probability()) + " and the fidelity " + Typography.number(real.fidelity())
                    + ".";
        } catch (InvalidInputException e) {
            return "The chip is too large to simulate: " + e.getMessage();
        }
    }
}
