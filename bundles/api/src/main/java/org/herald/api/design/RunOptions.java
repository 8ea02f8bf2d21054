package org.herald.api.design;

import java.nio.file.Path;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.Monitor;
import org.herald.api.work.WorkExecutor;
import org.jspecify.annotations.Nullable;

/**
 * How to run a design. Only {@code top} and {@code certify} change a finished result.
 *
 * @param top how many candidates to list; {@link #ALL} for every one
 * @param threads 0 for the service's setting
 * @param checkpoint a file to keep progress in, and to resume from if it exists; deleted when the run is complete
 * @param executor where to run ranges of paths and searches instead of on local threads
 * @param certify whether to prove the roots in interval arithmetic; see {@link PatternReport#certified}
 */
public record RunOptions(
        int top,
        int threads,
        Monitor monitor,
        @Nullable Path checkpoint,
        @Nullable WorkExecutor executor,
        boolean certify) {
    public static final int ALL = Integer.MAX_VALUE;
    public static final RunOptions DEFAULT = new RunOptions(5, 0, Monitor.NONE, null, null);

    public RunOptions {
        Limits.require("threads", threads, Limits.THREADS);
        if (top < 1 || threads < 0) {
            throw new InvalidInputException(
                    "top must be 1 or more and threads 0 or more; got " + top + " and " + threads);
        }
    }

    public RunOptions(
            int top, int threads, Monitor monitor, @Nullable Path checkpoint, @Nullable WorkExecutor executor) {
        this(top, threads, monitor, checkpoint, executor, false);
    }

    public RunOptions withTop(int value) {
        return new RunOptions(value, threads, monitor, checkpoint, executor, certify);
    }

    public RunOptions withThreads(int value) {
        return new RunOptions(top, value, monitor, checkpoint, executor, certify);
    }

    public RunOptions withMonitor(Monitor value) {
        return new RunOptions(top, threads, value, checkpoint, executor, certify);
    }

    public RunOptions withCheckpoint(@Nullable Path value) {
        return new RunOptions(top, threads, monitor, value, executor, certify);
    }

    public RunOptions withExecutor(@Nullable WorkExecutor value) {
        return new RunOptions(top, threads, monitor, checkpoint, value, certify);
    }

    public RunOptions withCertify(boolean value) {
        return new RunOptions(top, threads, monitor, checkpoint, executor, value);
    }
}
