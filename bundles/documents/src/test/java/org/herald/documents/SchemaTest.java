package org.herald.documents;

import static org.herald.documents.Desk.DOCUMENTS;
import static org.herald.documents.Desk.SAMPLES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.herald.api.InvalidInputException;
import org.herald.api.documents.Documents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaTest {
    private static final Path CONFIG = Path.of("../../config");
    private static final String BASE = "https://schema.invalid/";

    @Test
    void theShippedAndTheSampleFilesFitTheirSchemas() throws IOException {
        for (Path file : with(SAMPLES.resolve("request.yaml"), "examples")) {
            assertEquals(List.of(), faults("request", Files.readString(file), InputFormat.YAML), file.toString());
            Documents documents = new FileDocuments(new ProfileFolder(CONFIG.resolve("hardware")));
            assertEquals(
                    List.of(),
                    faults("request", documents.toJson(documents.readRequest(file)), InputFormat.JSON),
                    file.toString());
        }
        for (Path file : with(SAMPLES.resolve("profile.yaml"), "hardware")) {
            assertEquals(List.of(), faults("profile", Files.readString(file), InputFormat.YAML), file.toString());
        }
        assertEquals(
                List.of(),
                faults(
                        "result",
                        DOCUMENTS.toJson(DOCUMENTS.readResult(SAMPLES.resolve("result.json"))),
                        InputFormat.JSON));
    }

    @ParameterizedTest
    @CsvSource({
        "request, request.yaml, minFidelity, minFidelty",
        "request, request.yaml, 0.999, 99.9",
        "profile, profile.yaml, offsetRadians, offset",
        "result, result.json, theta, angle",
        "result, result.json, maxWatts, watts"
    })
    void aFaultDoesNotFit(String schema, String sample, String right, String wrong) throws IOException {
        assertFalse(faults(schema, Desk.sample(sample).replace(right, wrong), InputFormat.YAML)
                .isEmpty());
    }

    @Test
    void theRequestSchemaOffersExactlyTheKeysThatAreRead() throws IOException {
        String refusal = assertThrows(InvalidInputException.class, () -> DOCUMENTS.parseRequest("zzzzzzzzzz: 1"))
                .getMessage();
        Set<String> read = new TreeSet<>(
                List.of(refusal.replaceFirst(".*choose from ", "\\$schema, ").split(", ")));
        JsonNode schema = new ObjectMapper()
                .readTree(CONFIG.resolve("schema/request.schema.json").toFile());

        assertEquals(
                read,
                schema.get("properties").properties().stream()
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toSet()));
    }

    /** The reader takes a null for an absent key, as PyYAML writes one for None. */
    @Test
    void theRequestSchemaAcceptsTheNullsThatTheReaderDoes() throws IOException {
        List<String> requests = new ArrayList<>(List.of(
                "target: {cat: {amplitude: 2, parity: null, photons: null}, fock: null, squeezing: null}",
                "target: null\ncontrol: {B: [[0, 1], [1, 0]], beta: null}",
                "target: [1]\nloss: {signalTransmission: null}\nsweep: {photons: [2], minFidelity: null}",
                "target: [1]\nhardware: {modes: 2, maxSqueezingDb: 9, noise: null, calibration: null}"));
        new ObjectMapper()
                .readTree(CONFIG.resolve("schema/request.schema.json").toFile()).get("properties").properties().stream()
                        .map(Map.Entry::getKey)
                        .filter(key -> !key.equals("target") && !key.equals("$schema"))
                        .forEach(key -> requests.add("target: [1]\n" + key + ": null"));

        for (String request : requests) {
            DOCUMENTS.parseRequest(request);
            assertEquals(List.of(), faults("request", request, InputFormat.YAML), request);
        }
        assertFalse(faults("request", "target: null", InputFormat.YAML).isEmpty());
    }

    @ParameterizedTest
    @CsvSource({
        "request, request.yaml",
        "profile, profile.yaml",
        "result, displaced.json",
        "request, real-lab.yaml",
        "result, real-lab.json"
    })
    void theSamplesOfFormat2FitTheirSchemas(String schema, String sample) throws IOException {
        assertEquals(
                List.of(), faults(schema, Files.readString(Format2Test.SAMPLES.resolve(sample)), InputFormat.YAML));
    }

    private static List<Path> with(Path sample, String folder) throws IOException {
        try (Stream<Path> files = Files.walk(CONFIG.resolve(folder))) {
            return Stream.concat(
                            Stream.of(sample),
                            files.filter(file -> file.toString().endsWith(".yaml")))
                    .toList();
        }
    }

    private static List<String> faults(String schema, String document, InputFormat format) throws IOException {
        Map<String, String> schemas = new HashMap<>();
        for (String name : List.of("request", "result", "profile")) {
            schemas.put(
                    BASE + name + ".schema.json", Files.readString(CONFIG.resolve("schema/" + name + ".schema.json")));
        }
        return SchemaRegistry.withDefaultDialect(
                        SpecificationVersion.DRAFT_2020_12, registry -> registry.schemas(schemas))
                .getSchema(SchemaLocation.of(BASE + schema + ".schema.json"))
                .validate(document, format)
                .stream()
                .map(Object::toString)
                .toList();
    }
}
