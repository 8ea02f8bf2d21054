package org.herald.standalone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.herald.api.AtomicFiles;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that design for loss, real detectors and several patterns, through the real services. */
class RealLabIT {
    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final String PHOTON =
            "--fock 1:1 --photons 1 --max-db 10 --signal-transmission 0.95 --herald-transmission 0.8 --effort 0.2";

    private static Embedded herald;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws Exception {
        herald = new Embedded();
    }

    @AfterAll
    static void stop() throws Exception {
        herald.close();
    }

    private Outcome run(String line) {
        return herald.run(folder, line);
    }

    private JsonNode json(String line) throws IOException {
        return MAPPER.readTree(run(line + " --json").answer());
    }

    @Test
    void theSummarySaysWhenADesignIgnoresItsLoss() {
        assertTrue(run("design " + PHOTON).answer().contains("optimiseUnderLoss: true"));
        assertFalse(run("design " + PHOTON + " --min-fidelity 0.85 --optimise-under-loss")
                .answer()
                .contains("optimiseUnderLoss"));
        assertFalse(run("design --fock 2:1").answer().contains("optimiseUnderLoss"));
    }

    @Test
    void aDesignForAChipGoesAllTheWayToItsSetpoints() throws IOException {
        JsonNode best = json("design --fock 0:1,2:1,4:1 --photons 4 --hardware chip4 --resolution 3"
                        + " --min-fidelity 0.8 --optimise-under-loss --effort 0.05 --out lab")
                .get("best");

        assertEquals(0.8, best.at("/withLoss/fidelity").doubleValue(), 1e-7);
        assertTrue(run("export lab/result.json --format autosave").answer().contains("LAB:PUMP:S0"));
        JsonNode outcomes = json("outcomes lab/result.json --max-photons 6").get("outcomes");
        double total = 0;
        for (JsonNode outcome : outcomes) {
            total += outcome.at("/withLoss/probability").doubleValue();
            assertEquals(
                    outcome.get("pattern").equals(best.get("pattern")),
                    outcome.get("accepted").booleanValue());
        }
        // Two detectors that read up to "3 or more" have sixteen readings, and no others.
        assertEquals(16, outcomes.size());
        assertEquals(1, total, 1e-9);
    }

    @Test
    void aGridStateIsJudgedByItsEffectiveSqueezing() throws IOException {
        AtomicFiles.write(
                folder.resolve("grid.yaml"),
                "target: {grid: {lattice: qubit}}\npatterns: [[8]]\nmaxSqueezingDb: 16.63\nminEffectiveSqueezingDb: 6.5");

        assertTrue(run("design grid.yaml --out grid").answer().contains("Effective squeezing  6.5 dB"));
        JsonNode result = MAPPER.readTree(folder.resolve("grid/result.json").toFile());
        assertEquals(2, result.get("format").intValue());
        assertFalse(result.get("best").has("fidelity"));
        run("design grid.yaml --floor 12").assertRefused(3, "the best found has the effective squeezing");
        run("design grid.yaml --min-fidelity 0.9").assertRefused(2, "minEffectiveSqueezingDb");
    }

    @Test
    void theFrontAndTheToleranceAgree() throws IOException {
        JsonNode point = json("front " + PHOTON + " --optimise-under-loss").at("/points/2");
        double fidelity = point.at("/result/best/withLoss/fidelity").doubleValue();

        JsonNode limits = json("tolerance " + PHOTON + " --min-probability " + point.get("value") + " --min-fidelity "
                        + (fidelity - 1e-6))
                .get("limits");

        assertEquals(0.95, limits.at("/0/transmission").doubleValue());
        assertEquals(0.8, limits.at("/1/transmission").doubleValue());
        run("tolerance " + PHOTON + " --min-fidelity 0.9").assertRefused(2, "minProbability");
    }
}
