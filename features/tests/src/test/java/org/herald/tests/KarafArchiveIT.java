package org.herald.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.osgi.framework.BundleContext;

/** The archive in a stock Karaf that has no repository to fetch from, used as the manual says. */
@RunWith(PaxExam.class)
public class KarafArchiveIT {
    private static final String OPTIMIZER = "org.herald.api.design.HeraldingOptimizer";

    @Inject
    private BundleContext context;

    @Configuration
    public Option[] configuration() throws IOException {
        return new Option[] {Containers.karaf()};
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

        String settings = Files.readString(Path.of(Host.file("config/org.herald.optimizer.cfg")));
        Files.writeString(etc.resolve("org.herald.optimizer.cfg"), settings.replace("#threads = 0", "threads = 1"));
        Host.await("the file's setting has arrived", () -> host.has(OPTIMIZER, "(threads=1)"));

        Shells.Karaf.run(host, "feature:install herald-example");
        assertTrue(host.bundle("org.herald.example").isPresent());
        Shells.Karaf.run(host, "config:property-set -p org.herald.example amplitudes \"1 0 1 0 1\"");
        Shells.Karaf.run(host, "log:set INFO");
        Shells.Karaf.run(host, "config:property-set -p org.herald.example write true");
        Host.await(
                "the example has written",
                () -> Shells.Karaf.run(host, "log:display").contains("were written and read back"));

        Shells.Karaf.run(host, "feature:install herald-core");
        Shells.Karaf.run(host, "feature:uninstall herald herald-example");
        assertEquals(
                List.of("api", "exporter", "linalg", "optimizer", "simulator", "solver"),
                Stream.of(context.getBundles())
                        .map(bundle -> String.valueOf(bundle.getSymbolicName()))
                        .filter(name -> name.startsWith("org.herald."))
                        .map(name -> name.substring("org.herald.".length()))
                        .sorted()
                        .toList());
    }
}
