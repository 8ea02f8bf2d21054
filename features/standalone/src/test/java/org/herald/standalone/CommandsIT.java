package org.herald.standalone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.herald.api.AtomicFiles;
import org.herald.api.optics.Squeezer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every command, through the real services. */
class CommandsIT {
    /** The best of the paper's Table I for the balanced six-photon state. */
    private static final double PSI6 = 0.0132;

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

    @BeforeEach
    void writeRequests() throws IOException {
        write("psi6.yaml", "name: ../../escape\ntarget: [1, 0, 1, 0, 1, 0, 1]\npatterns: [[3, 3], [4, 2]]");
        write("two.yaml", "target: {fock: {2: 1}}\nsweep: {maxSqueezingDb: [3, 20]}");
        write("far.yaml", "target: {fock: {2: 1}, squeezing: 1}\nmaxSqueezingDb: 3");
        write("bad.yaml", "target: [0, 0]");
    }

    private void write(String name, String text) throws IOException {
        AtomicFiles.write(folder.resolve(name), text);
    }

    private Outcome run(String line) {
        return herald.run(folder, line);
    }

    private JsonNode json(String line) throws IOException {
        return new ObjectMapper().readTree(run(line).answer());
    }

    private List<String> filesIn(String name) throws IOException {
        Path root = folder.resolve(name);
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> root.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }

    @Test
    void designPrintsTheAnswerFirstOrAsJson() throws IOException {
        List<String> summary = run("design psi6.yaml").answer().lines().limit(4).toList();
        JsonNode result = json("design psi6.yaml --json --top all");

        assertTrue(
                summary.get(2).matches(" +Pattern +\\(3,3\\).*")
                        && summary.get(3).matches(" +Probability +0\\.0132.*"),
                summary.toString());
        assertEquals(PSI6, result.at("/best/probability").asDouble(), 1e-5);
        assertEquals("global", result.at("/best/optimality").asText());
        assertEquals(12, result.get("candidates").size());
    }

