package org.herald.http;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.herald.api.Keyword;
import org.herald.api.Monitor;
import org.herald.api.Progress;
import org.herald.api.design.UnreachableTargetException;
import org.jspecify.annotations.Nullable;

/** One piece of work, from the queue until it is forgotten. It is its own monitor. */
final class Job implements Monitor {
    private static final int MOST_NOTICES = 50;

    /** A blocking call. */
    interface Work {
        Answer run(Monitor monitor) throws UnreachableTargetException, InterruptedException;
    }

    enum Status {
        QUEUED,
        RUNNING,
        DONE,
        FAILED
    }

    /**
     * What is asked for.
     *
     * @param writes whether it may change an instrument
     * @param remarks on its request
     */
    record Order(Route route, boolean writes, List<String> remarks, Work work) {}

    /** A job at one moment. */
    record State(
            Status status,
            Progress progress,
            List<String> notices,
            boolean stopped,
            @Nullable Answer answer) {}

    final String id;
    final Route route;
    final boolean writes;

    private final Set<String> notices = new LinkedHashSet<>();
    private @Nullable Work work;
    private @Nullable Thread thread;
    private @Nullable Answer answer;
    private volatile @Nullable Progress progress;
    private volatile boolean stopRequested;

    Job(String id, Order order) {
        this.id = id;
        route = order.route();
        writes = order.writes();
        work = order.work();
        order.remarks().forEach(this::notice);
    }

    /** Takes the work for the present thread, or for nobody to do; empty if it is taken already. */
    synchronized Optional<Work> take() {
        Optional<Work> taken = Optional.ofNullable(work);
        if (taken.isPresent()) {
            work = null;
            thread = Thread.currentThread();
        }
        return taken;
    }

    synchronized void end(Answer ending) {
        answer = ending;
        thread = null;
        notifyAll();
    }

    /** A search returns its best so far. Other work is interrupted, and an apply then restores its channels. */
    synchronized void stop() {
        if (answer == null && !stopRequested) {
            stopRequested = true;
            if (!isSearch()) {
                interrupt();
            }
        }
    }

    synchronized void interrupt() {
        if (thread != null && thread != Thread.currentThread()) {
            thread.interrupt();
        }
    }

    boolean isSearch() {
        return List.of(Route.DESIGN, Route.SWEEP, Route.FRONT, Route.TOLERANCE).contains(route);
    }

    boolean usesInstrument() {
        return route == Route.APPLY || route == Route.RESTORE;
    }

    synchronized void awaitEnd(Duration patience) throws InterruptedException {
        await(patience, () -> answer != null);
    }

    /** Until it has ended or has something to count, by when its request has passed the optimizer's checks. */
    synchronized void awaitAcceptance(Duration patience) throws InterruptedException {
        await(patience, () -> answer != null || progress != null);
    }

    private void await(Duration patience, BooleanSupplier condition) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        while (!condition.getAsBoolean() && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
    }

    synchronized State state() {
        Status status = answer != null
                ? (answer.exitStatus() == Answer.DONE ? Status.DONE : Status.FAILED)
                : work != null ? Status.QUEUED : Status.RUNNING;
        Progress latest = progress;
        return new State(
                status,
                latest == null || answer != null ? new Progress(Keyword.of(status), answer == null ? 0 : 1, 1) : latest,
                List.copyOf(notices),
                stopRequested,
                answer);
    }

    @Override
    public void progress(Progress news) {
        boolean first = progress == null;
        progress = news;
        if (first) {
            synchronized (this) {
                notifyAll();
            }
        }
    }

    @Override
    public synchronized void notice(String message) {
        if (notices.size() < MOST_NOTICES) {
            notices.add(message);
        }
    }

    @Override
    public boolean isStopRequested() {
        return stopRequested;
    }
}
