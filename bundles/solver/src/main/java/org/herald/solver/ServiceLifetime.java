package org.herald.solver;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.herald.api.ServiceStoppedException;

/** Knows whether the service has stopped, and which helper threads it must wait for when it does. */
final class ServiceLifetime {
    /** Helpers notice a stop within a few steps; only a caller's evaluator that hangs can outlast this. */
    private static final long PATIENCE_MILLIS = 5_000;

    private final Set<Thread> helpers = ConcurrentHashMap.newKeySet();
    private volatile boolean stopped;

    void check() {
        if (stopped) {
            throw new ServiceStoppedException("the polynomial solver");
        }
    }

    synchronized Thread startHelper(Runnable work) {
        check();
        Thread helper = new Thread(work, "herald-solver");
        helper.setDaemon(true);
        helper.start();
        helpers.add(helper);
        return helper;
    }

    /** Waits for a helper even if interrupted, and keeps the interrupt for the caller. */
    void await(Thread helper, Runnable onInterrupt) {
        boolean interrupted = false;
        while (helper.isAlive()) {
            try {
                helper.join();
            } catch (InterruptedException e) {
                interrupted = true;
                onInterrupt.run();
            }
        }
        helpers.remove(helper);
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    void stop() throws InterruptedException {
        synchronized (this) {
            stopped = true;
        }
        for (Thread helper : helpers) {
            helper.join(PATIENCE_MILLIS);
        }
    }
}
