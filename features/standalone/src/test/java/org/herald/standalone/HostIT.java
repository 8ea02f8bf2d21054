package org.herald.standalone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.herald.api.AtomicFiles;
import org.herald.api.hardware.ChipState;
import org.herald.api.hardware.Setpoint;
import org.herald.api.hardware.Setpoints;
import org.herald.api.hardware.Unit;
import org.herald.api.instrument.ApplyOptions;
import org.herald.api.instrument.Instrument;
import org.herald.api.instrument.SetpointApplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The launcher as a process that stays: how it takes mistakes, and how it stops. */
class HostIT {
    @TempDir
    Path folder;

    /** A lab's module whose apply stands still halfway, until the file "go" says whether the write is to work. */
    public static final class SlowModule implements BundleActivator, Instrument {
        private final Map<String, Double> values = new ConcurrentHashMap<>();

        @Override
        public void start(BundleContext context) {
            SetpointApplier applier = context.getService(context.getServiceReference(SetpointApplier.class));
            Setpoints setpoints = new Setpoints(
                    "chip",
                    Stream.of("A", "B")
                            .map(channel -> new Setpoint(channel, "heater", Unit.VOLTS, 5, 5, 0, 0.01))
                            .toList(),
                    0,
                    new ChipState(List.of(), List.of(), List.of(), List.of()));
            context.registerService(Instrument.class, this, FrameworkUtil.asDictionary(Map.of(NAME, "slow")));
            new Thread(new FutureTask<>(() -> applier.apply(setpoints, this, ApplyOptions.WRITE))).start();
        }

        @Override
        public void stop(BundleContext context) {
            System.err.println("the module stops at A=" + read("A") + " B=" + read("B"));
        }

        @Override
        public double read(String channel) {
            return values.getOrDefault(channel, 0.0);
        }

        @Override
        public void write(String channel, double value) throws IOException, InterruptedException {
            if (channel.equals("B") && value != 0) {
                System.err.println("halfway");
                while (!Files.exists(Path.of("go"))) {
                    Thread.sleep(10);
                }
                if (Files.readString(Path.of("go")).equals("fail")) {
                    throw new IOException("driver fault");
                }
            }
            values.put(channel, value);
        }
    }

    /** With the stock settings, and with Ctrl-C at its default, which a build in the background would ignore. */
    private Program start(String command) throws IOException {
        for (Path file : Installation.files(Archive.HOME.resolve("config"), ".cfg")) {
            AtomicFiles.write(folder.resolve("config").resolve(file.getFileName()), Files.readString(file));
        }
        return Program.start(
                        folder,
                        Map.of(
                                "HERALD_CONFIG",
                                folder.resolve("config").toString(),
                                "HERALD_DEPLOY",
                                folder.resolve("deploy").toString()),
                        List.of(
                                Program.require("perl"),
                                "-e",
                                "$SIG{INT} = 'DEFAULT'; exec @ARGV",
                                Archive.HOME.resolve("bin/herald").toString(),
                                command))
                .awaitMessage("watching");
    }

    private static void type(Program shell, String line) throws IOException {
        shell.process().getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
        shell.process().getOutputStream().flush();
    }

    @ParameterizedTest
    @CsvSource({
        // Longer than the host waits for a bundle to stop.
        "host, TERM, work, 11, 0, written and read back, A=5.0 B=5.0",
        "shell, INT, fail, 0, 1, back at its earlier value, A=0.0 B=0.0"
    })
    void aRunningApplyEndsBeforeAnyBundleStops(
            String command, String signal, String write, int seconds, int status, String verdict, String values)
            throws IOException, InterruptedException {
        LabBundles.write(folder.resolve("deploy/slow.jar"), SlowModule.class);
        try (Program host =
                start(command).awaitMessage("halfway").signal(signal).awaitMessage("an apply is writing")) {
            assertFalse(host.process().waitFor(seconds, TimeUnit.SECONDS));
            AtomicFiles.write(folder.resolve("go"), write);

            Outcome outcome = host.finish();

            assertEquals(status, outcome.status(), outcome.err());
            assertTrue(outcome.err().contains(verdict) && outcome.err().contains("stops at " + values), outcome.err());
        }
    }

