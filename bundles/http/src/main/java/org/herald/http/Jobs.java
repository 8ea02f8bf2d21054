package org.herald.http;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.herald.api.design.UnreachableTargetException;

/** The queue, the workers and the ended jobs, each of a bounded size. No job depends on the client that asked for it. */
final class Jobs implements AutoCloseable {
    private static final long CLOSING_SECONDS = 5;

    private final Limits limits;

    /** So that an id from before a restart names no job. */
    private final String prefix =
            HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt()) + "-";

    private final Map<String, Job> jobs = new LinkedHashMap<>();
    private final Map<Job, Runnable> queued = new HashMap<>();

    /** With the size of each answer, in the order of their ends. */
    private final Map<Job, Long> ended = new LinkedHashMap<>();

    private final ThreadPoolExecutor computing;

    /** An apply must not wait behind an hour's search, and then move the hardware when nobody expects it. */
    private final ThreadPoolExecutor applying = pool(1, "herald-http-apply");

    private final ScheduledThreadPoolExecutor clock = new ScheduledThreadPoolExecutor(1, threads("herald-http-clock"));
    private long count;
    private long keptBytes;
    private boolean closed;

    Jobs(Limits limits) {
        this.limits = limits;
        computing = pool(limits.workers(), "herald-http-job");
        clock.setRemoveOnCancelPolicy(true);
    }

    private static ThreadPoolExecutor pool(int size, String name) {
        return new ThreadPoolExecutor(size, size, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), threads(name));
    }

    private static ThreadFactory threads(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    synchronized Job submit(Job.Order order) {
        if (closed) {
            throw new Refusal(Refusal.STOPPING, "the service is stopping");
        }
        Job job = new Job(prefix + (count + 1), order);
        if (queued.keySet().stream()
                        .filter(other -> poolOf(other) == poolOf(job))
                        .count()
                >= limits.maxQueuedJobs()) {
            throw new Refusal(
                    Refusal.BUSY,
                    "the queue is full, with maxQueuedJobs = " + limits.maxQueuedJobs() + "; try again later");
        }
        count++;
        Runnable task = () -> run(job);
        jobs.put(job.id, job);
        queued.put(job, task);
        poolOf(job).execute(task);
        return job;
    }

    private ThreadPoolExecutor poolOf(Job job) {
        return job.usesInstrument() ? applying : computing;
    }

    /** Whether it runs, or will at once. */
    synchronized boolean hasWorker(Job job) {
        return !queued.containsKey(job)
                || jobs.values().stream()
                                .filter(other -> poolOf(other) == poolOf(job) && !ended.containsKey(other))
                                .count()
                        <= poolOf(job).getCorePoolSize();
    }

    private void run(Job job) {
        Job.Work work;
        Future<?> timeLimit;
        synchronized (this) {
            if (queued.remove(job) == null) {
                return;
            }
            work = job.take().orElseThrow();
            timeLimit = clock.schedule(
                    () -> {
                        job.notice("stopped after the server's maxJobSeconds of " + limits.maxJobSeconds());
                        job.stop();
                    },
                    limits.maxJobSeconds(),
                    TimeUnit.SECONDS);
        }
        Answer answer;
        try {
            answer = work.run(job);
        } catch (UnreachableTargetException unreached) {
            answer = job.isStopRequested()
                    ? Answer.failed(Answer.FAILED, "stopped before any design was found")
                    : Answer.of(unreached);
        } catch (InterruptedException | RuntimeException | Error failure) {
            answer = Answer.of(failure);
        }
        timeLimit.cancel(false);
        end(job, answer);
    }

    private synchronized void end(Job job, Answer answer) {
        Answer kept = answer;
        if (answer.bytes() > limits.maxKeptBytes()) {
            // What an apply did to the hardware must not be misreported for want of room.
            kept = job.usesInstrument()
                    ? new Answer(answer.exitStatus(), "", answer.error(), null)
                    : Answer.failed(
                            Answer.FAILED,
                            "the result takes " + answer.bytes() + " bytes, above this server's maxKeptBytes of "
                                    + limits.maxKeptBytes() + "; ask for fewer candidates or points");
        }
        job.end(kept);
        ended.put(job, kept.bytes());
        keptBytes += kept.bytes();
        while (ended.size() > limits.maxKeptJobs() || keptBytes > limits.maxKeptBytes()) {
            forget(ended.keySet().iterator().next());
        }
    }

    /** For a job that has ended. */
    synchronized void forget(Job job) {
        jobs.remove(job.id);
        keptBytes -= Objects.requireNonNullElse(ended.remove(job), 0L);
    }

    synchronized void stop(Job job) {
        Runnable task = queued.remove(job);
        job.stop();
        if (task != null) {
            poolOf(job).remove(task);
            job.take();
            end(job, Answer.failed(Answer.FAILED, "stopped before it began"));
        }
    }

    synchronized Job find(String id) {
        Job job = jobs.get(id);
        if (job != null) {
            return job;
        }
        if (id.matches(prefix + "[1-9]\\d{0,17}") && Long.parseLong(id.substring(prefix.length())) <= count) {
            throw new Refusal(
                    Refusal.GONE,
                    "this job is no longer kept: the server keeps maxKeptJobs = " + limits.maxKeptJobs()
                            + " ended jobs, within maxKeptBytes = " + limits.maxKeptBytes());
        }
        throw new Refusal(Refusal.NOT_FOUND, "there is no such job");
    }

    /** The oldest first. */
    synchronized List<Job> all() {
        return List.copyOf(jobs.values());
    }

    /** Abandons every job but a running apply, which ends by itself. */
    @Override
    public void close() throws InterruptedException {
        synchronized (this) {
            closed = true;
            List.copyOf(queued.keySet()).forEach(this::stop);
        }
        clock.shutdownNow();
        computing.shutdownNow();
        applying.shutdown();
        computing.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
        applying.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
    }
}
