package org.herald.standalone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.herald.api.AtomicFiles;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The balanced 12-photon design across processes, which contact only each other and only on loopback. */
class ClusterIT {
    private static final String DESIGN = "design --fock 0:1,2:1,4:1,6:1,8:1,10:1,12:1 --detectors 3 --json";
    private static final Path HAZELCAST = Archive.HOME.resolve("lib/optional/cluster/hazelcast.jar");

    @TempDir
    static Path folder;

    private static String local;

    @BeforeAll
    static void prepare() throws IOException {
        Files.copy(Path.of("target/hazelcast.jar"), HAZELCAST);
        AtomicFiles.write(folder.resolve("config/org.herald.cluster.cfg"), "clusterName = " + UUID.randomUUID());
        local = herald(DESIGN).finish().answer();
        assertTrue(local.contains("\"optimality\": \"global\"") && local.contains("\"failedPaths\": 0"));
    }

    @AfterAll
    static void restoreTheArchive() throws IOException {
        Files.delete(HAZELCAST);
    }

    private static Program herald(String line) {
        return Archive.herald(
                folder,
                Map.of(
                        "HERALD_CONFIG",
                        folder.resolve("config").toString(),
                        "HERALD_OPTS",
                        "-Xmx512m -Djava.io.tmpdir=" + folder),
                line);
    }

    /** The options of three members that know each other. */
    private static List<String> members() throws IOException {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try (ServerSocket a = new ServerSocket(0, 1, loopback);
                ServerSocket b = new ServerSocket(0, 1, loopback);
                ServerSocket c = new ServerSocket(0, 1, loopback)) {
            List<Integer> ports = List.of(a.getLocalPort(), b.getLocalPort(), c.getLocalPort());
            String all = ports.stream().map(port -> "127.0.0.1:" + port).collect(Collectors.joining(","));
            return ports.stream()
                    .map(port -> " --threads 1 --port " + port + " --members " + all)
                    .toList();
        }
    }

    @Test
    void workersGiveExactlyTheLocalAnswerAlsoWhenOneIsKilled() throws IOException, InterruptedException {
        List<String> members = members();
        String clustered = " --cluster" + members.get(2);
        try (Program first = herald("worker" + members.get(0)).awaitMessage("ready");
                Program second = herald("worker" + members.get(1)).awaitMessage("ready")) {
            try (Program design = herald(DESIGN + clustered)) {
                assertEquals(local, design.finish().answer());
                first.awaitMessage("finished");
                second.awaitMessage("finished");
            }

            // Freezing the worker first makes sure that it dies holding tasks, however fast the others are.
            try (Program design = herald(DESIGN + clustered).awaitMessage("joined 2 other members")) {
                second.signal("STOP");
                assertFalse(
                        design.process().waitFor(2, TimeUnit.SECONDS), "the design ended without the frozen worker");
                second.signal("KILL");
                assertEquals(local, design.finish().answer());
            }

            AtomicFiles.write(
                    folder.resolve("a.yaml"), "target: [1, 0, 1, 0, 1, 0, 1]\nhardware: {modes: 3, maxSqueezingDb: 8}");
            AtomicFiles.write(folder.resolve("b.yaml"), "target: {fock: {2: 1}, squeezing: 1}\nmaxSqueezingDb: 3");
            String batch = "design a.yaml b.yaml a.yaml --json";
            try (Program design = herald(batch + clustered)) {
                assertEquals(3, design.finish().status());
                assertEquals(herald(batch).finish().out(), design.finish().out());
            }
            assertEquals(0, first.signal("TERM").finish().status());
        }
    }

    /** A pattern with spare parameters has no paths, so whatever the worker finishes is a search. */
    @Test
    void aWorkerTakesSearchesAndTheAnswerStays() throws IOException {
        List<String> members = members();
        AtomicFiles.write(folder.resolve("search.yaml"), "target: [1, 0, 1, 0, 1, 0, 1, 0, 1]\npatterns: [[3, 3, 2]]");
        String search = "design search.yaml --json";
        try (Program worker = herald("worker" + members.get(0))) {
            String alone = herald(search).finish().answer();
            worker.awaitMessage("ready");

            assertEquals(
                    alone,
                    herald(search + " --cluster" + members.get(1)).finish().answer());
            worker.awaitMessage("finished");
        }
    }

    @Test
    void aStopGetsItsAnswerWhileAMemberIsFrozen() throws IOException, InterruptedException {
        List<String> members = members();
        try (Program worker = herald("worker" + members.get(0)).awaitMessage("ready");
                Program design = herald(DESIGN.replace("--json", "--cluster") + members.get(1))) {
            worker.awaitMessage("finished").signal("STOP");
            assertFalse(design.process().waitFor(2, TimeUnit.SECONDS), "the design ended without the frozen worker");
            design.signal("TERM");

            assertTrue(design.finish().answer().contains("stopped early"));
        }
    }

    @Test
    void aKilledRunCarriesOnToExactlyTheSameAnswer() {
        String resumable = DESIGN + " --threads 1 --checkpoint run.checkpoint";
        Path checkpoint = folder.resolve("run.checkpoint");
        try (Program run = herald(resumable)) {
            run.await(() -> checkpoint.toFile().length() > 2_000);
        }
        herald(resumable + " --seed 2").finish().assertRefused(2, "run.checkpoint");

        Outcome resumed = herald(resumable).finish();

        assertTrue(resumed.err().contains("Resuming"), resumed.err());
        assertEquals(local, resumed.answer());
        assertFalse(Files.exists(checkpoint));
    }
}
