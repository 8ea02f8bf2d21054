package org.herald.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.herald.api.Progress;
import org.herald.api.solver.SolveOptions;
import org.jspecify.annotations.Nullable;

/** One call to the solver: its options, its threads and the ways in which it can end early. */
final class SolverCall {
    private static final int REPORTS = 100;
    /** Fewer tasks than this for each thread do not pay for starting it. */
    private static final int TASKS_PER_THREAD = 4;

    /** Unwinds a call whose thread was interrupted, or whose other threads have failed. */
    static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1;

        Abandoned() {
            super(null, null, false, false);
        }
    }

    private final ServiceLifetime lifetime;
    private final SolveOptions options;
    private final int threads;
    private final int maxPaths;
    private final Thread caller = Thread.currentThread();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private volatile boolean stopRequested;

    SolverCall(ServiceLifetime lifetime, SolveOptions options, int threads, int maxPaths) {
        this.lifetime = lifetime;
        this.options = options;
        this.threads = threads;
        this.maxPaths = maxPaths;
    }

    SolveOptions options() {
        return options;
    }

    int maxPaths() {
        return maxPaths;
    }

    /** Throws if the call must be abandoned. */
    void check() {
        lifetime.check();
        if (caller.isInterrupted() || failure.get() != null) {
            throw new Abandoned();
        }
    }

    /** Whether the monitor has asked for what there is so far. */
    boolean isStopRequested() {
        if (!stopRequested && options.monitor().isStopRequested()) {
            stopRequested = true;
        }
        return stopRequested;
    }

    /** Runs tasks 0 to count − 1, or those begun before a stop request. Each thread gets a worker of its own. */
    void forEach(String stage, int count, Supplier<IntConsumer> workers) {
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        Runnable work = () -> guarded(() -> {
            IntConsumer worker = workers.get();
            for (int task = next.getAndIncrement(); task < count && !isStopRequested(); task = next.getAndIncrement()) {
                check();
                worker.accept(task);
                int finished = done.incrementAndGet();
                if (finished == count || finished % (count / REPORTS + 1) == 0) {
                    options.monitor().progress(new Progress(stage, finished, count));
                }
            }
        });
        List<Thread> helpers = new ArrayList<>();
        guarded(() -> {
            while (helpers.size() + 1 < Math.min(threads, count / TASKS_PER_THREAD)) {
                helpers.add(lifetime.startHelper(work));
            }
        });
        work.run();
        helpers.forEach(helper -> lifetime.await(helper, () -> failure.compareAndSet(null, new Abandoned())));
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void guarded(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
    }
}
