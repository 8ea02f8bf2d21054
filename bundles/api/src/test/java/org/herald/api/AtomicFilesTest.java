package org.herald.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheEarlierFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("result"), "earlier");

        assertThrows(
                IOException.class,
                () -> AtomicFiles.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("disk full");
                }));

        assertEquals("earlier", Files.readString(file));
        assertEquals(List.of("result"), List.of(folder.toFile().list()));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsLinksAndPermissionsEvenWhenInterrupted() throws IOException {
        var permissions = PosixFilePermissions.fromString("rw-rw----");
        Path file = Files.setPosixFilePermissions(Files.writeString(folder.resolve("result"), "earlier"), permissions);
        Path link = Files.createSymbolicLink(folder.resolve("latest"), file);

        Thread.currentThread().interrupt();
        AtomicFiles.write(link, "later");

        assertTrue(Thread.interrupted());
        assertEquals("later", Files.readString(file));
        assertEquals(permissions, Files.getPosixFilePermissions(file));
    }
}
