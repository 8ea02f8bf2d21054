package org.herald.standalone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.herald.api.AtomicFiles;
import org.herald.api.InvalidInputException;
import org.herald.api.documents.Documents;
import org.herald.api.instrument.ApplyOptions;
import org.herald.api.instrument.Instrument;
import org.herald.api.instrument.SetpointApplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands say of the state that a lab will get, through the real services. */
class DeliveredStateIT {
    private static final ObjectMapper MAPPER = new ObjectMapper();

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

    private static void assertHas(String expected, String text) {
        assertTrue(
                text.contains(expected),
                () -> expected + " is not in " + text.substring(0, Math.min(6_000, text.length())));
    }

    /** One photon reaches the odd cat of amplitude 2 with a fidelity of 0.878, and its own stand-in with 1. */
    @Test
    void aNamedStateLeadsEverywhereAndTheKeysKeepTheirMeanings() throws IOException {
        String summary = run("design --cat 2,parity=odd --photons 1 --herald-transmission 0.9 --out cat")
                .answer();
        ObjectNode result = MAPPER.readValue(folder.resolve("cat/result.json").toFile(), ObjectNode.class);
        JsonNode forecast =
                MAPPER.readTree(run("simulate cat/result.json --json").answer());
        double toIdeal = ((ObjectNode) result.get("best"))
                .remove("idealFidelityWithLoss")
                .asDouble();
        double toStandIn = result.at("/best/withLoss/fidelity").asDouble();
        MAPPER.writeValue(folder.resolve("older.json").toFile(), result);

        assertTrue(summary.matches("(?s).*Fidelity +0\\.878\\d* to the ideal state.*"), summary);
        assertEquals(1, result.at("/best/fidelity").asDouble(), 1e-9);
        assertTrue(toIdeal < toStandIn - 0.05);
        assertEquals(toStandIn, forecast.at("/withLoss/fidelity").asDouble(), 1e-12);
        assertEquals(toIdeal, forecast.at("/idealState/withLoss/fidelity").asDouble(), 1e-12);
        assertHas("0.878244", run("simulate cat/result.json").answer());
        for (String page : List.of(
                Files.readString(folder.resolve("cat/report.html")),
                run("export older.json --format html").answer())) {
            assertHas(">" + new BigDecimal(toIdeal, new MathContext(5)).stripTrailingZeros() + "<", page);
            assertHas("data-y=\"[0.878", page);
            assertHas(">Ideal target<", page);
            assertFalse(page.contains(new BigDecimal(toStandIn, new MathContext(5)).stripTrailingZeros() + "<"));
        }
    }

    @Test
    void aFloorThatLossBreaksIsNeverPassedOver() throws IOException {
        String request = "--fock 2:1 --min-fidelity 0.95 --herald-transmission 0.9 --effort 0.2";

        assertHas(
                "misses minFidelity: 0.95",
                run("design " + request + " --out two").answer());
        assertHas("misses minFidelity: 0.95", Files.readString(folder.resolve("two/report.html")));
        assertHas(
                "misses minFidelity: 0.95", run("design " + request + " --json").err());
        assertHas("misses its floor", run("sweep " + request + " --max-db 9,12").answer());
    }

    @Test
    void aDisplacedDesignGoesAllTheWayToTheInstrument() throws IOException {
        AtomicFiles.write(folder.resolve("state.txt"), "0.6\n0.8j\n");
        run("design --fock state.txt --displacement 0.2-0.1i --hardware chip3d --out d")
                .answer();
        ObjectNode result = MAPPER.readValue(folder.resolve("d/result.json").toFile(), ObjectNode.class);
        JsonNode forecast =
                MAPPER.readTree(run("simulate d/result.json --json --samples 2").answer());

        assertEquals(2, result.get("format").asInt());
        assertEquals(
                result.at("/best/withLoss/fidelity").asDouble(),
                forecast.at("/afterRounding/fidelity").asDouble(),
                1e-3);
        assertHas(
                "LAB:BEAM1:PHASE",
                run("apply d/result.json --instrument simulated --write").answer());
        assertHas("cutoff_dim=", run("export d/result.json --format blackbird").answer());
        run("apply d/result.json --hardware chip4").assertRefused(2, "profile chip4 has no displacer");
        assertHas(
                "supportsDisplacements",
                assertThrows(
                                InvalidInputException.class,
                                () -> herald.service(SetpointApplier.class)
                                        .applyDesign(
                                                herald.service(Documents.class)
                                                        .readResult(folder.resolve("d/result.json")),
                                                null,
                                                new OlderInstrument(),
                                                ApplyOptions.DRY_RUN))
                        .getMessage());

        ((ObjectNode) result.at("/best/setup")).remove("displacements");
        MAPPER.writeValue(folder.resolve("edited.json").toFile(), result);
        run("export edited.json --format csv").assertRefused(2, "changed after it was saved");
    }

