package org.herald.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.editConfigurationFilePut;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.CoreOptions;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.osgi.framework.BundleContext;

/** The archive in a stock Karaf that has no repository to fetch from, used as the manual says. */
@RunWith(PaxExam.class)
public class KarafArchiveIT {
    private static final String OPTIMIZER = "org.herald.api.design.HeraldingOptimizer";
    private static final String LOGGING = "etc/org.ops4j.pax.logging.cfg";

    @Inject
    private BundleContext context;

    @Configuration
    public Option[] configuration() throws IOException {
        return new Option[] {
            Containers.karaf(),
            CoreOptions.systemProperty("herald.test.port").value(Containers.freePort()),
            editConfigurationFilePut(LOGGING, "log4j2.logger.herald.name", "org.herald"),
            editConfigurationFilePut(LOGGING, "log4j2.logger.herald.level", "INFO")
        };
    }

    @Test
    public void installsOfflineAndTakesItsSettingsFromFiles() throws Exception {
        Host host = new Host(context);
        Path etc = Path.of(System.getProperty("karaf.etc"));
        Properties maven = new Properties();
        maven.load(new StringReader(Files.readString(etc.resolve("org.ops4j.pax.url.mvn.cfg"))));
        assertTrue(
                maven.toString(),
                maven.getProperty("org.ops4j.pax.url.mvn.repositories").matches("file:[^,]*@id=exam"));
        assertTrue(
                maven.toString(),
                maven.getProperty("org.ops4j.pax.url.mvn.localRepository").endsWith("local-repository"));
        Files.copy(
                Path.of(Host.file("config/hardware/chip4.yaml")),
                Files.createDirectory(etc.resolve("hardware")).resolve("chip4.yaml"));
        Path staged = Files.copy(Path.of(Host.archive()), etc.resolveSibling("herald.kar"));

        Files.move(staged, etc.resolveSibling("deploy").resolve("herald.kar"));

        Host.await(
                "the commands are there",
                () -> host.has(null, "(osgi.command.scope=herald)") && host.has(OPTIMIZER, null));
        String design = Shells.Karaf.run(host, "herald:design --fock 0:1,2:1 --hardware chip4 --json");
        assertTrue(design, design.contains("\"global\"") && design.contains("chip4"));
        aViewerMayLookButNotWrite(host, Files.writeString(etc.resolveSibling("result.json"), design));
        messagesReachTheUserAtOnce(host);
        theShellCompletesAndHelps(host);

        String settings = Files.readString(Path.of(Host.file("config/org.herald.optimizer.cfg")));
        replaceSettings(etc.resolve("org.herald.optimizer.cfg"), settings.replace("#threads = 0", "threads = 1"));
        Host.await("the file's setting has arrived", () -> host.has(OPTIMIZER, "(threads=1)"));

        Shells.Karaf.run(host, "feature:install herald-example");
        assertTrue(host.bundle("org.herald.example").isPresent());
        assertEquals(0, firstPump(host), 0);
        replaceSettings(etc.resolve("org.herald.example.cfg"), "amplitudes = 1 0 1 0 1\nwrite = true\n");
        Host.await("the example has written", () -> firstPump(host) > 0);

        Shells.Karaf.run(host, "herald:design --fock 1:1");
        // Not by log:display, which rewrites the logging settings at each call, while Karaf may be reading them.
        Path log = Path.of(System.getProperty("karaf.log"), "karaf.log");
        Host.await(
                "the design is in the log",
                () -> Files.readString(log, StandardCharsets.ISO_8859_1).contains("is done: pattern (1)"));
        servesOnKarafsOwnServer(host, etc);

        Shells.Karaf.run(host, "feature:install herald-core");
        Shells.Karaf.run(host, "feature:uninstall herald herald-example herald-http");
        assertEquals(
                List.of("api", "exporter", "linalg", "optimizer", "simulator", "solver"),
                Stream.of(context.getBundles())
                        .map(bundle -> String.valueOf(bundle.getSymbolicName()))
                        .filter(name -> name.startsWith("org.herald."))
                        .map(name -> name.substring("org.herald.".length()))
                        .sorted()
                        .toList());

        installCluster(host);
    }

