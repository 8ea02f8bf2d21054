package org.herald.epics;

import com.cosylab.epics.caj.CAJChannel;
import gov.aps.jca.CAException;
import gov.aps.jca.CAStatus;
import gov.aps.jca.Channel;
import gov.aps.jca.Context;
import gov.aps.jca.dbr.CTRL;
import gov.aps.jca.dbr.DBR;
import gov.aps.jca.dbr.DBRType;
import gov.aps.jca.dbr.DOUBLE;
import gov.aps.jca.dbr.STRING;
import gov.aps.jca.dbr.STS;
import gov.aps.jca.event.ConnectionEvent;
import gov.aps.jca.event.GetEvent;
import gov.aps.jca.event.PutEvent;
import java.io.IOException;
import java.net.SocketAddress;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** One channel, with jca's callbacks turned into calls that block for a bounded time. */
final class ProcessVariable {
    private final Context context;
    private final String name;
    private final Channel channel;
    private final CountDownLatch found = new CountDownLatch(1);
    private final Set<CompletableFuture<?>> unanswered = ConcurrentHashMap.newKeySet();
    private CompletableFuture<PutEvent> lastPut = CompletableFuture.failedFuture(new IOException("nothing was put"));

    /** Starts the search, and does not wait for it. */
    ProcessVariable(Context context, String name) throws CAException {
        this.context = context;
        this.name = name;
        channel = context.createChannel(name, this::connectionChanged);
    }

    /** jca never calls a request back once its server is gone. */
    private void connectionChanged(ConnectionEvent event) {
        if (event.isConnected()) {
            found.countDown();
        } else {
            unanswered.forEach(answer -> answer.completeExceptionally(new IOException("the server went away")));
        }
    }

    boolean awaitConnection(Duration timeout) throws CAException, InterruptedException {
        context.flushIO();
        return found.await(timeout.toNanos(), TimeUnit.NANOSECONDS) && isConnected();
    }

    void requireConnection(Duration timeout) throws CAException, IOException, InterruptedException {
        if (!awaitConnection(timeout)) {
            throw new NoAnswerException("no server answered for " + name + " within " + timeout.toMillis() + " ms");
        }
    }

    boolean wasFound() {
        return found.getCount() == 0;
    }

    boolean isConnected() {
        return channel.getConnectionState() == Channel.CONNECTED;
    }

    /** With its port, since IOCs share hosts. By reflection: jca does not export the package of its transports. */
    Optional<SocketAddress> server() {
        try {
            Object transport = CAJChannel.class.getMethod("getTransport").invoke(channel);
            return transport == null
                    ? Optional.empty()
                    : Optional.of((SocketAddress)
                            transport.getClass().getMethod("getRemoteAddress").invoke(transport));
        } catch (ReflectiveOperationException otherVersion) {
            return Optional.empty();
        }
    }

    void close() throws CAException {
        channel.destroy();
    }

    double number(Duration timeout) throws CAException, IOException, InterruptedException {
        return ((DOUBLE) get(DBRType.DOUBLE, timeout)).getDoubleValue()[0];
    }

    String text(Duration timeout) throws CAException, IOException, InterruptedException {
        return ((STRING) get(DBRType.STRING, timeout)).getStringValue()[0];
    }

    /** Whether the record is still processing a put that was given up on. */
    boolean isPutPending() {
        return !lastPut.isDone();
    }

    /** Returns whether the record finished processing in time. Never call it while a put is pending. */
    boolean putAndWait(double value, Duration timeout) throws CAException, IOException, InterruptedException {
        CompletableFuture<PutEvent> answer = expect();
        channel.put(value, answer::complete);
        lastPut = answer;
        PutEvent event = await(answer, timeout);
        if (event != null) {
            requireSuccess(event.getStatus());
        }
        return event != null;
    }

    void put(double value) throws CAException {
        channel.put(value);
        context.flushIO();
    }

    void requireWritable(double value, Duration timeout) throws CAException, IOException, InterruptedException {
        if (!channel.getWriteAccess()) {
            throw new IOException("the server grants no write access");
        }
        DBRType type = channel.getFieldType();
        if (channel.getElementCount() != 1 || !(type.isDOUBLE() || type.isFLOAT())) {
            throw new IOException("it is not a single floating-point value");
        }
        // An IOC would clamp the value to these limits without a word. Equal limits mean that there are none.
        CTRL limits = (CTRL) get(DBRType.CTRL_DOUBLE, timeout);
        double lowest = limits.getLowerCtrlLimit().doubleValue();
        double highest = limits.getUpperCtrlLimit().doubleValue();
        if (lowest < highest && (value < lowest || value > highest)) {
            throw new IOException(value + " is outside its control limits, " + lowest + " to " + highest);
        }
    }

    /** The value, unless the record's alarm says that it is not the hardware's. */
    double trustedValue(Duration timeout) throws CAException, IOException, InterruptedException {
        DBR answer = get(DBRType.STS_DOUBLE, timeout);
        Alarms.requireHarmless(name, (STS) answer);
        return ((DOUBLE) answer).getDoubleValue()[0];
    }

    private DBR get(DBRType type, Duration timeout) throws CAException, IOException, InterruptedException {
        CompletableFuture<GetEvent> answer = expect();
        channel.get(type, 1, answer::complete);
        GetEvent event = await(answer, timeout);
        if (event == null) {
            throw new NoAnswerException("the server did not answer within " + timeout.toMillis() + " ms");
        }
        requireSuccess(event.getStatus());
        return event.getDBR();
    }

    private <T> CompletableFuture<T> expect() {
        unanswered.removeIf(CompletableFuture::isDone);
        CompletableFuture<T> answer = new CompletableFuture<>();
        unanswered.add(answer);
        return answer;
    }

    private <T> @Nullable T await(CompletableFuture<T> answer, Duration timeout)
            throws CAException, IOException, InterruptedException {
        context.flushIO();
        try {
            return answer.get(timeout.toNanos(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException late) {
            return null;
        } catch (ExecutionException lost) {
            throw new IOException(Objects.requireNonNull(lost.getCause()).getMessage(), lost);
        }
    }

    private static void requireSuccess(@Nullable CAStatus status) throws IOException {
        if (status != CAStatus.NORMAL) {
            throw new IOException(status == null ? "the server's answer has no status" : status.getMessage());
        }
    }
}
