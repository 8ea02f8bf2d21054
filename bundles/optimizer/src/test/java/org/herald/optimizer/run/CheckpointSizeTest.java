package org.herald.optimizer.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.herald.api.InvalidInputException;
import org.herald.api.Monitor;
import org.herald.optimizer.FixedIdentity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointSizeTest {
    private static final RunIdentity IDENTITY = new FixedIdentity(Map.of("seed", new byte[] {2}));

    @TempDir
    Path folder;

    @Test
    void aCheckpointTooLargeToReadBackIsNotWrittenAndTheLastOneStays() throws IOException {
        Path file = folder.resolve("run");
        List<String> notices = new ArrayList<>();
        Monitor monitor = new Monitor() {
            @Override
            public void notice(String message) {
                notices.add(message);
            }
        };
        Checkpoint checkpoint = Checkpoint.open(file, "run", IDENTITY, monitor, 5_000);
        Path companion = Files.createFile(checkpoint.companion("4-4.roots"));
        checkpoint.put("small", new byte[1_000], Encoder::writeBlock);
        checkpoint.save();

        checkpoint.put("large", new byte[5_000], Encoder::writeBlock);
        checkpoint.release("4-4.roots");
        checkpoint.save();

        Checkpoint reopened = Checkpoint.open(file, "run", IDENTITY, Monitor.NONE, 5_000);
        assertEquals(1_000, reopened.get("small", Decoder::readBlock).orElseThrow().length);
        assertTrue(reopened.get("large", Decoder::readBlock).isEmpty());
        assertTrue(Files.exists(companion), "the saved records may still need it");
        assertEquals(1, notices.size(), notices.toString());
    }

    @Test
    void aRefusalNamesTheSettingsThatDiffer() {
        Path file = folder.resolve("run");
        Checkpoint.open(file, "run", IDENTITY, Monitor.NONE);

        String message = assertThrows(
                        InvalidInputException.class,
                        () -> Checkpoint.open(
                                file,
                                "run",
                                new FixedIdentity(Map.of("seed", new byte[] {2}, "effort", new byte[1])),
                                Monitor.NONE))
                .getMessage();

        assertTrue(message.contains("differs in effort;"), message);
    }
}