    /** In one step, since Karaf would take a half-written file for the new settings. */
    private static void replaceSettings(Path file, String text) throws IOException {
        Path staged = Files.writeString(file.getParent().resolveSibling("staged-settings"), text);
        Files.move(staged, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static void aViewerMayLookButNotWrite(Host host, Path result) throws Exception {
        OutputStream err = OutputStream.nullOutputStream();
        String apply = "herald:apply " + result + " --instrument simulated";
        for (String line : List.of(
                apply + " --write",
                "herald:restore --write",
                "herald:export " + result + " --format csv --out " + result + ".csv")) {
            assertThrows(line, SecurityException.class, () -> Shells.Karaf.run(host, line, err, "viewer"));
        }
        assertTrue(Shells.Karaf.run(host, apply, err, "viewer").contains("Dry run"));
        assertTrue(Shells.Karaf.run(host, "herald:status", err, "viewer").contains("simulated"));
        assertTrue(Shells.Karaf.run(host, "herald:outcomes " + result, err, "viewer")
                .contains("(2)"));
        assertTrue(Shells.Karaf.run(host, "herald:design --fock 1:1", err, "viewer")
                .contains("one shot in 4"));
    }

    private static void theShellCompletesAndHelps(Host host) throws Exception {
        Host.await(
                "options are completed",
                () -> Shells.Karaf.complete(host, "herald:apply", "--ins").equals(List.of("--instrument ")));
        assertTrue(Shells.Karaf.run(host, "help herald:design").contains("--max-db"));
    }

    /** The feature's own settings put the server on loopback, which is checked before it starts. */
    private static void servesOnKarafsOwnServer(Host host, Path etc) throws Exception {
        String port = System.getProperty("herald.test.port");
        Shells.Karaf.run(host, "feature:install herald-http-loopback");
        Path web = etc.resolve("org.ops4j.pax.web.cfg");
        String loopback = "listening.addresses = 127.0.0.1";
        Host.await("the server has its own port, on loopback", () -> {
            String settings = Shells.Karaf.run(host, "config:property-list -p org.ops4j.pax.web");
            String file = Files.exists(web) ? Files.readString(web) : "";
            if (file.contains("port = 8181") && file.contains(loopback)) {
                replaceSettings(web, file.replace("port = 8181", "port = " + port));
            }
            return settings.contains(loopback) && settings.contains("port = " + port);
        });
        Shells.Karaf.run(host, "feature:install herald-http");
        assertFalse(host.has(null, "(osgi.http.whiteboard.servlet.name=herald)"));
        replaceSettings(etc.resolve("org.herald.http.cfg"), "token = karaf-token\n");
        HttpClient client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .build();
        HttpRequest.Builder design = HttpRequest.newBuilder(
                        URI.create("http://127.0.0.1:" + port + "/v1/designs?wait=30"))
                .POST(HttpRequest.BodyPublishers.ofString("target: {fock: [0, 1]}"));
        Host.await(
                "the service asks for its token",
                () -> host.has(null, "(osgi.http.whiteboard.servlet.name=herald)")
                        && host.has("org.osgi.service.http.HttpService", null)
                        && client.send(design.build(), HttpResponse.BodyHandlers.discarding())
                                        .statusCode()
                                == 401);
        String job = client.send(
                        design.header("Authorization", "Bearer karaf-token").build(),
                        HttpResponse.BodyHandlers.ofString())
                .body();
        assertTrue(job, job.contains("\"done\"") && job.contains("\"global\""));
    }

    private static void messagesReachTheUserAtOnce(Host host) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Exception failure = assertThrows(
                IllegalStateException.class,
                () -> Shells.Karaf.run(host, "herald:design --fock 2:1 --squeezing 1 --max-db 3", err, "admin"));
        assertTrue(failure.getMessage(), failure.getMessage().contains("status 3: the output squeezing"));
        assertTrue(err.toString(StandardCharsets.UTF_8).contains("the output squeezing"));
    }

    /** By reflection, since Herald's packages arrive after the test's own bundle. */
    private static double firstPump(Host host) throws Exception {
        String type = "org.herald.api.instrument.Instrument";
        Object instrument = host.context()
                .getService(host.context().getAllServiceReferences(type, "(herald.instrument=simulated)")[0]);
        return (Double) host.bundle("org.herald.api")
                .orElseThrow()
                .loadClass(type)
                .getMethod("read", String.class)
                .invoke(instrument, "LAB:PUMP:S0");
    }

    /** Nothing joins the cluster here, so nothing listens. */
    private static void installCluster(Host host) throws Exception {
        String release = System.getProperty("hazelcast.release");
        Path folder = Path.of(System.getProperty("karaf.home"), "system", "com", "hazelcast", "hazelcast", release);
        Files.copy(
                Path.of(Host.file("features/tests/target/bundles/hazelcast.jar")),
                Files.createDirectories(folder).resolve("hazelcast-" + release + ".jar"));
        Shells.Karaf.run(host, "feature:install herald-cluster");
        Host.await("the cluster service is there", () -> host.has("org.herald.api.cluster.Cluster", null));
    }
}