    @Test
    void aQuickQuestionNeedsNoFile() throws IOException {
        write("same.yaml", "target: {fock: {0: 1, 2: i}, squeezing: -0.1}\nmaxSqueezingDb: 6\nseed: 7");

        assertEquals(
                json("design same.yaml --json"),
                json("design --fock 0:1,2:i --squeezing -0.1 --max-db 6 --seed 7 --json"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            design bad.yaml --out saved              | 2 | bad.yaml:1: target
            design gone.yaml                         | 2 | gone.yaml: there is no such file
            design far.yaml --out saved              | 3 | dB
            design                                   | 2 | --fock
            design psi6.yaml --jsno                  | 2 | --json
            desing psi6.yaml                         | 2 | design
            design psi6.yaml --top 0                 | 2 | --top takes
            design psi6.yaml --max-db 7,5            | 2 | decimal comma
            design psi6.yaml --max-db -1             | 2 | on the command line
            design psi6.yaml --out bad.yaml/saved    | 2 | not a folder
            design psi6.yaml --hardware chp4         | 2 | did you mean chip4?
            sweep psi6.yaml                          | 2 | nothing to sweep
            sweep psi6.yaml --max-db 2,4 --photons 6,8 | 2 | one parameter
            export psi6.yaml --format csv            | 2 | not a design's result
            solve psi6.yaml                          | 2 | psi6.yaml: line 1
            """)
    void aRefusalIsOneMessageAndWritesNothing(String line, int status, String message) {
        run(line).assertRefused(status, message);
        assertFalse(Files.exists(folder.resolve("saved")));
    }

    @Test
    void aBatchKeepsWhatSucceedsUnderTheFilesOwnNames() throws IOException {
        write("other/psi6.yaml", "target: {fock: {1: 1}}");

        Outcome batch = run("design psi6.yaml bad.yaml far.yaml other/psi6.yaml --json --out saved");

        JsonNode requests = new ObjectMapper().readTree(batch.out()).get("requests");
        assertEquals(2, batch.status());
        assertEquals(
                List.of(0, 2, 3, 0),
                requests.valueStream().map(item -> item.get("status").asInt()).toList());
        assertEquals(0.25, requests.at("/3/result/best/probability").asDouble(), 1e-9);
        assertEquals(
                List.of(
                        "psi6-2/report.html",
                        "psi6-2/result.json",
                        "psi6-2/settings.csv",
                        "psi6/report.html",
                        "psi6/result.json",
                        "psi6/settings.csv"),
                filesIn("saved"));
    }

    /** A two-mode squeezer heralds two photons with probability (1 − t) t², where t = tanh² r, and at best 4/27. */
    @Test
    void aSweepTakesItsValuesFromTheFileOrTheCommandLine() throws IOException {
        JsonNode limited = json("sweep two.yaml --json --out saved");
        JsonNode pinned = json("sweep two.yaml --pinned-db 3:20:17 --json");

        assertEquals(
                twoPhotons(3), limited.at("/points/0/result/best/probability").asDouble(), 1e-8);
        assertEquals(4.0 / 27, limited.at("/points/1/result/best/probability").asDouble(), 1e-8);
        assertEquals(
                twoPhotons(20), pinned.at("/points/1/result/best/probability").asDouble(), 1e-8);
        assertEquals(List.of("report.html", "sweep.csv", "sweep.json"), filesIn("saved"));
        assertEquals(
                Files.readString(folder.resolve("saved/sweep.csv")),
                run("sweep two.yaml --csv").answer());
        assertEquals(3, run("sweep far.yaml --max-db 1,2").status());
    }

    private static double twoPhotons(double decibels) {
        double t = Math.pow(Math.tanh(Squeezer.ofDecibels(decibels).r()), 2);
        return (1 - t) * t * t;
    }

    @Test
    void decomposeAndSolveReadTheirOwnFormats() throws IOException {
        write("a.csv", "0,0.6\n0.6,0");
        write("circle.phc", "2\nx^2 + y^2 - 25;\nx - y - 1;");

        assertEquals(
                Math.log(2),
                json("decompose a.csv --json").at("/setup/squeezers/1/r").asDouble(),
                1e-12);
        JsonNode roots = json("solve circle.phc --json");
        assertEquals(
                List.of(-3L, 4L),
                roots.get("solutions")
                        .valueStream()
                        .map(root -> Math.round(root.at("/x/0/0").asDouble()))
                        .sorted()
                        .toList());
        assertEquals(2, roots.at("/paths/regular").asInt());
        assertEquals(
                "x^2 - x - 12",
                json("solve circle.phc --exact --variable x --json")
                        .at("/eliminant/polynomial")
                        .asText());
        assertTrue(run("solve circle.phc").answer().startsWith("2 isolated roots, 2 real\n"));
    }

    @Test
    void certifyProvesSimpleRootsAndNoDoubleOne() throws IOException {
        write("double.phc", "(x - 1)^2 * (x^2 + 1) * (x - 2);");

        JsonNode roots = json("solve double.phc --certify --json").get("solutions");
        JsonNode rows = json("design psi6.yaml --certify --json").get("patterns");

        assertEquals(4, roots.size());
        roots.forEach(root -> assertEquals(
                root.get("multiplicity").asInt() == 1, root.get("certified").asBoolean()));
        assertEquals(
                1,
                roots.valueStream()
                        .filter(root -> root.at("/certificate/real").asBoolean())
                        .count());
        assertEquals(
                List.of(6, 6),
                rows.valueStream().map(row -> row.get("certified").asInt()).toList());
    }

    @Test
    void aSavedResultGoesOnToTheLab() throws IOException {
        JsonNode result = json("design psi6.yaml --hardware chip4 --json --out saved");

        JsonNode exported = json("export saved/result.json --format json");
        JsonNode forecast = json("simulate saved/result.json --samples 20 --json");
        JsonNode dryRun = json("apply saved/result.json --json");
        JsonNode applied = json("apply saved/result.json --instrument simulated --write --json");

        assertEquals(result.get("best"), exported.get("best"));
        assertEquals(result.at("/best/withLoss"), forecast.get("withLoss"));
        assertEquals(
                forecast.at("/withLoss/fidelity").asDouble(),
                forecast.at("/afterRounding/fidelity").asDouble(),
                1e-3);
        assertTrue(forecast.at("/spread/fidelity/standardDeviation").asDouble() > 0);
        assertEquals(
                List.of("checked", "applied"),
                List.of(dryRun.get("outcome").asText(), applied.get("outcome").asText()));
        assertEquals(exported.at("/setpoints/channels/0/value"), applied.at("/channels/0/readback"));
        assertEquals(
                Files.readString(folder.resolve("saved/report.html")),
                run("export saved/result.json --format html").answer());
        run("apply saved/result.json --write").assertRefused(2, "--instrument");
    }

    @Test
    void anEditedResultNeverReachesTheHardware() throws IOException {
        write(
                "edited.json",
                run("design psi6.yaml --json").answer().replaceFirst("\"theta\": [\\d.E-]+", "\"theta\": 0.123"));

        run("export edited.json --format csv").assertRefused(2, "changed after it was saved");
    }

    @Test
    void settingsThatAChipCannotTakeAreNotLeftOverFromAnEarlierRun() throws IOException {
        run("design psi6.yaml --hardware chip4 --out saved").answer();
        write(
                "weak.yaml",
                Files.readString(Archive.HOME.resolve("config/hardware/chip4.yaml"))
                        .replace("maxMilliwatts: 200", "maxMilliwatts: 1"));

        Outcome refused = run("design psi6.yaml --hardware weak.yaml --out saved");

        assertEquals(2, refused.status());
        assertTrue(
                refused.out().contains("CANNOT be set") && refused.err().contains("LAB:PUMP:S0"), refused.toString());
        assertEquals(List.of("report.html", "result.json"), filesIn("saved"));
    }

    @Test
    void bashCompletesCommandsAndOptions() throws IOException {
        write(
                "complete.sh",
                run("completion").answer()
                        + "COMP_WORDS=(./herald design --exh); COMP_CWORD=2; COMP_LINE='./herald design --exh'\n_complete_herald; echo ${COMPREPLY[*]}");

        assertEquals(
                "--exhaustive\n",
                Program.start(folder, Map.of(), List.of(Program.require("bash"), "complete.sh"))
                        .finish()
                        .answer());
    }
}
