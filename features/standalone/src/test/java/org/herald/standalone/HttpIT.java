package org.herald.standalone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The HTTP service on Felix's Jetty, as its clients see it. */
class HttpIT {
    private static final String ON_CHIP = "{target: {fock: [1, 0, 1]}, hardware: chip4}";

    @TempDir
    static Path folder;

    private static Server server;

    @BeforeAll
    static void start() {
        server = Server.start(folder);
    }

    @AfterAll
    static void stop() {
        try (Program program = server.program()) {
            Outcome outcome = program.signal("TERM").finish();
            assertEquals("", outcome.answer());
            assertEquals(2, outcome.err().lines().count(), "only serving and stopping: " + outcome.err());
        }
    }

    private static String journal() {
        Path file = folder.resolve("journal/simulated.jsonl");
        return Files.exists(file) ? Program.textOf(file) : "";
    }

    @Test
    void answersAreTheCommandLines() throws Exception {
        try (Embedded herald = new Embedded()) {
            for (String request : List.of(
                    ON_CHIP,
                    "{target: {fock: [1, 0.5i]}, hardware: chip3d, effort: 0.1}",
                    "{target: {fock: [0, 1]}, loss: {heraldTransmission: 0.9}, detector: {resolution: 1}, optimiseUnderLoss: true, minFidelity: 0.9, effort: 0.1}")) {
                Files.writeString(folder.resolve("request.yaml"), request);
                String saved =
                        herald.run(folder, "design request.yaml --json --top 2").answer();
                Files.writeString(folder.resolve("result.json"), saved);
                assertEquals(new ObjectMapper().readTree(saved), server.result("/v1/designs?top=2", request));
                assertEquals(
                        new ObjectMapper()
                                .readTree(herald.run(
                                                folder,
                                                "simulate result.json --json --herald-transmission 0.8 --samples 5")
                                        .answer()),
                        server.result("/v1/simulations?heraldTransmission=0.8&samples=5", saved));
                assertEquals(
                        herald.run(folder, "export result.json --format csv").answer(),
                        server.post("/v1/exports?format=csv", saved).text());
            }
            for (String request : List.of(
                    "{target: {fock: [0, 1]}, maxSqeezingDb: 3}",
                    "{target: {fock: [1, 0, 1]}, patterns: [[1, 1, 1, 1, 1]], hardware: chip4}")) {
                Files.writeString(folder.resolve("request"), request);
                String message = server.post("/v1/designs?wait=30", request)
                        .expect(400)
                        .get("error")
                        .asText();
                herald.run(folder, "design request").assertRefused(2, message);
            }
        }
    }

    @Test
    void everyRouteOfTheDocumentIsServedAndNeedsTheToken() {
        server.get("/v1/openapi.json")
                .expect(200)
                .get("paths")
                .properties()
                .forEach(path -> path.getValue().properties().forEach(operation -> {
                    String method = operation.getKey().toUpperCase(Locale.ROOT);
                    String url = path.getKey().replace("{id}", "none");
                    server.call("wrong", method, url, "").assertRefused(401, "token");
                    Server.Reply reply = server.call(Server.TOKEN, method, url, "");
                    assertTrue(
                            operation.getValue().get("responses").has(Integer.toString(reply.status()))
                                    && !reply.text().contains("no such route"),
                            url + reply);
                }));
        server.get("/v1/design").assertRefused(404, "no such route");
        server.get("/v1/designs").assertRefused(405, "POST");
    }

