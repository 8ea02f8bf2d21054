package org.herald.http;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OpenApiTest {
    @Test
    void theDocumentHasExactlyTheRoutesAndTheirKeys() throws IOException {
        JsonNode document = new ObjectMapper().readTree(HeraldServlet.openApi());
        Map<String, List<String>> described = new TreeMap<>();
        document.get("paths")
                .properties()
                .forEach(path -> path.getValue().properties().forEach(operation -> {
                    List<String> keys = new ArrayList<>();
                    for (JsonNode reference : operation.getValue().path("parameters")) {
                        JsonNode parameter =
                                document.at(reference.get("$ref").asText().substring(1));
                        if (parameter.get("in").asText().equals("query")) {
                            keys.add(parameter.get("name").asText());
                        }
                    }
                    described.put(operation.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey(), keys);
                }));
        Map<String, List<String>> served = new TreeMap<>();
        Stream.of(Route.values()).forEach(route -> served.put(route.method + " " + route.path, route.keys));
        assertEquals(served, described);
        document.findValuesAsText("$ref")
                .forEach(reference ->
                        assertFalse(document.at(reference.substring(1)).isMissingNode(), reference));
    }
}
