package org.herald.standalone;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The folders of an installation.
 *
 * @param lib the launcher and the core bundles, with a folder for each optional part under {@code optional}
 * @param config a {@code PID.cfg} for each bundle's settings, and the hardware profiles
 * @param deploy the lab's own bundles
 */
record Installation(Path lib, Path config, Path deploy) {
    private static final String CONFIG_PROPERTY = "herald.config";

    /** Around the launcher's own jar, unless a system property names another folder. */
    static Installation locate() {
        Path lib;
        try {
            lib = Path.of(Installation.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .resolveSibling("");
        } catch (URISyntaxException e) {
            throw new IllegalStateException("cannot tell where Herald is installed", e);
        }
        Installation installation = new Installation(
                lib,
                folder(CONFIG_PROPERTY, lib.resolveSibling("config")),
                folder("herald.deploy", lib.resolveSibling("deploy")));
        // The documents bundle looks for profiles there.
        System.setProperty(CONFIG_PROPERTY, installation.config.toString());
        System.setProperty("herald.kit", lib.resolveSibling("kit").toString());
        return installation;
    }

    private static Path folder(String property, Path otherwise) {
        return Path.of(System.getProperty(property, otherwise.toString())).toAbsolutePath();
    }

    Path part(String name) {
        return lib.resolve("optional").resolve(name);
    }

    /** In alphabetical order; none if there is no such folder. */
    static List<Path> files(Path folder, String extension) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(extension)
                            && !String.valueOf(file.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        }
    }
}
