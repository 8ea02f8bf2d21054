package org.herald.exporter.instrument;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.herald.api.AtomicFiles;
import org.herald.api.InvalidInputException;
import org.herald.api.hardware.ChipState;
import org.herald.api.hardware.Setpoint;
import org.herald.api.hardware.Setpoints;
import org.herald.api.hardware.Unit;
import org.herald.api.instrument.ApplyOptions;
import org.herald.api.instrument.ApplyOutcome;
import org.herald.api.instrument.ApplyReport;
import org.herald.api.instrument.Instrument;
import org.herald.exporter.TrustingGuard;
import org.herald.exporter.activity.DefaultActivities;
import org.herald.exporter.journal.Journal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
    private static final ApplyOptions WRITE =
            ApplyOptions.WRITE.withSettle(Duration.ZERO).withCaller("a \"test\"\n");

    private final Map<String, Double> values = new HashMap<>(Map.of("P", 10.0, "A", 3.0));
    private final List<String> writes = new ArrayList<>();
    private final DefaultActivities activities = new DefaultActivities();
    private Runnable beforeWrite = () -> {};
    private Path folder;
    private Path file;
    private Journal journal;
    private DefaultSetpointApplier applier;

    @BeforeEach
    void start(@TempDir Path root) {
        folder = root.resolve("journal");
        file = folder.resolve("bench.jsonl");
        journal = new Journal(folder, root, Duration.ZERO);
        applier = new DefaultSetpointApplier(new TrustingGuard(), journal, activities);
        applier.addInstrument(
                new Instrument() {
                    @Override
                    public double read(String channel) {
                        return values.get(channel);
                    }

                    @Override
                    public void write(String channel, double value) {
                        beforeWrite.run();
                        writes.add(channel + "=" + value);
                        values.put(channel, value);
                    }
                },
                Map.of(Instrument.NAME, "Bench", "service.id", 1L));
    }

    private ApplyReport apply(String channel, double value) throws InterruptedException {
        return applier.apply(
                new Setpoints(
                        "chip",
                        List.of(new Setpoint(channel, "heater", Unit.VOLTS, value, value, 0, 0.01)),
                        0,
                        new ChipState(List.of(), List.of(), List.of(), List.of())),
                "BENCH",
                WRITE);
    }

    private String text() {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The sample of format 1, whose last apply never ended. */
    private String crash(UnaryOperator<String> edit) throws IOException {
        String text = edit.apply(Files.readString(Path.of("src/test/resources/journal-1/bench.jsonl")));
        AtomicFiles.write(file, text);
        AtomicFiles.write(folder.resolve("bench.open"), "");
        return text;
    }

    @Test
    void theEntryIsOnDiskBeforeTheFirstChannelMoves() throws InterruptedException {
        List<String> seen = new ArrayList<>();
        beforeWrite = () -> seen.add(text() + journal.open().get(0).description());
        assertEquals(ApplyOutcome.APPLIED, apply("A", 5).outcome());
        assertTrue(
                seen.get(0).contains("\"old\":3.0,\"new\":5.0") && seen.get(0).endsWith("is running"), seen.get(0));
        assertEquals(2, text().lines().count());
        assertTrue(text().contains("\"outcome\":\"applied\""));
        assertEquals(List.of(), journal.open());
    }

    @Test
    void nothingMovesWithoutAJournal() throws IOException, InterruptedException {
        Files.writeString(folder, "a file in the folder's place");
        assertEquals(ApplyOutcome.REFUSED, apply("A", 5).outcome());
        assertEquals(List.of(), writes);
    }

    @Test
    void aRestoreSetsTheEarlierValuesWithTheLightLast() throws IOException, InterruptedException {
        String before = crash(text -> text + "{\"format\":1,\"entry\":\"end\",\"id\":\"3c\",\"outc");
        assertTrue(journal.open().get(0).description().contains("third to bench, begun at 2026-01-15T10:00"));
        assertEquals(
                ApplyOutcome.CHECKED,
                applier.restore("bench", ApplyOptions.DRY_RUN).outcome());
        assertEquals(before, text());
        assertEquals(ApplyOutcome.APPLIED, applier.restore("bench", WRITE).outcome());
        assertEquals(List.of("A=1.5", "P=20.0"), writes);
        assertTrue(text().startsWith(before));
        assertEquals(List.of(), journal.open());
        assertThrows(InvalidInputException.class, () -> applier.restore("bench", WRITE));
    }

    @Test
    void onlyAnApplyThatSucceedsSettlesAChannel() throws IOException, InterruptedException {
        crash(text -> text.replace("\n", "\r\n").strip());
        beforeWrite = () -> {
            throw new IllegalStateException("driver fault");
        };
        assertEquals(ApplyOutcome.RESTORED, apply("P", 5).outcome());
        beforeWrite = () -> {};
        assertEquals(ApplyOutcome.APPLIED, apply("A", 5).outcome());
        applier.restore("bench", WRITE);
        assertEquals(Map.of("P", 20.0, "A", 5.0), values);
    }

    @Test
    void keepingMovesNothing() throws IOException, InterruptedException {
        crash(text -> text);
        journal.keep("bench", "test");
        assertEquals(List.of(), journal.open());
        assertEquals(List.of(), writes);
    }

    @Test
    void aDamagedOrNewerJournalIsNotRestoredFrom() throws IOException {
        for (List<String> edit : List.of(
                List.of("\"old\":20.0", "\"old\":20,0"),
                List.of("\"old\":20.0", "\"old\":\"20\""),
                List.of("{\"format\":1,\"entry\":\"keep", "{\"format\":2,\"entry\":\"keep"))) {
            crash(text -> text.replace(edit.get(0), edit.get(1)));
            String message = assertThrows(InvalidInputException.class, () -> applier.restore("bench", WRITE))
                    .getMessage();
            assertTrue(message.contains("bench.jsonl cannot be read at line"), message);
            assertFalse(journal.open().get(0).running());
        }
        assertEquals(List.of(), writes);
    }

    @Test
    void anInstrumentThatStaysLockedIsRefused() throws IOException, InterruptedException {
        Journal.Turn other =
                new Journal(folder.resolveSibling("other"), folder.getParent(), Duration.ZERO).turn("bench", () -> {});
        assertTrue(apply("A", 5).message().contains("another process"));
        other.close();
        assertEquals(List.of(), writes);
        assertEquals(ApplyOutcome.APPLIED, apply("A", 5).outcome());
    }

    @Test
    void aListenerThatThrowsDisturbsNobody() throws InterruptedException {
        List<String> heard = new ArrayList<>();
        activities.addListener((activity, ending) -> {
            throw new AssertionError("listener fault");
        });
        activities.addListener((activity, ending) -> heard.add(activity.instrument() + " " + ending.succeeded()));
        beforeWrite = () -> heard.add(activities.running().get(0).kind().name());
        assertEquals(ApplyOutcome.APPLIED, apply("A", 5).outcome());
        assertThrows(InvalidInputException.class, () -> applier.restore("bench", WRITE));
        assertEquals(List.of("APPLY", "bench true", "bench false"), heard);
        assertEquals(List.of(), activities.running());
    }
}