    @Test
    void severalPatternsUnderLossReachTheElectronicsAndAreGuarded() throws IOException {
        AtomicFiles.write(folder.resolve("several.yaml"), """
                target: [0.6333, 0, -0.1807, 0, 0.7526]
                patterns: [[2, 2], [3, 1], [1, 3]]
                hardware: chip4
                minFidelity: 0.62
                optimiseUnderLoss: true
                severalPatterns: true
                upToRotation: true
                effort: 0.05""");
        run("design several.yaml --out s").answer();
        ObjectNode result = MAPPER.readValue(folder.resolve("s/result.json").toFile(), ObjectNode.class);
        JsonNode outcomes = result.at("/best/outcomes");
        JsonNode forecast =
                MAPPER.readTree(run("simulate s/result.json --json --samples 2").answer());

        assertEquals(
                outcomes.size(),
                Files.readAllLines(folder.resolve("s/patterns.csv")).stream()
                        .filter(row -> row.matches("\\d+,\\d+,1,.*"))
                        .count());
        assertEquals(
                outcomes.at("/1/withLoss/fidelity").asDouble(),
                forecast.at("/outcomes/1/afterRounding/fidelity").asDouble(),
                1e-3);
        assertHas("Accepted patterns", Files.readString(folder.resolve("s/report.html")));
        run("apply s/result.json --instrument simulated --write").answer();

        ((ObjectNode) outcomes.get(1))
                .put("rotation", (outcomes.at("/1/rotation").asDouble() + 0.3) % (2 * Math.PI));
        MAPPER.writeValue(folder.resolve("turned.json").toFile(), result);
        run("export turned.json --format patterns").assertRefused(2, "changed after it was saved");
    }

    @Test
    void aGridStateIsSweptSimulatedAndGuardedByItsOwnFigure() throws IOException {
        AtomicFiles.write(
                folder.resolve("grid.yaml"),
                "target: {grid: {lattice: qubit}}\npatterns: [[2]]\nhardware: chip4\noptimiseUnderLoss: true\neffort: 0.05");
        String table = run("sweep grid.yaml --min-probability 0.01,0.05 --csv --out front")
                .answer();
        ObjectNode result = (ObjectNode)
                MAPPER.readTree(folder.resolve("front/sweep.json").toFile()).at("/points/0/result");
        MAPPER.writeValue(folder.resolve("point.json").toFile(), result);
        double decibels = result.at("/best/withLoss/effectiveSqueezingDb").asDouble();

        assertHas("effectiveSqueezingDbWithLoss", table);
        assertHas("id=\"front\"", Files.readString(folder.resolve("front/report.html")));
        assertEquals(
                decibels,
                MAPPER.readTree(run("simulate point.json --json --samples 2").answer())
                        .at("/afterRounding/effectiveSqueezingDb")
                        .asDouble(),
                1e-2);

        ((ObjectNode) result.at("/best/withLoss")).put("effectiveSqueezingDb", decibels + 1);
        MAPPER.writeValue(folder.resolve("better.json").toFile(), result);
        run("apply better.json").assertRefused(2, "effective squeezing");
    }

    private static final class OlderInstrument implements Instrument {
        @Override
        public double read(String channel) {
            return 0;
        }

        @Override
        public void write(String channel, double value) {
            throw new AssertionError("wrote " + channel);
        }
    }

    @Test
    void decomposeTellsAStateFromAUnitaryAndFromACovarianceMatrix() throws IOException {
        AtomicFiles.write(folder.resolve("splitter.csv"), "0.7071,0.7071\n0.7071,-0.7071\n");
        AtomicFiles.write(folder.resolve("v.yaml"), "V: [[4, 0], [0, 0.25]]");
        AtomicFiles.write(folder.resolve("flat.txt"), ("0.01 ".repeat(42) + "\n").repeat(42));

        assertHas("add --unitary", run("decompose splitter.csv").err());
        assertHas("0.5000", run("decompose splitter.csv --unitary").answer());
        assertHas("6.021", run("decompose v.yaml --covariance --hbar 2").answer());
        assertHas("0.447692", run("decompose flat.txt").answer());
        run("decompose v.yaml").assertRefused(2, "needs --covariance");
        run("decompose v.yaml --covariance").assertRefused(2, "needs --hbar");
        run("decompose v.yaml --covariance --hbar 1").assertRefused(2, "it would be with hbar 2");
    }
}
