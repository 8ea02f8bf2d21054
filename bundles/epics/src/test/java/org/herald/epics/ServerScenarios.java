package org.herald.epics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gov.aps.jca.CAException;
import gov.aps.jca.dbr.Severity;
import gov.aps.jca.dbr.Status;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.herald.api.hardware.ChipState;
import org.herald.api.hardware.Setpoint;
import org.herald.api.hardware.Setpoints;
import org.herald.api.hardware.Unit;
import org.herald.api.instrument.ApplyOptions;
import org.herald.api.instrument.ApplyOutcome;
import org.herald.api.instrument.ApplyReport;
import org.herald.api.instrument.ChannelReport;
import org.herald.api.instrument.ChannelState;
import org.herald.api.instrument.SetpointApplier;
import org.herald.exporter.DefaultHardwareExporter;
import org.herald.exporter.activity.DefaultActivities;
import org.herald.exporter.guard.ReplayGuard;
import org.herald.exporter.instrument.DefaultSetpointApplier;
import org.herald.exporter.journal.Journal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Applies setpoints over Channel Access. {@link EpicsInstrumentTest} runs this class in a network namespace. */
class ServerScenarios {
    private static final AtomicInteger PORTS = new AtomicInteger(15_064);
    private static final ApplyOptions WRITE = ApplyOptions.WRITE.withSettle(Duration.ofMillis(50));
    private static final double TIMEOUT_SECONDS = 1;
    private static final Setpoints SETPOINTS = new Setpoints(
            "chip",
            List.of(volts("LAB:A", 2.5), volts("LAB:B", 3.25)),
            0,
            new ChipState(List.of(), List.of(), List.of(), List.of()));

    private SetpointApplier applier;
    private final int port = PORTS.getAndIncrement();
    private TestServer server;
    private EpicsInstrument instrument;
    private AnalogOutput first;

    @BeforeEach
    void makeApplier(@TempDir Path folder) {
        applier = new DefaultSetpointApplier(
                new ReplayGuard(new DefaultHardwareExporter()),
                new Journal(folder, folder, Duration.ZERO),
                new DefaultActivities());
    }

