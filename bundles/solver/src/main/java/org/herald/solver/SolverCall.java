package org.herald.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.herald.api.InvalidInputException;
import org.herald.api.Progress;
import org.herald.api.solver.SolveOptions;
import org.herald.solver.path.PathQueue;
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
    private final int maxCountingWork;
    private final Thread caller = Thread.currentThread();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private volatile boolean stopRequested;

    SolverCall(ServiceLifetime lifetime, SolveOptions options, int threads, int maxPaths, int maxCountingWork) {
        this.maxCountingWork = maxCountingWork;
        this.lifetime = lifetime;
        this.options = options;
        this.threads = threads;
        this.maxPaths = maxPaths;
    }

    SolveOptions options() {
        return options;
    }

    /** The random numbers of one attempt, which depend on nothing but the seed. */
    SplittableRandom randomFor(int attempt) {
        return new SplittableRandom(options.seed() + ((long) attempt << Integer.SIZE));
    }

    int maxPaths() {
        return maxPaths;
    }

    int maxCountingWork() {
        return maxCountingWork;
    }

    void requireWithinPathLimit(String what, int count) {
        if (count > maxPaths) {
            throw new InvalidInputException(what + " is " + count + ", above the limit of " + maxPaths
                    + "; raise maxPaths in org.herald.solver.cfg");
        }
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

    /** Hands out the numbers from 0 to count − 1 to any thread, and reports the progress. */
    final class Tasks {
        private final String stage;
        private final int count;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger done = new AtomicInteger();

        private Tasks(String stage, int count) {
            this.stage = stage;
            this.count = count;
        }

        /** {@link PathQueue#NONE} after the last task, or after a stop request. */
        int take() {
            check();
            int task = next.get() < count && !isStopRequested() ? next.getAndIncrement() : count;
            return task < count ? task : PathQueue.NONE;
        }

        void finishOne() {
            int finished = done.incrementAndGet();
            if (finished == count || finished % (count / REPORTS + 1) == 0) {
                options.monitor().progress(new Progress(stage, finished, count));
            }
        }
    }

    /** The threads that so many tasks get. */
    int threadsFor(int count) {
        return Math.max(1, Math.min(threads, count / TASKS_PER_THREAD));
    }

    /** Runs tasks 0 to count − 1, or those begun before a stop request. Each thread gets a worker of its own. */
    void forEach(String stage, int count, Supplier<IntConsumer> workers) {
        share(stage, count, tasks -> {
            IntConsumer worker = workers.get();
            for (int task = tasks.take(); task != PathQueue.NONE; task = tasks.take()) {
                worker.accept(task);
                tasks.finishOne();
            }
        });
    }

    /** Runs the worker on each thread, all with the same tasks. */
    void share(String stage, int count, Consumer<Tasks> worker) {
        Tasks tasks = new Tasks(stage, count);
        Runnable work = () -> guarded(() -> worker.accept(tasks));
        List<Thread> helpers = new ArrayList<>();
        guarded(() -> {
            while (helpers.size() + 1 < threadsFor(count)) {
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
