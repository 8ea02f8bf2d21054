package org.herald.optimizer.tracking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.optimizer.problem.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RootLedgerTest {
    @TempDir
    Path folder;

    private static RootLedger filled(Path file, int count) {
        RootLedger ledger = new RootLedger(file);
        SplittableRandom random = new SplittableRandom(1);
        for (long path = 0; path < count; path++) {
            ledger.add(List.of(
                    new RootEntry(path, new Complex(random.nextDouble(-1, 1), random.nextDouble(-1, 1)), true)));
        }
        return ledger;
    }

    @Test
    void findsTwoPathsOnOneRootAcrossPassesAndStripes() {
        try (RootLedger ledger = filled(folder.resolve("roots"), 450_000)) {
            ledger.add(List.of(
                    new RootEntry(-1, new Complex(1e-9, 0.5), true), new RootEntry(-2, new Complex(-1e-9, 0.5), true)));
            assertEquals(Set.of(-1L, -2L), ledger.collisions(Set.of(), List.of(), 100));
            assertEquals(Set.of(), ledger.collisions(Set.of(-1L), List.of(new RootEntry(-1, Complex.ONE, true)), 100));
        }
    }

    @Test
    void aSavedLedgerIgnoresWhatAKilledRunAppendedAndRefusesADamagedFile() throws IOException {
        Path file = folder.resolve("roots");
        byte[] saved = Wire.encode(filled(file, 9_000), (out, ledger) -> ledger.write(out));
        Files.write(file, new byte[77], StandardOpenOption.APPEND);
        RootLedger restored = restore(file, saved);
        restored.add(LongStream.range(9_000, 14_000)
                .mapToObj(path -> new RootEntry(path, Complex.ZERO, true))
                .toList());
        List<Long> paths = new ArrayList<>();
        restored.forEach(Set.of(), List.of(), entry -> paths.add(entry.path()));
        assertEquals(LongStream.range(0, 14_000).boxed().toList(), paths);

        byte[] bytes = Files.readAllBytes(file);
        bytes[100] ^= 1;
        Files.write(file, bytes);
        assertTrue(assertThrows(InvalidInputException.class, () -> restore(file, saved))
                .getMessage()
                .contains(file.toString()));
    }

    private static RootLedger restore(Path file, byte[] saved) throws IOException {
        RootLedger ledger = new RootLedger(file);
        ledger.restore(new DataInputStream(new ByteArrayInputStream(saved)));
        return ledger;
    }
}
