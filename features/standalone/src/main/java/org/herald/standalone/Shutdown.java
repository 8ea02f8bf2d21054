package org.herald.standalone;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C, or a polite kill, into an interrupt of the command, and keeps the process alive until the command has
 * printed what it has or has restored an instrument.
 */
final class Shutdown {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final int GAVE_UP = 1;

    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile int status = GAVE_UP;

    private Shutdown() {}

    static Shutdown interrupting(Thread command) {
        Shutdown shutdown = new Shutdown();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> shutdown.stop(command), "herald-shutdown"));
        return shutdown;
    }

    void finished(int exitStatus) {
        status = exitStatus;
        finished.countDown();
    }

    /** It never gives up, because an apply may still be restoring channels; every call to an instrument is bounded. */
    private void stop(Thread command) {
        if (finished.getCount() == 0) {
            return;
        }
        try {
            do {
                command.interrupt();
            } while (!finished.await(PATIENCE.toMillis(), TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        Runtime.getRuntime().halt(status);
    }
}
