package org.herald.commands;

import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.herald.api.Monitor;
import org.herald.api.commands.Console;
import org.herald.api.documents.Documents;

/** One run of one command: its console, its services, and whether the user has asked it to stop. */
final class Session {
    private static final long POLL_MILLISECONDS = 100;

    private final Console console;
    private final Services services;
    private final AtomicBoolean stopRequested = new AtomicBoolean();

    /** A long call to a service. */
    @FunctionalInterface
    interface Computation<T, E extends Exception> {
        T compute(Monitor monitor) throws E, InterruptedException;
    }

    Session(Console console, Services services) {
        this.console = console;
        this.services = services;
    }

    Console console() {
        return console;
    }

    <T> T service(Class<T> type) {
        return services.find(type)
                .orElseThrow(() -> new IllegalStateException("this host has no " + type.getSimpleName()
                        + " service just now; start the bundle that provides it, and those that it needs"));
    }

    /** The service of an optional part. */
    <T> T service(Class<T> type, String part) {
        console.load(part);
        return services.find(type)
                .orElseThrow(() -> new IllegalStateException(
                        "this needs Herald's optional " + part + " bundle, which is not running in this host"));
    }

    Documents documents() {
        return service(Documents.class);
    }

    void answer(String text) {
        console.out().print(text);
        console.out().flush();
    }

    void tell(String message) {
        console.err().println("herald: " + message);
        console.err().flush();
    }

    boolean isStopRequested() {
        return stopRequested.get();
    }

    void requestStop() {
        stopRequested.set(true);
    }

    /**
     * Computes on another thread, while this one shows the progress. The first interrupt asks the computation for what
     * it has, and the second abandons it.
     */
    <T, E extends Exception> T watch(Computation<T, E> computation) throws E, InterruptedException {
        ProgressDisplay display = new ProgressDisplay(this);
        FutureTask<T> task = new FutureTask<>(() -> computation.compute(display));
        Thread thread = new Thread(task, "herald-command");
        thread.setDaemon(true);
        thread.start();
        try {
            while (thread.isAlive()) {
                await(thread, display);
                display.refresh();
            }
            return task.get();
        } catch (ExecutionException e) {
            throw Session.<E>rethrown(Objects.requireNonNull(e.getCause()));
        } finally {
            thread.interrupt();
            display.close();
        }
    }

    private void await(Thread thread, ProgressDisplay display) throws InterruptedException {
        try {
            thread.join(POLL_MILLISECONDS);
        } catch (InterruptedException e) {
            if (stopRequested.getAndSet(true)) {
                throw e;
            }
            display.notice("stopping, to report what was found so far");
        }
    }

    /** A computation throws nothing checked but an interrupt or an {@code E}, and the cast lets either through. */
    @SuppressWarnings("unchecked")
    private static <E extends Exception> E rethrown(Throwable cause) {
        if (cause instanceof Error error) {
            throw error;
        }
        return (E) cause;
    }
}