    /** An activator shuts its driver down before the framework withdraws its services. */
    @Test
    void aDriversBundleOutlastsItsApply() throws IOException, InterruptedException {
        LabBundles.write(folder.resolve("deploy/slow.jar"), SlowModule.class);
        try (Program host = start("host").awaitMessage("halfway")) {
            Files.delete(folder.resolve("deploy/slow.jar"));
            assertFalse(host.process().waitFor(2, TimeUnit.SECONDS));
            AtomicFiles.write(folder.resolve("go"), "fail");

            host.awaitMessage("the module stops");

            assertTrue(Program.textOf(host.errFile()).contains("stops at A=0.0 B=0.0"), Program.textOf(host.errFile()));
        }
    }

    @Test
    void eachMistakeGetsOnePlainLineAndTheHostGoesOn() throws IOException {
        try (Program host = start("host")) {
            AtomicFiles.write(folder.resolve("config/org.herald.optimizer.cfg"), "threads = 134217728");
            AtomicFiles.write(folder.resolve("config/org.herald.solver.cfg"), "thread = 2");
            AtomicFiles.write(folder.resolve("config/org.herald.epics.cfg"), "addresses = 127.0.0.1:port");
            AtomicFiles.write(folder.resolve("deploy/junk.jar"), "no jar");
            List<String> faults = List.of("at most 4096", "unknown key thread", "'127.0.0.1:port'", "junk.jar");
            faults.forEach(host::awaitMessage);

            Outcome outcome = host.signal("TERM").finish();

            assertEquals("", outcome.answer());
            List<String> lines = outcome.err().lines().toList();
            assertEquals(faults.size() + 2, lines.size(), "with watching and stopping: " + outcome.err());
            assertTrue(lines.stream().allMatch(line -> line.startsWith("herald: ")), outcome.err());
        }
    }

    @Test
    void theShellFollowsItsSettingsAndOutlivesCtrlC() throws IOException {
        try (Program shell = start("shell")) {
            AtomicFiles.write(
                    folder.resolve("config/org.herald.optimizer.cfg"), "lab.most = 8\nmaxPhotons = ${lab.most}");
            // Files are taken up in order, so this one's fault shows that the other has been read.
            AtomicFiles.write(folder.resolve("config/org.herald.solver.cfg"), "thread = 2");
            shell.awaitMessage("unknown key");
            type(shell, "herald:design --fock 9:1");
            shell.awaitMessage("above the limit of 8");

            type(shell, "herald:design --fock 0:1,2:1,4:1,6:1,8:1 --effort 1000");
            shell.awaitMessage("%), ").signal("INT");
            shell.await(() -> Program.textOf(shell.outFile()).contains("best-found (stopped early)"));
            type(shell, "help herald:restore");
            shell.await(() -> Program.textOf(shell.outFile()).contains("--keep"));
            type(shell, "herald:design --fock 1:1");
            shell.process().getOutputStream().close();

            assertTrue(shell.finish().answer().contains("one shot in 4"));
        }
    }

    @Test
    void atATerminalTheShellCompletesOptionsAndOutlivesCtrlC() throws IOException {
        try (Program shell = Program.start(
                folder,
                Map.of("TERM", "xterm"),
                List.of(
                        Program.require("perl"),
                        "-e",
                        "$SIG{INT} = 'DEFAULT'; exec @ARGV",
                        Program.require("script"),
                        "-qec",
                        "stty cols 120 rows 40; exec '" + Archive.HOME.resolve("bin/herald") + "' shell",
                        "/dev/null"))) {
            shell.await(() -> Program.textOf(shell.outFile()).contains("g! "));
            type(shell, "herald:desi\t--foc\t0:1,2:1,4:1,6:1,8:1 --eff\t1000");
            shell.await(() -> Program.textOf(shell.outFile()).matches("(?s).*searching.* [1-9][\\d,]* of .*"));
            type(shell, "\003");
            shell.await(() -> Program.textOf(shell.outFile()).matches("(?s).*stopped early.*g! .*"));
            type(shell, "exit");
            assertEquals(0, shell.finish().status());
        }
    }
}
