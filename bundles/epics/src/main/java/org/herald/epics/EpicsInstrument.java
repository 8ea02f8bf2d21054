package org.herald.epics;

import gov.aps.jca.CAException;
import java.io.IOException;
import java.net.SocketAddress;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.herald.api.InvalidInputException;
import org.herald.api.instrument.Instrument;
import org.jspecify.annotations.Nullable;

/** Channels as EPICS process variables. It opens no socket before its first use. */
final class EpicsInstrument implements Instrument {
    /** What a further write or readback waits for a server that has just let a whole time-out pass. */
    private static final Duration WHILE_AWAY = Duration.ofMillis(20);

    private static final double LONGEST_TIMEOUT_SECONDS = 3_600;

    private final List<String> addresses;
    private final Duration timeout;
    private final String readbackSuffix;
    private final Map<String, IocRecord> records = new HashMap<>();
    private final Map<String, SocketAddress> servers = new HashMap<>();
    private final Set<SocketAddress> away = new HashSet<>();
    private @Nullable ConfinedContext context;
    private boolean closed;

    private interface Call<T> {
        T on(IocRecord record, Duration timeout) throws CAException, IOException, InterruptedException;
    }

    EpicsInstrument(String addresses, double timeoutSeconds, String readbackSuffix) {
        if (!(timeoutSeconds > 0 && timeoutSeconds <= LONGEST_TIMEOUT_SECONDS)) {
            throw new InvalidInputException("timeoutSeconds must be above 0 and at most 3600; got " + timeoutSeconds);
        }
        this.addresses = ConfinedContext.parseAddresses(addresses);
        this.timeout = Duration.ofNanos(Math.round(timeoutSeconds * 1e9));
        this.readbackSuffix = readbackSuffix.strip();
    }

    /** An apply begins with this call, so a server that has come back gets its whole time-out here. */
    @Override
    public synchronized double read(String channel) throws IOException, InterruptedException {
        away.remove(servers.get(channel));
        return call(channel, true, IocRecord::read);
    }

    @Override
    public double readBack(String channel) throws IOException, InterruptedException {
        double output = call(channel, true, IocRecord::readBack);
        return readbackSuffix.isEmpty()
                ? output
                : call(channel.replaceFirst("\\.VAL$", "") + readbackSuffix, false, IocRecord::read);
    }

    @Override
    public void write(String channel, double value) throws IOException, InterruptedException {
        call(channel, true, (record, patience) -> {
            record.write(value, patience);
            return record;
        });
    }

    @Override
    public void check(String channel, double value) throws IOException, InterruptedException {
        call(channel, true, (record, patience) -> {
            record.check(value, patience);
            return record;
        });
    }

    synchronized void close() throws CAException {
        closed = true;
        if (context != null) {
            context.destroy();
            context = null;
        }
    }

    private synchronized <T> T call(String name, boolean isOutput, Call<T> call)
            throws IOException, InterruptedException {
        if (closed) {
            throw new IOException("the EPICS instrument was stopped or reconfigured");
        }
        Duration patience = away.contains(servers.get(name)) ? WHILE_AWAY : timeout;
        try {
            IocRecord record = recordOf(name, isOutput);
            record.connect(patience);
            record.variable().server().ifPresent(server -> servers.put(name, server));
            T answer = call.on(record, patience);
            if (!record.variable().isPutPending()) {
                away.remove(servers.get(name));
            }
            return answer;
        } catch (NoAnswerException silence) {
            Optional.ofNullable(servers.get(name)).ifPresent(away::add);
            throw silence;
        } catch (CAException | IllegalStateException fault) {
            throw new IOException("Channel Access: " + fault.getMessage(), fault);
        }
    }

    private IocRecord recordOf(String name, boolean isOutput) throws CAException, IOException {
        IocRecord record = records.get(name);
        if (record != null && !record.needsNewSearch(timeout)) {
            return record;
        }
        if (record != null) {
            records.remove(name);
            record.close();
        }
        if (context == null) {
            context = ConfinedContext.open(addresses);
        }
        record = new IocRecord(context, name, isOutput);
        records.put(name, record);
        return record;
    }

    @Override
    public boolean supportsDisplacements() {
        return true;
    }
}
