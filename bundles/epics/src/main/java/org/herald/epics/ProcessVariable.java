package org.herald.epics;

import gov.aps.jca.CAException;
import gov.aps.jca.CAStatus;
import gov.aps.jca.Channel;
import gov.aps.jca.Context;
import gov.aps.jca.dbr.CTRL;
import gov.aps.jca.dbr.DBR;
import gov.aps.jca.dbr.DBRType;
import gov.aps.jca.dbr.DOUBLE;
import gov.aps.jca.event.GetEvent;
import gov.aps.jca.event.PutEvent;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One connected channel, with jca's callbacks turned into calls that block for a bounded time. */
final class ProcessVariable {
    private final Context context;
    private final Channel channel;
    private final Duration timeout;

    private ProcessVariable(Context context, Channel channel, Duration timeout) {
        this.context = context;
        this.channel = channel;
        this.timeout = timeout;
    }

    static ProcessVariable connect(Context context, String name, Duration timeout)
            throws CAException, IOException, InterruptedException {
        CountDownLatch connected = new CountDownLatch(1);
        Channel channel = context.createChannel(name, event -> connected.countDown());
        boolean found = false;
        try {
            context.flushIO();
            found = connected.await(timeout.toNanos(), TimeUnit.NANOSECONDS);
        } finally {
            if (!found) {
                channel.destroy();
            }
        }
        if (!found) {
            throw new IOException("no server answered for " + name + " within " + timeout.toMillis() + " ms");
        }
        return new ProcessVariable(context, channel, timeout);
    }

    boolean isConnected() {
        return channel.getConnectionState() == Channel.CONNECTED;
    }

    void close() throws CAException {
        channel.destroy();
    }

    double read() throws CAException, IOException, InterruptedException {
        return ((DOUBLE) get(DBRType.DOUBLE)).getDoubleValue()[0];
    }

    /** Returns when the record has finished processing. */
    void write(double value) throws CAException, IOException, InterruptedException {
        BlockingQueue<PutEvent> answers = new LinkedBlockingQueue<>();
        channel.put(value, answers::add);
        requireSuccess(await(answers).getStatus());
    }

    void requireWritable(double value) throws CAException, IOException, InterruptedException {
        if (!channel.getWriteAccess()) {
            throw new IOException("the server grants no write access");
        }
        DBRType type = channel.getFieldType();
        if (channel.getElementCount() != 1 || !(type.isDOUBLE() || type.isFLOAT())) {
            throw new IOException("it is not a single floating-point value");
        }
        // An IOC would clamp the value to these limits without a word. Equal limits mean that there are none.
        CTRL limits = (CTRL) get(DBRType.CTRL_DOUBLE);
        double lowest = limits.getLowerCtrlLimit().doubleValue();
        double highest = limits.getUpperCtrlLimit().doubleValue();
        if (lowest < highest && (value < lowest || value > highest)) {
            throw new IOException(value + " is outside its control limits, " + lowest + " to " + highest);
        }
    }

    private DBR get(DBRType type) throws CAException, IOException, InterruptedException {
        BlockingQueue<GetEvent> answers = new LinkedBlockingQueue<>();
        channel.get(type, 1, answers::add);
        GetEvent answer = await(answers);
        requireSuccess(answer.getStatus());
        return answer.getDBR();
    }

    private <T> T await(BlockingQueue<T> answers) throws CAException, IOException, InterruptedException {
        context.flushIO();
        T answer = answers.poll(timeout.toNanos(), TimeUnit.NANOSECONDS);
        if (answer == null) {
            throw new IOException("the server did not answer within " + timeout.toMillis() + " ms");
        }
        return answer;
    }

    private static void requireSuccess(@Nullable CAStatus status) throws IOException {
        if (status != CAStatus.NORMAL) {
            throw new IOException(status == null ? "the server's answer has no status" : status.getMessage());
        }
    }
}
