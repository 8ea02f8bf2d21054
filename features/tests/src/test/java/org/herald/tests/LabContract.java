package org.herald.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.herald.api.InvalidInputException;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.export.ExportService;
import org.herald.api.hardware.HardwareExporter;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.HardwareProfiles;
import org.herald.api.hardware.Setpoint;
import org.herald.api.instrument.Instrument;
import org.herald.api.instrument.SetpointApplier;
import org.herald.api.optics.Loss;
import org.herald.api.simulation.Simulator;
import org.junit.Test;
import org.osgi.framework.Bundle;

/** What a host with Configuration Admin, a shell and the optional bundles does besides. */
public abstract class LabContract extends CoreContract {
    private static final String SIMULATED = "(herald.instrument=simulated)";

    abstract String shell(String line) throws Exception;

    private HardwareProfile chip() throws Exception {
        host().configure("org.herald.documents", Map.of("profileFolder", Host.file("config/hardware")));
        Host.await(
                "the profile is found",
                () -> host().service(HardwareProfiles.class).names().contains("chip4"));
        return host().service(HardwareProfiles.class).named("chip4");
    }

    @Test
    public void exportsInEveryFormat() throws Exception {
        DesignResult result = design(balanced(6).hardware(chip()));
        ExportService exports = host().service(ExportService.class);

        assertEquals(List.of("autosave", "blackbird", "csv", "html", "json", "patterns"), exports.formats());
        for (String format : exports.formats()) {
            assertTrue(
                    format,
                    exports.render(format, result, null)
                            .contains(
                                    List.of("blackbird", "patterns").contains(format) ? "chip4" : "LAB:MESH:C0M0:INT"));
        }
    }

    @Test
    public void settingsChangeWithoutARestart() throws Exception {
        chip();
        host().configure("org.herald.documents", Map.of("profileFolder", Host.file("config/none")));
        Host.await(
                "the profiles are gone",
                () -> host().service(HardwareProfiles.class).names().isEmpty());

        host().configure("org.herald.optimizer", Map.of("threads", "1", "maxPhotons", "4"));
        Host.await("six photons are refused", () -> isRefused(balanced(6)));
        host().configure("org.herald.optimizer", Map.of());
        Host.await("six photons are allowed", () -> !isRefused(balanced(6)));
    }

    private boolean isRefused(DesignRequest.Builder request) throws Exception {
        try {
            design(request);
            return false;
        } catch (InvalidInputException refusal) {
            return true;
        }
    }

    @Test
    public void theExampleModuleFollowsItsConfiguration() throws Exception {
        HardwareProfile chip = chip();
        Instrument instrument = host().service(Instrument.class, SIMULATED);
        Bundle example = host().context()
                .installBundle(Path.of(Host.file("features/tests/target/bundles/herald-example.jar"))
                        .toUri()
                        .toString());
        example.start();

        for (int photons : List.of(2, 6)) {
            host().configure(
                            "org.herald.example",
                            Map.of("amplitudes", "1" + " 0 1".repeat(photons / 2), "write", "true"));
            DesignResult wanted = design(balanced(photons).hardware(chip));
            Host.await(
                    "the chip makes the state of " + photons + " photons",
                    () -> fidelity(instrument, chip, wanted) > 0.99999);
        }
        example.uninstall();
    }

    /** From the values that the instrument holds, and nothing else. */
    private double fidelity(Instrument instrument, HardwareProfile chip, DesignResult wanted) throws Exception {
        HardwareExporter exporter = host().service(HardwareExporter.class);
        Map<String, Double> values = new HashMap<>();
        for (Setpoint setpoint :
                exporter.setpoints(wanted.best().setup(), 1, chip).channels()) {
            values.put(setpoint.channel(), instrument.read(setpoint.channel()));
        }
        return host().service(Simulator.class)
                .replay(
                        exporter.chipState(chip, values),
                        wanted.best().candidate().pattern(),
                        wanted.target(),
                        Loss.NONE)
                .fidelity();
    }

    @Test
    public void theEpicsInstrumentAppearsOnceItIsConfigured() throws Exception {
        SetpointApplier applier = host().service(SetpointApplier.class);
        assertEquals(List.of("simulated"), applier.instruments());

        host().configure("org.herald.epics", Map.of("addresses", "127.0.0.1:15064", "herald.instrument", "table"));

        Host.await("the instrument is there", () -> applier.instruments().equals(List.of("simulated", "table")));
    }

    @Test
    public void theCommandsWorkInTheShell() throws Exception {
        chip();
        Host.await("the commands are there", () -> host().has(null, "(osgi.command.scope=herald)"));
        Path saved = host().context().getDataFile("result.json").toPath().toAbsolutePath();
        String result = "'" + saved.toString().replace('\\', '/') + "'";

        Files.writeString(
                saved, shell("herald:design '" + Host.file("config/examples/psi6.yaml") + "' --max-db 10 --json"));

        assertTrue(shell("herald:export " + result + " --format autosave --hardware chip4")
                .endsWith("<END>\n"));
        assertTrue(shell("herald:apply " + result + " --hardware chip4 --instrument simulated")
                .contains("Dry run"));
        assertThrows(IllegalStateException.class, () -> shell("herald:export " + result + " --format unknown"));
    }
}
