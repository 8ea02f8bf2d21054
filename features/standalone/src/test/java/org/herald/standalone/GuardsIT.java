package org.herald.standalone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.herald.api.AtomicFiles;
import org.herald.api.InvalidInputException;
import org.herald.api.design.DesignResult;
import org.herald.api.documents.Documents;
import org.herald.api.export.ExportService;
import org.herald.api.hardware.HardwareExporter;
import org.herald.api.hardware.HardwareProfiles;
import org.herald.api.hardware.Setpoints;
import org.herald.api.instrument.ApplyOptions;
import org.herald.api.instrument.ApplyOutcome;
import org.herald.api.instrument.ApplyReport;
import org.herald.api.instrument.SetpointApplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What stands between a saved result and the hardware, through the commands and through the services. */
class GuardsIT {
    private static final Path PROFILES = Archive.HOME.resolve("config/hardware");
    private static final Path PROFILE = PROFILES.resolve("guarded.yaml");
    private static final String WRITE = "apply result.json --instrument simulated --write";

    private static Embedded herald;
    private static String chip;
    private static String saved;

    @TempDir
    static Path folder;

    @BeforeAll
    static void design() throws Exception {
        herald = new Embedded();
        chip = Files.readString(PROFILES.resolve("chip4.yaml")).replace("name: chip4", "name: guarded");
        AtomicFiles.write(PROFILE, chip);
        saved = run("design --fock 0:1,2:1,4:1,6:1 --hardware guarded --json").answer();
    }

    @AfterAll
    static void stop() throws Exception {
        herald.close();
        Files.delete(PROFILE);
    }

    @BeforeEach
    void reset() throws IOException {
        AtomicFiles.write(PROFILE, chip);
        AtomicFiles.write(folder.resolve("result.json"), saved);
    }

    private static Outcome run(String line) {
        return herald.run(folder, line);
    }

    private static DesignResult result() {
        return herald.service(Documents.class).readResult(folder.resolve("result.json"));
    }

    private static void assertServiceRefuses(String message) {
        SetpointApplier applier = herald.service(SetpointApplier.class);
        String refusal = assertThrows(
                        InvalidInputException.class,
                        () -> applier.applyDesign(result(), null, "simulated", ApplyOptions.WRITE))
                .getMessage();
        assertTrue(refusal.contains(message), refusal);
    }

    @Test
    void aChangedProfileIsRefusedUntilOneIsNamed() throws IOException {
        assertTrue(run(WRITE).answer().contains("written and read back"));
        assertEquals("", run("export result.json --format csv").err());
        AtomicFiles.write(PROFILE, chip.replace("maxVolts: 10", "maxVolts: 5"));
        String change = "LAB:MESH:C0M0:INT maxVolts was 10 and is 5";

        run(WRITE).assertRefused(2, change);
        assertServiceRefuses(change);
        run(WRITE + " --hardware guarded").assertRefused(2, "out of range");
        assertTrue(run(WRITE + " --hardware embedded").answer().contains("written and read back"));
        for (String format : List.of("csv", "autosave")) {
            Outcome export = run("export result.json --format " + format);
            assertTrue(export.err().contains("warning: ") && export.err().contains(change), export.err());
            assertTrue(export.answer().contains("has changed"), export.out());
        }
        assertEquals("", run("export result.json --format blackbird").err());
    }

    @Test
    void aProfileIsAlsoFoundByTheNameInsideItAndMustStillOpen() throws IOException {
        AtomicFiles.write(folder.resolve("result.json"), saved.replace("\"guarded\"", "\"Bench 2\""));
        AtomicFiles.write(
                PROFILE, chip.replace("name: guarded", "name: Bench 2").replace("Watts: 1.6", "Watts: 1.5"));
        run(WRITE).assertRefused(2, "calibration.maxTotalWatts was 1.6 and is 1.5");

        reset();
        AtomicFiles.write(PROFILE, chip.replace("maxVolts: 10", "maxVolts: five"));
        run(WRITE).assertRefused(2, "can no longer be read");
    }

    @Test
    void coarseConvertersAreRefusedUntilTheMarginIsWidened() throws IOException {
        AtomicFiles.write(
                folder.resolve("coarse.yaml"), chip.replace("fullScale: 12, bits: 16", "fullScale: 12, bits: 4"));

        assertTrue(run("design --fock 0:1,2:1,4:1,6:1 --hardware coarse.yaml")
                .answer()
                .contains("more than the margin"));
        for (String command : List.of(WRITE, "export result.json --format autosave")) {
            run(command + " --hardware coarse.yaml").assertRefused(2, "more than the margin of 0.01");
            assertTrue(
                    run(command + " --hardware coarse.yaml --margin 1").answer().contains("LAB:PUMP:S0"));
            run(command + " --margin 5").assertRefused(2, "margin must be a share");
        }
    }

    @ParameterizedTest
    @CsvSource({"4, 0.01, REFUSED", "4, 1, APPLIED", "14, 0.01, APPLIED"})
    void bareSetpointsAreHeldAgainstTheirUnroundedState(int bits, double margin, ApplyOutcome outcome)
            throws Exception {
        AtomicFiles.write(PROFILE, chip.replace("fullScale: 12, bits: 16", "fullScale: 12, bits: " + bits));
        Setpoints setpoints = herald.service(HardwareExporter.class)
                .setpoints(
                        result().best().setup(),
                        1,
                        herald.service(HardwareProfiles.class).named("guarded"));

        ApplyReport report = herald.service(SetpointApplier.class)
                .apply(setpoints, "simulated", ApplyOptions.WRITE.withMargin(margin));

        assertEquals(outcome, report.outcome(), report.message());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "best | \"pattern\": \\[\\d+ | \"pattern\": [1",
                "best | \"probability\": [^,]+ | \"probability\": 0.5",
                "best | \"fidelity\": [\\d.]+ | \"fidelity\": 0.5",
                "withLoss | \"fidelity\": [\\d.]+ | \"fidelity\": 0.99"
            })
    void anEditedClaimIsRefusedEverywhere(String within, String claim, String edit) throws IOException {
        int at = saved.indexOf('"' + within + '"');
        AtomicFiles.write(
                folder.resolve("result.json"),
                saved.substring(0, at) + saved.substring(at).replaceFirst(claim, edit));
        String message = "changed after it was saved";

        run(WRITE + " --margin 1").assertRefused(2, message);
        run("export result.json --format blackbird").assertRefused(2, message);
        assertServiceRefuses(message);
        assertThrows(
                InvalidInputException.class,
                () -> herald.service(ExportService.class).render("json", result(), null));
    }
}