    @Test
    void refusalsChangeNothing() {
        String result = server.result("/v1/designs", ON_CHIP).toString();
        String write = "/v1/applies?instrument=simulated&write=true";

        String journal = journal();
        JsonNode channels = server.result("/v1/applies", result).get("channels");
        List<JsonNode> jobs = server.get("/v1/jobs").json().findValues("id");

        server.call("wrong", "POST", write, result).assertRefused(401, "token");
        server.post(write, result).assertRefused(403, "write token");
        server.post("/v1/restores?write=true", "").assertRefused(403, "write token");
        server.post("/v1/applies?instrument=--write", result).assertRefused(400, "needs a value");
        byte[] padded = (result + " ".repeat(4 << 20)).getBytes(StandardCharsets.UTF_8);
        server.call(Server.WRITE_TOKEN, "POST", write, HttpRequest.BodyPublishers.ofByteArray(padded))
                .assertRefused(413, "maxBodyBytes");
        server.call(
                        Server.WRITE_TOKEN,
                        "POST",
                        write,
                        HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(padded)))
                .assertRefused(413, "maxBodyBytes");

        assertTrue(jobs.containsAll(server.get("/v1/jobs").json().findValues("id")));
        assertEquals(journal, journal());
        assertEquals(channels, server.result("/v1/applies", result).get("channels"));