    public static void main(String[] arguments) {
        var listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClass(ServerScenarios.class))
                                .build(),
                        listener);
        var summary = listener.getSummary();
        summary.printFailuresTo(new PrintWriter(System.out, true, StandardCharsets.UTF_8), 12);
        System.exit(summary.getTestsSucceededCount() > 0 && summary.getTotalFailureCount() == 0 ? 0 : 1);
    }

    private static Setpoint volts(String channel, double value) {
        return new Setpoint(channel, "heater", Unit.VOLTS, value, value, 0, 1e-4);
    }

    @BeforeEach
    void start() throws Exception {
        server = new TestServer(port);
        first = new AnalogOutput(server, "LAB:A", 1);
        instrument = new EpicsInstrument("127.0.0.1:" + port, TIMEOUT_SECONDS, "");
    }

    @AfterEach
    void stop() throws CAException {
        instrument.close();
        server.close();
        assertEquals(0, ProcessHandle.current().descendants().count(), "no repeater may be started");
    }

    private ApplyReport assertApply(ApplyOptions options, ApplyOutcome outcome, ChannelState... states)
            throws InterruptedException {
        ApplyReport report = applier.apply(SETPOINTS, instrument, options);
        assertEquals(outcome, report.outcome(), report.message());
        assertEquals(
                List.of(states),
                report.channels().stream().map(ChannelReport::state).toList());
        return report;
    }

    @Test
    void appliesAndReadsBack() throws InterruptedException {
        TestServer.Variable second = server.add("LAB:B", 2);

        assertApply(ApplyOptions.DRY_RUN, ApplyOutcome.CHECKED, ChannelState.UNTOUCHED, ChannelState.UNTOUCHED);
        assertEquals(1, first.value());
        ApplyReport report = assertApply(WRITE, ApplyOutcome.APPLIED, ChannelState.APPLIED, ChannelState.APPLIED);

        assertEquals(List.of(2.5, 3.25), List.of(first.value(), second.value()));
        assertEquals(3.25, report.channels().get(1).readback());
    }

    @Test
    void aMissingChannelStopsItBeforeTheFirstWrite() throws InterruptedException {
        ApplyReport report = assertApply(WRITE, ApplyOutcome.REFUSED, ChannelState.UNTOUCHED, ChannelState.REFUSED);

        assertTrue(report.message().contains("LAB:B"), report.message());
        assertEquals(1, first.value());
    }

    @Test
    void aValueThatTheServerWouldClampIsRefused() throws InterruptedException {
        TestServer.Variable second = server.add("LAB:B", 2);
        second.setLowerCtrlLimit(0.0);
        second.setUpperCtrlLimit(3.0);

        ApplyReport report = assertApply(WRITE, ApplyOutcome.REFUSED, ChannelState.UNTOUCHED, ChannelState.REFUSED);

        assertTrue(report.message().contains("control limits"), report.message());
    }

    @Test
    void aWrongReadbackRestoresEveryChannel() throws InterruptedException {
        instrument = new EpicsInstrument("127.0.0.1:" + port, TIMEOUT_SECONDS, "_RBV");
        TestServer.Variable second = server.add("LAB:B", 2);
        TestServer.Variable meter = server.add("LAB:A_RBV", 1);
        first.afterWrite = () -> meter.set(first.value());
        server.add("LAB:B_RBV", 2);

        ApplyReport report = assertApply(WRITE, ApplyOutcome.RESTORED, ChannelState.RESTORED, ChannelState.RESTORED);

        assertTrue(report.message().contains("LAB:B failed: it reads 2.0 instead of 3.25 V"), report.message());
        assertEquals(List.of(1.0, 2.0), List.of(first.value(), second.value()));
    }

    @Test
    void aServerThatStopsMidwayIsReportedAndFoundAgain() throws Exception {
        TestServer.Variable second = server.add("LAB:B", 2);
        second.silent = true;
        second.afterWrite = () -> new Thread(server::close).start();

        assertApply(WRITE, ApplyOutcome.NOT_RESTORED, ChannelState.UNKNOWN, ChannelState.UNKNOWN);

        server = new TestServer(port);
        server.add("LAB:A", 0);
        server.add("LAB:B", 0);
        assertApply(WRITE, ApplyOutcome.APPLIED, ChannelState.APPLIED, ChannelState.APPLIED);
    }

    @Test
    void contactsNoAddressFromTheHostsProperties() throws Exception {
        String property = "gov.aps.jca.Context.addr_list";
        var loopback = InetAddress.getLoopbackAddress();
        try (var other = DatagramChannel.open().bind(new InetSocketAddress(loopback, 5064));
                var repeater = DatagramChannel.open().bind(new InetSocketAddress(loopback, 5065))) {
            System.setProperty(property, "127.0.0.1:5064");

            assertEquals(1, instrument.read("LAB:A"));

            other.configureBlocking(false);
            repeater.configureBlocking(false);
            assertNull(other.receive(ByteBuffer.allocate(64)));
            assertNull(repeater.receive(ByteBuffer.allocate(64)));
        } finally {
            System.clearProperty(property);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"LINK", "DISABLE"})
    void aWriteThatMovesNothingIsNotApplied(String alarm) throws InterruptedException {
        AnalogOutput second = new AnalogOutput(server, "LAB:B", 2);
        second.deadLink = alarm.equals("LINK");
        second.interlocked = alarm.equals("DISABLE");

        ApplyReport report = assertApply(WRITE, ApplyOutcome.NOT_RESTORED, ChannelState.RESTORED, ChannelState.UNKNOWN);

        assertTrue(report.message().contains(alarm), report.message());
        assertEquals(List.of(1.0, 2.0, 2.0), List.of(first.hardware, second.hardware, second.value()));
        assertApply(ApplyOptions.DRY_RUN, ApplyOutcome.REFUSED, ChannelState.UNTOUCHED, ChannelState.REFUSED);
    }

    @Test
    void aReadbackInInvalidConfirmsNothing() throws InterruptedException {
        instrument = new EpicsInstrument("127.0.0.1:" + port, TIMEOUT_SECONDS, "_RBV");
        AnalogOutput second = new AnalogOutput(server, "LAB:B", 2);
        TestServer.Variable firstMeter = server.add("LAB:A_RBV", 1);
        TestServer.Variable secondMeter = server.add("LAB:B_RBV", 3.25);
        first.afterWrite = () -> firstMeter.set(first.value());
        second.afterWrite = () -> secondMeter.alarm(Severity.INVALID_ALARM, Status.LINK_ALARM);
        firstMeter.alarm(Severity.MAJOR_ALARM, Status.HIHI_ALARM);

        ApplyReport report = assertApply(WRITE, ApplyOutcome.NOT_RESTORED, ChannelState.RESTORED, ChannelState.UNKNOWN);

        assertTrue(report.message().contains("LAB:B_RBV is in alarm (INVALID"), report.message());
    }

    @Test
    void aRecordThatWasNeverProcessedIsLeftAlone() throws InterruptedException {
        AnalogOutput second = new AnalogOutput(server, "LAB:B", 0);
        second.alarm(Severity.INVALID_ALARM, Status.UDF_ALARM);
        second.hardware = 4;

        ApplyReport report = assertApply(WRITE, ApplyOutcome.REFUSED, ChannelState.UNTOUCHED, ChannelState.REFUSED);

        assertTrue(report.message().contains("never processed"), report.message());
        assertEquals(4, second.hardware);
    }

    @ParameterizedTest
    @ValueSource(strings = {"DISP", "DISA", "SIMM", "OROC"})
    void aDryRunSeesAFieldThatWouldStopTheWrite(String field) throws InterruptedException {
        new AnalogOutput(server, "LAB:B", 2).field(field).set(1);

        ApplyReport report =
                assertApply(ApplyOptions.DRY_RUN, ApplyOutcome.REFUSED, ChannelState.UNTOUCHED, ChannelState.REFUSED);

        assertTrue(report.message().contains(field), report.message());
    }

    @Test
    void aRateLimitedOutputMustArrive() throws InterruptedException {
        AnalogOutput second = new AnalogOutput(server, "LAB:B", 2);
        second.field("SCAN").set(3);
        second.field("OROC").set(0.5);

        ApplyReport report = assertApply(WRITE, ApplyOutcome.RESTORED, ChannelState.RESTORED, ChannelState.RESTORED);

        assertTrue(report.message().contains("it reads 2.5 instead of 3.25"), report.message());
        assertEquals(2, second.hardware);
    }

    @Test
    void aSlowRecordHoldsNoOtherBackAndEndsAtItsEarlierValue() throws InterruptedException {
        AnalogOutput second = new AnalogOutput(server, "LAB:B", 2);
        second.slow = true;

        assertApply(WRITE, ApplyOutcome.NOT_RESTORED, ChannelState.RESTORED, ChannelState.UNKNOWN);
        second.finish();

        assertFalse(second.stalled);
        assertEquals(List.of(1.0, 2.0), List.of(first.hardware, second.hardware));
    }

    /** Each failure names how long it waited, so the time-outs are counted and not timed. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aServerThatDiesOrFreezesCostsOneTimeOutInAll(boolean freezes) throws InterruptedException {
        List<AnalogOutput> outputs = IntStream.range(0, 6)
                .mapToObj(number -> new AnalogOutput(server, "LAB:H" + number, 0))
                .toList();
        Semaphore thaw = new Semaphore(0);
        outputs.get(5).slow = true;
        outputs.get(5).afterWrite = freezes ? thaw::acquireUninterruptibly : () -> new Thread(server::close).start();
        List<Setpoint> channels =
                outputs.stream().map(output -> volts(output.getName(), 1)).toList();

        ApplyReport report = applier.apply(new Setpoints("chip", channels, 0, SETPOINTS.chip()), instrument, WRITE);
        thaw.release(2);

        assertEquals(ApplyOutcome.NOT_RESTORED, report.outcome());
        assertEquals(
                1,
                report.channels().stream()
                        .filter(channel -> channel.note().contains("1000 ms"))
                        .count(),
                report.toString());
    }
}
