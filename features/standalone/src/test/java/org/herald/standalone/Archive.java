package org.herald.standalone;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.herald.api.Herald;

/** The standalone archive, unpacked once into a folder whose name has a space. */
final class Archive {
    static final Path HOME = unpack();

    private Archive() {}

    private static Path unpack() {
        try {
            Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "unpacked c++ ");
            Path archive =
                    Path.of("target", "herald-" + Herald.version() + ".tar.gz").toAbsolutePath();
            Outcome tar = Program.start(folder, Map.of(), List.of("tar", "-xzf", archive.toString()))
                    .finish();
            assertEquals(0, tar.status(), tar.err());
            return folder.resolve("herald-" + Herald.version());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** @param line arguments, separated by spaces */
    static Program herald(Path directory, Map<String, String> environment, String line) {
        return Program.start(
                directory,
                environment,
                Stream.concat(Stream.of(HOME.resolve("bin/herald").toString()), Stream.of(line.split(" ")))
                        .toList());
    }

    static Program herald(Path directory, String line) {
        return herald(directory, Map.of(), line);
    }
}
