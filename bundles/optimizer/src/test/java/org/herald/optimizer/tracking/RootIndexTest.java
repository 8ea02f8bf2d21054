package org.herald.optimizer.tracking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.Monitor;
import org.herald.optimizer.FixedIdentity;
import org.herald.optimizer.run.Checkpoint;
import org.herald.optimizer.run.Decoder;
import org.herald.optimizer.run.Encoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RootIndexTest {
    @TempDir
    Path folder;

    private RootIndex filled(int count) {
        RootIndex index = empty();
        SplittableRandom random = new SplittableRandom(1);
        for (long path = 0; path < count; path++) {
            index.add(List.of(
                    new RootEntry(path, new Complex(random.nextDouble(-1, 1), random.nextDouble(-1, 1)), true, false)));
        }
        return index;
    }

    @Test
    void findsTwoPathsOnOneRootAcrossPassesAndStripes() {
        try (RootIndex index = filled(450_000)) {
            index.add(List.of(
                    new RootEntry(-1, new Complex(1e-9, 0.5), true, false),
                    new RootEntry(-2, new Complex(-1e-9, 0.5), true, false)));
            assertEquals(Set.of(-1L, -2L), index.collisions(Set.of(), List.of(), 100));
            assertEquals(
                    Set.of(), index.collisions(Set.of(-1L), List.of(new RootEntry(-1, Complex.ONE, true, false)), 100));
        }
    }

    @Test
    void aSavedIndexIgnoresWhatAKilledRunAppendedAndRefusesADamagedFile() throws IOException {
        Path file = folder.resolve("run.4-4.roots");
        byte[] saved = Encoder.encode(filled(9_000), (out, index) -> index.write(out));
        Files.write(file, new byte[77], StandardOpenOption.APPEND);
        RootIndex restored = restore(saved);
        restored.add(LongStream.range(9_000, 14_000)
                .mapToObj(path -> new RootEntry(path, Complex.ZERO, true, false))
                .toList());
        List<Long> paths = new ArrayList<>();
        restored.forEach(Set.of(), List.of(), entry -> paths.add(entry.path()));
        assertEquals(LongStream.range(0, 14_000).boxed().toList(), paths);

        byte[] bytes = Files.readAllBytes(file);
        bytes[100] ^= 1;
        Files.write(file, bytes);
        assertTrue(assertThrows(InvalidInputException.class, () -> restore(saved))
                .getMessage()
                .contains(file.toString()));
    }

    private RootIndex empty() {
        return new RootIndex(
                Checkpoint.open(folder.resolve("run"), "run", new FixedIdentity(Map.of()), Monitor.NONE), "4-4.roots");
    }

    private RootIndex restore(byte[] saved) throws IOException {
        RootIndex index = empty();
        index.restore(new Decoder(saved, Encoder.VERSION));
        return index;
    }
}
