package org.herald.standalone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.herald.api.AtomicFiles;
import org.herald.api.Herald;
import org.herald.api.export.ExportFormat;
import org.herald.api.export.ExportJob;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The archive's launcher, as a process that starts in a folder of its own. */
class LauncherIT {
    @TempDir
    Path folder;

    /** A lab's module, which adds a format. */
    public static final class LabFormat implements BundleActivator, ExportFormat {
        @Override
        public void start(BundleContext context) {
            context.registerService(ExportFormat.class, this, FrameworkUtil.asDictionary(Map.of(NAME, "lab")));
            System.out.println("chatter");
            System.err.println("the lab's module has started");
        }

        @Override
        public void stop(BundleContext context) {
            System.err.println("the lab's module has stopped");
        }

        @Override
        public String fileExtension() {
            return "txt";
        }

        @Override
        public String render(ExportJob job) {
            return "count " + job.result().best().candidate().pattern();
        }
    }

    private Map<String, String> ownFolders() throws IOException {
        return Map.of(
                "HERALD_DEPLOY",
                        Files.createDirectories(folder.resolve("deploy")).toString(),
                "HERALD_CONFIG",
                        Files.createDirectories(folder.resolve("config")).toString());
    }

    private void deployLabFormat() throws IOException {
        LabBundles.write(folder.resolve("deploy/lab.jar"), LabFormat.class);
    }

    @Test
    void runsAtOnceKeepTheirOwnStatusAndLeaveNothingBehind() throws IOException {
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        Map<String, String> options = Map.of("HERALD_OPTS", "-Xmx64m -Duser.language=de -Djava.io.tmpdir=" + temporary);
        assertEquals(
                "herald " + Herald.version() + "\n",
                Archive.herald(folder, "--version").finish().answer());

        Program done = Archive.herald(folder, options, "design --fock 1:1");
        Program bad = Archive.herald(folder, options, "design --fock 0:0,1:0");
        Program far = Archive.herald(folder, options, "design --fock 2:1 --squeezing 1 --max-db 3");
        Program unequipped = Archive.herald(folder, options, "worker");

        assertTrue(done.finish().answer().contains("0.25, one shot in 4"));
        assertEquals("", done.finish().err());
        bad.finish().assertRefused(2, "at least one amplitude");
        far.finish().assertRefused(3, "dB");
        unequipped.finish().assertRefused(1, "optional/cluster/README.txt");
        assertEquals(List.of(), Installation.files(temporary, ""));
    }

    @Test
    void theArchiveHoldsNoHazelcast() throws IOException {
        try (Stream<Path> files = Files.walk(Archive.HOME)) {
            List<String> jars = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".jar"))
                    .toList();
            assertTrue(
                    jars.contains("herald-cluster.jar") && jars.stream().noneMatch(name -> name.contains("hazelcast")),
                    jars.toString());
        }
    }

    @Test
    void aCommandReadsTheConfigAndDeployFolders() throws IOException {
        Map<String, String> folders = ownFolders();
        AtomicFiles.write(folder.resolve("config/org.herald.documents.cfg"), "\uFEFFprofileFolder = chips \r\n");
        AtomicFiles.write(folder.resolve("config/chips/bench.yaml"), "modes: 2\nmaxSqueezingDb: 3");
        AtomicFiles.write(folder.resolve("deploy/broken.jar"), "no jar");
        deployLabFormat();

        AtomicFiles.write(
                folder.resolve("result.json"),
                Archive.herald(folder, folders, "design --fock 2:1 --hardware bench --json")
                        .finish()
                        .answer());
        Outcome export = Archive.herald(folder, folders, "export result.json --format lab")
                .finish();

        assertEquals("count (2)", export.answer());
        assertTrue(export.err().contains("broken.jar"), export.err());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "optimizer | timeLimitSeconds = 1,5 | timeLimitSeconds must be a number",
                "solver | threads = 134217728 | threads must be at most 4096",
                "optimizer | maxPhotons = 0 | maxPhotons must be at least 1",
                "cluster | member = localhost | unknown key member"
            })
    void aFaultySettingIsRefused(String bundle, String line, String message) throws IOException {
        AtomicFiles.write(folder.resolve("config/org.herald." + bundle + ".cfg"), line);

        Archive.herald(folder, ownFolders(), "design --fock 1:1")
                .finish()
                .assertRefused(2, bundle + ".cfg: " + message);
    }

    @Test
    void theShellTakesUpAModuleWhileItRuns() throws IOException {
        try (Program shell = Archive.herald(folder, ownFolders(), "shell").awaitMessage("watching")) {
            deployLabFormat();
            shell.awaitMessage("the lab's module has started");
            try (OutputStream keys = shell.process().getOutputStream()) {
                keys.write("herald:design --fock 3:1 --out saved\nherald:export saved/result.json --format lab\n"
                        .getBytes(StandardCharsets.UTF_8));
            }
            assertTrue(shell.finish().answer().contains("count (3)"));
            assertTrue(shell.finish().err().contains("the lab's module has stopped"));
        }
    }

    /** The JVM treats TERM as it does Ctrl-C's INT, which a build that runs in the background would ignore. */
    @Test
    void aSignalGetsTheBestDesignSoFar() {
        try (Program search = Archive.herald(folder, "design --fock 0:1,2:1,4:1,6:1,8:1 --effort 1000")
                .awaitMessage("%), ")) {
            assertTrue(search.signal("TERM").finish().answer().contains("best-found (stopped early)"));
        }
    }
}
