package org.herald.standalone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Pattern;

/** {@code herald serve} as a process on loopback, with a client for it. */
record Server(Program program, String url, HttpClient client) implements AutoCloseable {
    static final String TOKEN = "reading-token";
    static final String WRITE_TOKEN = "writing-token";

    /** A response. */
    record Reply(int status, String text) {
        JsonNode json() {
            try {
                return new ObjectMapper().readTree(text);
            } catch (IOException e) {
                throw new AssertionError(text, e);
            }
        }

        JsonNode expect(int expected) {
            assertEquals(expected, status, text);
            return json();
        }

        void assertRefused(int expected, String message) {
            assertTrue(expect(expected).get("error").asText().contains(message), text);
        }
    }

    /** With its journal and its deploy folder in this folder. */
    static Server start(Path folder) {
        Program program = Archive.herald(
                folder,
                Map.of(
                        "HERALD_TOKEN",
                        TOKEN,
                        "HERALD_WRITE_TOKEN",
                        WRITE_TOKEN,
                        "HERALD_JOURNAL",
                        folder.resolve("journal").toString(),
                        "HERALD_DEPLOY",
                        folder.resolve("deploy").toString()),
                "serve --port 0");
        Pattern address = Pattern.compile("serving on (http://127\\.0\\.0\\.1:\\d+)\\R");
        program.await(() -> address.matcher(Program.textOf(program.errFile())).find());
        String url = address.matcher(Program.textOf(program.errFile()))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        return new Server(
                program,
                url,
                HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .proxy(HttpClient.Builder.NO_PROXY)
                        .build());
    }

    Reply call(String token, String method, String path, HttpRequest.BodyPublisher body) {
        try {
            HttpResponse<String> response = client.send(
                    HttpRequest.newBuilder(URI.create(url + path))
                            .timeout(Duration.ofMinutes(2))
                            .header("Authorization", "Bearer " + token)
                            .method(method, body)
                            .build(),
                    HttpResponse.BodyHandlers.ofString());
            return new Reply(response.statusCode(), response.body());
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(method + " " + path + ": " + Program.textOf(program.errFile()), e);
        }
    }

    Reply call(String token, String method, String path, String body) {
        return call(token, method, path, HttpRequest.BodyPublishers.ofString(body));
    }

    Reply get(String path) {
        return call(TOKEN, "GET", path, "");
    }

    Reply post(String path, String body) {
        return call(TOKEN, "POST", path, body);
    }

    /** The job that a call has begun, once it has ended. */
    JsonNode ended(Reply accepted) {
        JsonNode job = accepted.expect(202);
        for (int polls = 0; !job.has("exitStatus"); polls++) {
            assertTrue(polls < 10, job.toString());
            job = get("/v1/jobs/" + job.get("id").asText() + "?wait=30").expect(200);
        }
        return job;
    }

    JsonNode result(String path, String body) {
        JsonNode job = ended(post(path, body));
        assertEquals("done", job.get("status").asText(), job.toString());
        return job.get("result");
    }

    @Override
    public void close() {
        program.close();
    }
}
