package org.herald.standalone;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Turns Ctrl-C, or a polite kill, into an interrupt of the command, and keeps the process alive until the command has
 * printed what it has or has restored an instrument.
 */
final class Shutdown {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Duration NOTICE = Duration.ofSeconds(2);
    private static final int GAVE_UP = 1;

    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile int status = GAVE_UP;

    private volatile BooleanSupplier mustWait = () -> false;

    private final Thread command;
    private final boolean drivesHardware;

    private Shutdown(Thread command, boolean drivesHardware) {
        this.command = command;
        this.drivesHardware = drivesHardware;
    }

    /** @param drivesHardware whether the command must be waited for however long it takes */
    static Shutdown interrupting(Thread command, boolean drivesHardware) {
        Shutdown shutdown = new Shutdown(command, drivesHardware);
        Runtime.getRuntime().addShutdownHook(new Thread(shutdown::stop, "herald-shutdown"));
        return shutdown;
    }

    /** Keeps the process alive for as long as this holds, whatever the command. */
    void waitWhile(BooleanSupplier condition) {
        mustWait = condition;
    }

    void finished(int exitStatus) {
        status = exitStatus;
        finished.countDown();
    }

    private void stop() {
        if (finished.getCount() == 0) {
            return;
        }
        try {
            if (!interruptAndWait(PATIENCE) && !interruptAndWait(NOTICE)) {
                while (finished.getCount() > 0 && (drivesHardware || mustWait.getAsBoolean())) {
                    finished.await(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        Runtime.getRuntime().halt(status);
    }

    /** A command that does not even take notice, such as one that waits for a pipe, has nothing to wait for. */
    private boolean interruptAndWait(Duration patience) throws InterruptedException {
        command.interrupt();
        return finished.await(NOTICE.toMillis(), TimeUnit.MILLISECONDS)
                || (!command.isInterrupted() && finished.await(patience.toMillis(), TimeUnit.MILLISECONDS));
    }
}
