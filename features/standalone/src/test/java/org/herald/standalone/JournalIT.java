package org.herald.standalone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.herald.api.AtomicFiles;
import org.herald.api.instrument.Instrument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Several processes on one instrument, one of which dies. */
class JournalIT {
    @TempDir
    Path folder;

    /** Keeps each channel in a file. While the file "stall" exists, it stands still at its fourth write. */
    public static final class Rack implements BundleActivator, Instrument {
        private int writes;

        @Override
        public void start(BundleContext context) {
            context.registerService(Instrument.class, this, FrameworkUtil.asDictionary(Map.of(NAME, "rack")));
        }

        @Override
        public void stop(BundleContext context) {
            // It holds nothing open.
        }

        @Override
        public double read(String channel) throws IOException {
            Path file = Path.of("rack", channel);
            return Files.exists(file) ? Double.parseDouble(Files.readString(file)) : 0.25;
        }

        @Override
        public void write(String channel, double value) throws IOException, InterruptedException {
            if (++writes == 4 && Files.exists(Path.of("stall"))) {
                System.err.println("halfway");
                while (Files.exists(Path.of("stall"))) {
                    Thread.sleep(10);
                }
            }
            AtomicFiles.write(Path.of("rack", channel), Double.toString(value));
        }
    }

    private Program herald(String line) {
        return Archive.herald(
                folder,
                Map.of(
                        "HERALD_JOURNAL",
                        folder.resolve("journal").toString(),
                        "HERALD_DEPLOY",
                        folder.resolve("deploy").toString()),
                line);
    }

    private List<Double> moved() throws IOException {
        return Installation.files(folder.resolve("rack"), "").stream()
                .map(file -> Double.valueOf(Program.textOf(file)))
                .filter(value -> value != 0.25)
                .toList();
    }

    @Test
    void aHostKilledInMidApplyIsRestoredFromTheJournal() throws IOException {
        LabBundles.write(folder.resolve("deploy/rack.jar"), Rack.class);
        Files.writeString(folder.resolve("stall"), "");
        try (Server host = Server.start(folder)) {
            host.program().awaitMessage("lab.Rack is running");
            String result = host.result("/v1/designs", "{name: two, target: {fock: [1, 0, 1]}, hardware: chip4}")
                    .toString();
            Files.writeString(folder.resolve("result.json"), result);
            host.call(Server.WRITE_TOKEN, "POST", "/v1/applies?instrument=rack&write=true", result)
                    .expect(202);
            host.program().awaitMessage("halfway");

            try (Program second =
                    herald("apply result.json --instrument rack --write").awaitMessage("waiting for another process")) {
                assertFalse(Program.textOf(second.errFile()).contains("unfinished"));
                assertEquals(1, second.signal("TERM").finish().status());
            }
        }
        assertEquals(3, moved().size());
        Files.delete(folder.resolve("stall"));

        Outcome next = herald("status").finish();
        assertTrue(
                next.err().matches("herald: the apply of two to rack, .* is unfinished, .*herald restore.*\\R"),
                next.err());
        assertTrue(next.answer().contains("rack, simulated") && next.out().contains("lab.Rack"), next.out());
        assertTrue(herald("restore --write").finish().answer().contains("written and read back"));
        assertEquals(List.of(), moved());

        Outcome after = herald("restore").finish();
        after.assertRefused(2, "no unfinished apply");
        assertEquals(1, after.err().lines().count(), after.err());
        assertEquals(3, Files.readAllLines(folder.resolve("journal/rack.jsonl")).size());
    }
}
