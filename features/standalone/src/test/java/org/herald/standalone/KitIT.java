package org.herald.standalone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.herald.api.Herald;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The module kit, from the archive to a running host. */
class KitIT {
    @TempDir
    Path folder;

    /** JUnit would warn of each link that it deletes. */
    @AfterEach
    void unlink() throws IOException {
        try (Stream<Path> links = Files.find(folder, 3, (path, attributes) -> attributes.isSymbolicLink())) {
            for (Path link : links.toList()) {
                Files.delete(link);
            }
        }
    }

    /** This build's libraries without anything of Herald's, which has to come from the kit and must not stay behind. */
    private Path repositoryWithoutHerald() throws IOException {
        Path shared = Path.of(System.getProperty("herald.localRepository"));
        Path own = folder.resolve("m2");
        Files.createDirectories(own.resolve("org"));
        for (Path parent : List.of(shared, shared.resolve("org"))) {
            for (Path group : Installation.files(parent, "")) {
                if (!group.endsWith("org") && !group.endsWith("org/herald")) {
                    Files.createSymbolicLink(own.resolve(shared.relativize(group)), group);
                }
            }
        }
        return own;
    }

    @Test
    void aModuleFromTheKitBuildsAndHotDeploys() throws Exception {
        Path project = folder.resolve("my lab");
        try (Program kit = Program.start(
                folder,
                Map.of(),
                List.of(Archive.HOME.resolve("bin/herald").toString(), "module", "my lab", "--name", "org.lab.cats"))) {
            kit.finish().answer();
        }
        assertTrue(Files.exists(project.resolve("repository/org/herald/herald-api/" + Herald.version() + "/herald-api-"
                + Herald.version() + "-sources.jar")));
        Map<String, String> environment = Map.of(
                "HERALD_JOURNAL",
                folder.resolve("journal").toString(),
                "HERALD_DEPLOY",
                folder.resolve("deploy").toString());
        try (Program host = Archive.herald(folder, environment, "host");
                Program build = Program.start(
                        project,
                        Map.of("MAVEN_OPTS", "-XX:TieredStopAtLevel=1"),
                        List.of(
                                Program.require("mvn"),
                                "--batch-mode",
                                "-Dmaven.repo.local=" + repositoryWithoutHerald(),
                                "package"))) {
            Outcome built = build.finish();
            assertTrue(built.status() == 0 && built.out().contains("Tests run: 3, Failures: 0"), built.out());
            host.awaitMessage("watching");
            Files.move(project.resolve("target/org.lab.cats.jar"), folder.resolve("deploy/cats.jar"));
            List.of(
                            "deployed org.lab.cats 1.0.0",
                            "org.lab.cats is running",
                            "org/herald/design/DONE of org.lab.cats: pattern (",
                            "org/herald/apply/DONE of org.lab.cats")
                    .forEach(host::awaitMessage);

            List<String> journal = Files.readAllLines(folder.resolve("journal/simulated.jsonl"));
            JsonNode begin = new ObjectMapper().readTree(journal.get(0));
            assertEquals("org.lab.cats.Source", begin.get("caller").asText());
            assertEquals("org.lab.cats", begin.at("/design/name").asText());
            assertTrue(
                    begin.at("/design/profile").asText().contains("chip4")
                            && journal.get(1).contains("\"outcome\":\"applied\""),
                    journal.toString());

            Files.delete(folder.resolve("deploy/cats.jar"));
            host.awaitMessage("removed org.lab.cats");
        }
    }

    @Test
    void aHostSaysWhatAModuleWaitsFor() throws IOException {
        Map<String, String> component = Map.of("Service-Component", "c.xml");
        String xml =
                "<scr:component xmlns:scr='http://www.osgi.org/xmlns/scr/v1.3.0' name='%s' configuration-policy='%s'><implementation class='java.lang.Object'/>%s</scr:component>";
        LabBundles.write(
                folder.resolve("deploy/a.jar"),
                "lab.a",
                Map.of("Import-Package", "org.lab.driver;version=\"[2.1,3)\""),
                "");
        LabBundles.write(folder.resolve("deploy/b.jar"), "lab.b", component, xml.formatted("lab.b", "require", ""));
        LabBundles.write(
                folder.resolve("deploy/c.jar"),
                "lab.c",
                component,
                xml.formatted(
                        "lab.c",
                        "optional",
                        "<reference name='r' interface='org.herald.api.instrument.Instrument' target='(herald.instrument=rack)'/>"));
        try (Program host = Archive.herald(
                folder, Map.of("HERALD_DEPLOY", folder.resolve("deploy").toString()), "host")) {
            List.of(
                            "lab.a waits for the package org.lab.driver 2.1.0",
                            "lab.b waits for the settings lab.b.cfg",
                            "lab.c waits for the service org.herald.api.instrument.Instrument (herald.instrument=rack)")
                    .forEach(host::awaitMessage);
            assertFalse(Program.textOf(host.errFile()).contains("is running"));
        }
    }

    @Test
    void theKitOverwritesNothing() throws Exception {
        Files.writeString(folder.resolve("pom.xml"), "mine");
        Archive.herald(folder, "module .").finish().assertRefused(2, "not an empty folder");
        assertEquals("mine", Files.readString(folder.resolve("pom.xml")));
    }
}
