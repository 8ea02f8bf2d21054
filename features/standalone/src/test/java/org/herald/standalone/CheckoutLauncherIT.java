package org.herald.standalone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.herald.api.AtomicFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When ./herald builds. Maven is played by a script, whose "build" lists the sources that it finds. */
class CheckoutLauncherIT {
    private static final String MAVEN = """
            #!/bin/sh
            echo built >>"$BUILD_LOG"
            echo chatter
            ! grep -rq broken bundles || exit 1
            home=features/standalone/target/herald-1/herald-1
            mkdir -p $home/bin $home/lib/optional/cluster
            touch features/standalone/target/hazelcast.jar
            printf '#!/bin/sh\\necho %s "$@"\\n' "$(cat bundles/*/src/main/*)" >$home/bin/herald
            chmod +x $home/bin/herald
            """;

    @TempDir
    Path folder;

    private Path root;

    @BeforeEach
    void layOut() throws IOException {
        root = folder.resolve("my checkout");
        for (String file : List.of(
                "pom.xml", ".mvn/jvm.config", "benchmarks/pom.xml", "features/pom.xml", "bundles/solver/src/main/A")) {
            AtomicFiles.write(root.resolve(file), "a");
        }
        Files.copy(Path.of("../../herald"), root.resolve("herald"), StandardCopyOption.COPY_ATTRIBUTES);
        AtomicFiles.write(folder.resolve("bin/mvn"), MAVEN);
        assertTrue(folder.resolve("bin/mvn").toFile().setExecutable(true));
    }

    private Program herald() {
        Map<String, String> environment = Map.of(
                "PATH",
                folder.resolve("bin") + File.pathSeparator + System.getenv("PATH"),
                "BUILD_LOG",
                folder.resolve("log").toString());
        return Program.start(folder, environment, List.of(root.resolve("herald").toString(), "two words"));
    }

    private void assertRuns(String sources, int builds) throws IOException {
        assertEquals(sources + " two words\n", herald().finish().answer());
        assertEquals(builds, Files.readAllLines(folder.resolve("log")).size());
    }

    @Test
    void itBuildsExactlyWhenTheContentHasChanged() throws IOException {
        Path source = root.resolve("bundles/solver/src/main/A");
        assertRuns("a", 1);

        AtomicFiles.write(root.resolve("bundles/solver/src/test/T"), "t");
        AtomicFiles.write(root.resolve("bundles/solver/target/A.class"), "t");
        assertRuns("a", 1);

        Files.setLastModifiedTime(Files.writeString(source, "b"), FileTime.fromMillis(0));
        AtomicFiles.write(source.resolveSibling("B"), "c");
        assertRuns("bc", 2);

        Files.delete(source);
        assertRuns("c", 3);

        Files.writeString(source, "broken");
        herald().finish().assertRefused(1, "the build failed");
    }

    @Test
    void runsThatStartTogetherShareOneBuildEvenAfterAKilledOne() throws IOException {
        Program ended = Program.start(folder, Map.of(), List.of("true"));
        ended.finish();
        Files.createSymbolicLink(
                Files.createDirectories(root.resolve("target/launcher")).resolve("lock"),
                Path.of("" + ended.process().pid()));
        assertRuns("a", 1);

        Files.writeString(root.resolve("bundles/solver/src/main/A"), "b");
        for (Program run : List.of(herald(), herald(), herald())) {
            assertEquals("b two words\n", run.finish().answer());
        }
        assertRuns("b", 2);
    }
}
