package org.herald.epics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.herald.api.InvalidInputException;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EpicsInstrumentTest {
    private static final List<String> ISOLATED = List.of(
            "unshare",
            "--map-root-user",
            "--net",
            "sh",
            "-c",
            "PATH=$PATH:/usr/sbin:/sbin; ip link set lo up && exec \"$@\"",
            "sh");

    @TempDir
    Path folder;

    /** jca's server listens on every interface, so it runs only where loopback is the only one. */
    @Test
    void worksAgainstAChannelAccessServer() throws IOException, InterruptedException {
        boolean available = canIsolate();
        assertTrue(available || !"true".equals(System.getenv("CI")), "CI needs unshare, ip and network namespaces");
        Assumptions.assumeTrue(available, "needs unshare, ip and network namespaces");

        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        int status = runIsolated(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                ServerScenarios.class.getName());

        assertEquals(0, status, Files.readString(folder.resolve("output")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " , ", "127.0.0.1:0", "127.0.0.1:70000", "127.0.0.1:port", "ca://127.0.0.1"})
    void refusesToStartWithoutProperAddresses(String addresses) {
        assertThrows(InvalidInputException.class, () -> new EpicsInstrument(addresses, 1, ""));
    }

    private boolean canIsolate() throws InterruptedException {
        try {
            return runIsolated("true") == 0;
        } catch (IOException noUnshare) {
            return false;
        }
    }

    private int runIsolated(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Stream.concat(ISOLATED.stream(), Stream.of(command)).toList())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile())
                .start();
        try {
            return process.waitFor(2, TimeUnit.MINUTES) ? process.exitValue() : -1;
        } finally {
            process.destroyForcibly();
        }
    }
}
