package org.herald.optimizer.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntSupplier;
import org.herald.api.work.WorkExecutor;

/** The threads of one call. They are gone when it is closed. */
public final class Workers implements AutoCloseable {
    /** Tasks in flight for each thread: enough to ride out a slow one, and a bound on the memory for waiting answers. */
    private static final int WINDOW = 16;

    private final IntSupplier wanted;
    private final List<Thread> started = new CopyOnWriteArrayList<>();
    private final ThreadPoolExecutor pool;
    /** The threads that wait for another machine, which will not notice that the run is stopping. */
    private final Set<Thread> waiting = new HashSet<>();

    /** Work for any thread, which returns what is then to be done on the calling thread. */
    @FunctionalInterface
    public interface Task {
        Completion run() throws InterruptedException;
    }

    /** Takes in a task's answer. */
    @FunctionalInterface
    public interface Completion {
        void run() throws InterruptedException;
    }

    public Workers(int threads) {
        this(() -> threads);
    }

    /** @param wanted the number of threads, which is asked again as tasks are handed out: a cluster can grow */
    public Workers(IntSupplier wanted) {
        this.wanted = wanted;
        int threads = wanted.getAsInt();
        this.pool = new ThreadPoolExecutor(threads, threads, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
            Thread thread = new Thread(work, "herald-optimizer-" + started.size());
            thread.setDaemon(true);
            started.add(thread);
            return thread;
        });
    }

    public int threads() {
        return pool.getCorePoolSize();
    }

    /** Threads of members that have left are kept; their tasks only queue on the others. */
    private void grow() {
        int threads = wanted.getAsInt();
        if (threads > threads()) {
            pool.setMaximumPoolSize(threads);
            pool.setCorePoolSize(threads);
        }
    }

    /** For work on this machine alone; with a cluster, most threads only wait for a member. */
    public int localThreads() {
        return threads() == 1 ? 1 : Math.min(threads(), Runtime.getRuntime().availableProcessors());
    }

    /**
     * Has a task carried out elsewhere. For this pool's threads, of which there must then be two or more.
     *
     * @return empty if the run was stopped before the answer came
     */
    public Optional<byte[]> delegate(WorkExecutor executor, String kind, byte[] task, RunControl control)
            throws InterruptedException {
        synchronized (waiting) {
            waiting.add(Thread.currentThread());
        }
        try {
            return Optional.of(executor.execute(kind, task));
        } catch (InterruptedException e) {
            if (!control.wasStopped()) {
                throw e;
            }
            return Optional.empty();
        } finally {
            synchronized (waiting) {
                waiting.remove(Thread.currentThread());
            }
            if (control.wasStopped()) {
                // The interrupt that was meant for the wait may have come just after it.
                Thread.interrupted();
            }
        }
    }

    /** Runs the tasks in parallel and their completions in order, so that the outcome does not depend on timing. */
    public void runInOrder(Iterator<Task> tasks, RunControl control) throws InterruptedException {
        Deque<Future<Completion>> pending = new ArrayDeque<>();
        while (true) {
            grow();
            while (pending.size() < WINDOW * threads() && tasks.hasNext() && !control.shouldStop()) {
                Task task = tasks.next();
                if (threads() == 1) {
                    task.run().run();
                } else {
                    pending.add(pool.submit(task::run));
                }
            }
            if (pending.isEmpty()) {
                return;
            }
            await(pending.remove(), control).run();
        }
    }

    private Completion await(Future<Completion> answer, RunControl control) throws InterruptedException {
        while (true) {
            try {
                return answer.get(100, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                grow();
                if (control.shouldStop()) {
                    synchronized (waiting) {
                        waiting.forEach(Thread::interrupt);
                    }
                }
            } catch (ExecutionException e) {
                if (e.getCause() instanceof RuntimeException failure) {
                    throw failure;
                }
                if (e.getCause() instanceof Error failure) {
                    throw failure;
                }
                throw new IllegalStateException("a worker thread was interrupted", e);
            }
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
        boolean interrupted = false;
        for (Thread thread : started) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
