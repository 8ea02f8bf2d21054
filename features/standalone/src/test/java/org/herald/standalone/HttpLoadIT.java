package org.herald.standalone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The service's figures under load. They depend on the machine, so this runs only with -Dload=true. */
@EnabledIfSystemProperty(named = "load", matches = "true")
class HttpLoadIT {
    private static final String SIX_PHOTONS = "target: {fock: [1, 0, 1, 0, 1, 0, 1]}";

    @TempDir
    Path folder;

    @Test
    void aThousandDesignsLeaveMemoryAndThreadsFlat() throws Exception {
        try (Server server = Server.start(folder)) {
            // Enough to fill the store of ended jobs.
            HttpLoad.design(server, 0, 300);
            JsonNode before = settled(server);
            long started = System.nanoTime();
            int answered = HttpLoad.design(server, 300, 1_000);
            double seconds = (System.nanoTime() - started) / 1e9;
            JsonNode after = settled(server);
            System.out.printf(
                    "%d of 1,000 designs answered in %.1f s; heap %s to %s bytes; threads %s to %s%n",
                    answered,
                    seconds,
                    before.get("heapBytes"),
                    after.get("heapBytes"),
                    before.get("threads"),
                    after.get("threads"));
            assertTrue(after.get("heapBytes").asLong()
                    < 1.15 * before.get("heapBytes").asLong());
            assertTrue(after.get("threads").asInt() <= before.get("threads").asInt() + HttpLoad.CLIENTS / 2);

            Files.writeString(folder.resolve("six.yaml"), SIX_PHOTONS);
            double served = medianSeconds(
                    101,
                    () -> assertEquals(
                            0.0132006,
                            server.result("/v1/designs?wait=30", SIX_PHOTONS)
                                    .at("/best/probability")
                                    .asDouble(),
                            1e-7));
            double launched = medianSeconds(
                    7,
                    () -> Archive.herald(folder, "design six.yaml --json")
                            .finish()
                            .answer());
            System.out.printf(
                    "six photons: %.4f s served, %.3f s by the command line, %.0f times%n",
                    served, launched, launched / served);
            assertTrue(launched >= 10 * served);
        }
    }

    private JsonNode settled(Server server) {
        server.get("/v1/status");
        Program.start(
                        folder,
                        Map.of(),
                        List.of(
                                Path.of(System.getProperty("java.home"), "bin", "jcmd")
                                        .toString(),
                                Long.toString(server.program().process().pid()),
                                "GC.run"))
                .finish()
                .answer();
        return server.get("/v1/status").expect(200);
    }

    private static double medianSeconds(int runs, Runnable work) {
        return IntStream.range(0, runs)
                .mapToDouble(run -> {
                    long started = System.nanoTime();
                    work.run();
                    return (System.nanoTime() - started) / 1e9;
                })
                .sorted()
                .toArray()[runs / 2];
    }
}