        JsonNode job = server.ended(server.call(Server.WRITE_TOKEN, "POST", write, result));
        assertEquals("applied", job.at("/result/outcome").asText(), job.toString());
        assertTrue(
                journal().substring(journal.length()).contains("\"caller\":\"HTTP client at 127.0.0.1\""), journal());
        server.call(Server.TOKEN, "DELETE", "/v1/jobs/" + job.get("id").asText(), "")
                .assertRefused(403, "write token");
    }

    @Test
    void noKeyOpensAFile() throws IOException {
        Path profile = Files.copy(Archive.HOME.resolve("config/hardware/chip4.yaml"), folder.resolve("own.yaml"));
        Path amplitudes = Files.writeString(folder.resolve("state.txt"), "1\n0\n1\n");
        ObjectMapper json = new ObjectMapper();
        JsonNode result = server.result("/v1/designs", ON_CHIP);
        for (String file : List.of("own.yaml", "./own.yaml", profile.toString())) {
            String request = "{target: {fock: [1, 0, 1]}, sweep: {maxSqueezingDb: [4, 8]}, hardware: "
                    + json.writeValueAsString(file) + "}";
            server.post("/v1/designs", request).assertRefused(400, "there is no profile");
            server.post("/v1/sweeps", request).assertRefused(400, "there is no profile");
            server.post(
                            "/v1/exports?format=csv&hardware=" + URLEncoder.encode(file, StandardCharsets.UTF_8),
                            result.toString())
                    .assertRefused(400, "never a file");
            JsonNode edited = result.deepCopy();
            edited.withObject("/request").put("hardware", file);
            server.post("/v1/exports?format=csv", edited.toString()).assertRefused(400, "there is no profile");
        }
        for (String route : List.of("designs", "sweeps", "fronts", "tolerances")) {
            server.post("/v1/" + route, "{target: {fock: " + json.writeValueAsString(amplitudes.toString()) + "}}")
                    .assertRefused(400, "cannot refer to the file");
        }
        server.post("/v1/exports?format=csv&out=copy.csv", result.toString())
                .assertRefused(400, "unknown query key out");
    }

    @Test
    void aStoppedJobKeepsItsBestDesign() {
        String job = "/v1/jobs/"
                + server.post("/v1/designs", "{name: slow, target: {fock: [1, 0, 1, 0, 1, 0, 1, 0, 1]}, effort: 1000}")
                        .expect(202)
                        .get("id")
                        .asText();
        server.program()
                .await(() -> server.get(job + "?wait=0.1")
                                .json()
                                .at("/progress/done")
                                .asLong()
                        > 0);
        assertEquals(
                "slow", server.get("/v1/status").expect(200).at("/jobs/0/name").asText());
        server.get(job + "/report").assertRefused(409, "done");
        JsonNode stopped =
                server.call(Server.TOKEN, "DELETE", job + "?wait=30", "").expect(200);
        assertEquals("best-found", stopped.at("/result/best/optimality").asText(), stopped.toString());
        assertTrue(server.get(job + "/report").text().contains("<html"));
    }

    @Test
    void aClientThatLeavesInMidBodyBeginsNothing() throws IOException {
        URI address = URI.create(server.url());
        for (int client = 0; client < 80; client++) {
            try (Socket socket = new Socket(address.getHost(), address.getPort())) {
                socket.getOutputStream()
                        .write(("POST /v1/designs HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer " + Server.TOKEN
                                        + "\r\nContent-Length: 999\r\n\r\n{name: left, target: {fock: [0, 1]}}")
                                .getBytes(StandardCharsets.UTF_8));
            }
        }
        assertEquals(
                0.25,
                server.result("/v1/designs", "target: {fock: [0, 1]}")
                        .at("/best/probability")
                        .asDouble(),
                1e-9);
        assertFalse(server.get("/v1/jobs").json().findValuesAsText("name").contains("left"));
    }

    @Test
    void aBodyMayBeUtf16ButNotACodePage() {
        String request = "{name: \u00e9tat, target: {fock: [0, 1]}}";
        assertEquals(
                "\u00e9tat",
                server.ended(server.call(
                                Server.TOKEN,
                                "POST",
                                "/v1/designs",
                                HttpRequest.BodyPublishers.ofString(request, StandardCharsets.UTF_16)))
                        .at("/result/name")
                        .asText());
        server.call(
                        Server.TOKEN,
                        "POST",
                        "/v1/designs",
                        HttpRequest.BodyPublishers.ofString(request, StandardCharsets.ISO_8859_1))
                .assertRefused(400, "UTF-8");
    }

    @Test
    void sixteenClientsGetTheirOwnAnswers() throws Exception {
        assertEquals(64, HttpLoad.design(server, 0, 64));
    }

    @Test
    void withoutATokenOrAPortThereIsNoServer() {
        Archive.herald(folder, "serve --port 0").finish().assertRefused(2, "HERALD_TOKEN");
        Archive.herald(
                        folder,
                        Map.of("HERALD_TOKEN", "t"),
                        "serve --port " + URI.create(server.url()).getPort())
                .finish()
                .assertRefused(1, "cannot listen");
    }

    @Test
    void thePythonClientInstallsAndPassesItsTests() {
        // Debian's own, which is the one that sees Debian's NumPy and QuTiP.
        String python = Stream.of("/usr/bin/python3", "python3")
                .filter(name -> Program.start(
                                        folder,
                                        Map.of(),
                                        List.of(
                                                "env",
                                                name,
                                                "-c",
                                                "import importlib.util as u; exit(not all(map(u.find_spec, ['pip', 'numpy', 'qutip'])))"))
                                .finish()
                                .status()
                        == 0)
                .findFirst()
                .orElse("");
        assumeTrue(
                !python.isEmpty() || Boolean.parseBoolean(System.getenv("CI")), "no Python has pip, NumPy and QuTiP");
        Path client = Path.of("../python").toAbsolutePath().normalize();
        Map<String, String> environment = Map.of(
                "HERALD_URL",
                server.url(),
                "HERALD_TOKEN",
                Server.TOKEN,
                "HERALD_WRITE_TOKEN",
                Server.WRITE_TOKEN,
                "PYTHONPATH",
                folder.resolve("site").toString(),
                // On several cores, QuTiP's first import spends a minute on calibrating OpenMP.
                "QUTIP_NUM_PROCESSES",
                "1",
                "PYTHONDONTWRITEBYTECODE",
                "1",
                "HOME",
                folder.toString());
        Program.start(
                        folder,
                        environment,
                        List.of(
                                python,
                                "-m",
                                "pip",
                                "install",
                                "--no-index",
                                "--no-cache-dir",
                                "--target",
                                "site",
                                client.toString()))
                .finish()
                .answer();
        Outcome tests = Program.start(
                        folder,
                        environment,
                        List.of(
                                python,
                                "-m",
                                "unittest",
                                "discover",
                                "-s",
                                client.resolve("tests").toString()))
                .finish();
        assertTrue(tests.status() == 0 && tests.err().matches("(?s).*Ran [1-9]\\d* tests.*"), tests.err());
    }
}
