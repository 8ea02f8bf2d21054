package org.herald.tests;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.karaf.options.KarafDistributionOption;

/** Herald's features on stock Karaf, with the archive's contents as their Maven repository. */
public class KarafFeaturesIT extends LabContract {
    @Configuration
    public Option[] configuration() throws IOException {
        Path repository = Path.of("target", "herald-repository").toAbsolutePath();
        try (var archive = FileSystems.newFileSystem(Path.of(Host.archive()));
                Stream<Path> entries = Files.walk(archive.getPath("repository"))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path copy = repository.resolve(
                        entry.subpath(1, entry.getNameCount()).toString());
                Files.createDirectories(copy.getParent());
                Files.copy(entry, copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
        String descriptor = "mvn:org.herald/herald-karaf/" + System.getProperty("herald.version") + "/xml/features";
        return new Option[] {
            Containers.karaf(repository.toUri() + "@id=herald"),
            KarafDistributionOption.features(descriptor, "herald", "herald-epics")
        };
    }

    @Override
    String shell(String line) throws Exception {
        return Shells.Karaf.run(host(), line);
    }
}
