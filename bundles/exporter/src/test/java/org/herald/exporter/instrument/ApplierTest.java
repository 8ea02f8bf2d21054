package org.herald.exporter.instrument;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.api.InvalidInputException;
import org.herald.api.ServiceStoppedException;
import org.herald.api.hardware.ChannelKind;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApplierTest {
    private static final ApplyOptions WRITE = ApplyOptions.WRITE.withSettle(Duration.ZERO);
    private static final Map<String, Double> EARLIER = Map.of("A", 1.0, "B", 1.0, "C", 9.0);

    private final Bench bench = new Bench();
    private DefaultSetpointApplier applier;

    @BeforeEach
    void start(@TempDir Path folder) {
        applier = new DefaultSetpointApplier(
                new TrustingGuard(), new Journal(folder, folder, Duration.ZERO), new DefaultActivities());
    }

    /** Three channels, with hooks for faults. */
    private static final class Bench implements Instrument {
        final Map<String, Double> values = new ConcurrentHashMap<>(EARLIER);
        final List<String> writes = new CopyOnWriteArrayList<>();
        Consumer<String> beforeWrite = write -> {};
        DoubleUnaryOperator meter = value -> value;

        @Override
        public double read(String channel) throws IOException {
            if (!values.containsKey(channel)) {
                throw new IOException("no such channel");
            }
            return values.get(channel);
        }

        @Override
        public double readBack(String channel) throws IOException {
            return meter.applyAsDouble(read(channel));
        }

        @Override
        public void write(String channel, double value) {
            beforeWrite.accept(channel + "=" + value);
            writes.add(channel + "=" + value);
            values.put(channel, value);
        }
    }

    private static Setpoints all(double value) {
        return new Setpoints(
                "chip",
                Stream.of("A", "B", "C")
                        .map(channel -> new Setpoint(channel, "heater", Unit.VOLTS, value, value, 0, 0.01))
                        .toList(),
                0,
                new ChipState(List.of(), List.of(), List.of(), List.of()));
    }

    private void assertApply(ApplyOptions options, ApplyOutcome outcome, String states) throws InterruptedException {
        ApplyReport report = applier.apply(all(5), bench, options);
        assertEquals(outcome, report.outcome(), report.message());
        assertEquals(
                states,
                report.channels().stream()
                        .map(channel -> channel.state().name())
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void aDryRunWritesNothing() throws InterruptedException {
        assertApply(ApplyOptions.DRY_RUN, ApplyOutcome.CHECKED, "UNTOUCHED UNTOUCHED UNTOUCHED");
        assertEquals(List.of(), bench.writes);
    }

    @Test
    void fallingChannelsAreWrittenFirst() throws InterruptedException {
        assertApply(WRITE, ApplyOutcome.APPLIED, "APPLIED APPLIED APPLIED");
        assertEquals(List.of("C=5.0", "A=5.0", "B=5.0"), bench.writes);
    }

    @Test
    void everythingIsCheckedBeforeTheFirstWrite() throws InterruptedException {
        bench.values.put("B", Double.NaN);
        bench.values.remove("C");

        assertApply(WRITE, ApplyOutcome.REFUSED, "UNTOUCHED REFUSED REFUSED");
        assertEquals(List.of(), bench.writes);
    }

    @Test
    void aFailedWriteRestoresWhatWasTouched() throws InterruptedException {
        bench.beforeWrite = write -> failIf(write.startsWith("A"));

        assertApply(WRITE, ApplyOutcome.RESTORED, "RESTORED UNTOUCHED RESTORED");
        assertEquals(EARLIER, bench.values);
    }

    @Test
    void aChannelThatCannotBeRestoredDoesNotStopTheOthers() throws InterruptedException {
        bench.beforeWrite = write -> failIf(write.equals("B=5.0") || write.equals("A=1.0"));

        assertApply(WRITE, ApplyOutcome.NOT_RESTORED, "UNKNOWN RESTORED RESTORED");
        assertEquals(Map.of("A", 5.0, "B", 1.0, "C", 9.0), bench.values);
    }

    private static void failIf(boolean broken) {
        if (broken) {
            throw new IllegalStateException("driver fault");
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {5.02, Double.NaN})
    void aWrongReadbackRestores(double reading) throws InterruptedException {
        bench.meter = value -> value == 5 ? reading : value;

        assertApply(WRITE, ApplyOutcome.RESTORED, "RESTORED RESTORED RESTORED");
        assertEquals(EARLIER, bench.values);
    }

    @Test
    void aReadbackMayTakeItsTimeAndItsTolerance() throws InterruptedException {
        AtomicInteger readings = new AtomicInteger();
        bench.meter = value -> readings.incrementAndGet() < 8 ? 0 : value + 0.05;

        assertApply(
                WRITE.withSettle(Duration.ofMinutes(1)).withTolerance(0.05),
                ApplyOutcome.APPLIED,
                "APPLIED APPLIED APPLIED");
    }

    @Test
    void anInterruptMidwayRestoresAndIsKept() throws InterruptedException {
        bench.beforeWrite = write -> Thread.currentThread().interrupt();

        ApplyReport report = applier.apply(all(5), bench, WRITE);

        assertTrue(Thread.interrupted());
        assertEquals(ApplyOutcome.RESTORED, report.outcome());
        assertEquals(EARLIER, bench.values);
    }

    @Test
    void appliesNeverInterleave() throws Exception {
        bench.beforeWrite = write -> LockSupport.parkNanos(1_000_000);
        ExecutorService callers = Executors.newFixedThreadPool(8);
        List<Callable<ApplyReport>> applies = IntStream.range(0, 8)
                .<Callable<ApplyReport>>mapToObj(value -> () -> applier.apply(all(value), bench, WRITE))
                .toList();

        for (Future<ApplyReport> report : callers.invokeAll(applies)) {
            assertEquals(ApplyOutcome.APPLIED, report.get().outcome());
        }
        callers.shutdown();

        for (int write = 0; write < 24; write += 3) {
            assertEquals(
                    1,
                    bench.writes.subList(write, write + 3).stream()
                            .map(each -> each.substring(2))
                            .distinct()
                            .count());
        }
    }

    @Test
    void anInstrumentIsNotWithdrawnDuringAnApply() throws Exception {
        Map<String, Object> properties = Map.of(Instrument.NAME, "bench", "service.id", 1L);
        applier.addInstrument(bench, properties);
        FutureTask<Integer> withdrawal = new FutureTask<>(() -> {
            applier.removeInstrument(bench, properties);
            return bench.writes.size();
        });
        bench.beforeWrite = write -> {
            new Thread(withdrawal).start();
            LockSupport.parkNanos(20_000_000);
        };

        applier.apply(all(5), "bench", WRITE);

        assertEquals(3, withdrawal.get());
    }

    @Test
    void aNameMustPickExactlyOneInstrument() throws InterruptedException {
        assertThrows(InvalidInputException.class, () -> applier.apply(all(5), "bench", WRITE));
        applier.addInstrument(new SimulatedInstrument(), Map.of(Instrument.NAME, "bench", "service.id", 1L));
        assertEquals(ApplyOutcome.APPLIED, applier.apply(all(5), "bench", WRITE).outcome());
        applier.addInstrument(bench, Map.of(Instrument.NAME, "bench", "service.id", 2L));
        assertThrows(InvalidInputException.class, () -> applier.apply(all(5), "bench", WRITE));
    }

    /** A falls, B is a heater, and C rises, listed in the worst order. */
    private ApplyReport applyWithLight() throws InterruptedException {
        bench.values.putAll(Map.of("A", 9.0, "B", 1.0, "C", 1.0));
        List<Setpoint> channels = List.of(
                new Setpoint("C", "squeezer 0", Unit.MILLIWATTS, 5, 5, 0, 0.01),
                new Setpoint("B", "heater", Unit.MILLIWATTS, 6, 6, 0, 0.01),
                new Setpoint("A", "laser", Unit.MILLIWATTS, 4, 4, 0, 0.01, ChannelKind.LIGHT));
        return applier.apply(new Setpoints("chip", channels, 0, all(0).chip()), bench, WRITE);
    }

    @Test
    void lightFallsFirstAndRisesLastOnTheWayThereAndBack() throws InterruptedException {
        bench.meter = value -> value == 5 ? 0 : value;

        assertEquals(ApplyOutcome.RESTORED, applyWithLight().outcome());
        assertEquals(List.of("A=4.0", "B=6.0", "C=5.0", "C=1.0", "B=1.0", "A=9.0"), bench.writes);
    }

    @Test
    void noLightRisesUntilTheHeatersReadBack() throws InterruptedException {
        bench.meter = value -> value == 6 ? 0 : value;
        bench.beforeWrite = write -> failIf(write.equals("B=1.0"));

        assertEquals(ApplyOutcome.NOT_RESTORED, applyWithLight().outcome());
        assertEquals(List.of("A=4.0", "B=6.0"), bench.writes);
    }

    @Test
    void aDriversErrorIsRolledBackToo() throws InterruptedException {
        bench.beforeWrite = write -> {
            if (write.equals("B=5.0")) {
                throw new AssertionError("driver fault");
            }
        };

        assertApply(WRITE, ApplyOutcome.RESTORED, "RESTORED RESTORED RESTORED");
        assertEquals(EARLIER, bench.values);
    }

    @Test
    void anOutputThatStoodElsewhereIsNotCalledRestored() throws InterruptedException {
        bench.meter = value -> bench.writes.isEmpty() && value == 9 ? 3 : value;
        bench.beforeWrite = write -> failIf(write.equals("A=5.0"));

        assertApply(WRITE, ApplyOutcome.NOT_RESTORED, "RESTORED UNTOUCHED UNKNOWN");
    }

    @Test
    void nothingReachesAWithdrawnInstrument() throws InterruptedException {
        Map<String, Object> properties = Map.of(Instrument.NAME, "bench", "service.id", 1L);
        applier.addInstrument(bench, properties);
        bench.beforeWrite = write -> applier.removeInstrument(bench, properties);

        assertApply(WRITE, ApplyOutcome.NOT_RESTORED, "UNKNOWN UNTOUCHED UNKNOWN");
        assertThrows(ServiceStoppedException.class, () -> applier.apply(all(5), bench, WRITE));
        assertEquals(List.of("C=5.0"), bench.writes);

        bench.beforeWrite = write -> {};
        applier.addInstrument(bench, properties);
        assertApply(WRITE, ApplyOutcome.APPLIED, "APPLIED APPLIED APPLIED");
    }

    @Test
    void lightWhoseOutputStandsLowerRisesLastThoughItsValueFalls() throws InterruptedException {
        bench.meter = value -> value == 9 ? 0 : value;
        assertEquals(ApplyOutcome.APPLIED, applyWithLight().outcome());
        assertEquals(List.of("B=6.0", "A=4.0", "C=5.0"), bench.writes);
    }

    @Test
    void theMeshStaysWhileRaisedLightCannotBeLowered() throws InterruptedException {
        bench.meter = value -> value == 5 ? 7 : value;
        bench.beforeWrite = write -> failIf(write.equals("C=1.0"));
        assertEquals(ApplyOutcome.NOT_RESTORED, applyWithLight().outcome());
        assertEquals(List.of("A=4.0", "B=6.0", "C=5.0"), bench.writes);
    }

    @Test
    void aMoveOfOneStepThatNeverHappensIsNotApplied() throws InterruptedException {
        bench.values.putAll(Map.of("A", 4.99, "B", 5.0, "C", 5.0));
        bench.meter = value -> 4.99;
        assertEquals(ApplyOutcome.RESTORED, applier.apply(all(5), bench, WRITE).outcome());
    }

    @Test
    void aDisplacerThatOlderCodeHasCopiedIsStillLight() {
        assertEquals(
                ChannelKind.LIGHT,
                new Setpoint("D", "displacer power of mode 0", Unit.MILLIWATTS, 1, 1, 0, 0.01).kind());
    }
}
