package org.herald.api.solver;

import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.Monitor;

/**
 * How to run the solver. The same options give the same result on any number of threads.
 *
 * @param seed draws the homotopy's random constants
 * @param threads 0 for the service's setting; with 1, all work is done on the calling thread
 * @param caution 0 normally; each level above takes smaller steps, for repeating paths that may have jumped
 */
public record SolveOptions(long seed, int threads, int caution, Monitor monitor) {
    public static final SolveOptions DEFAULT = new SolveOptions(1, 0, 0, Monitor.NONE);

    public SolveOptions {
        Limits.require("threads", threads, Limits.THREADS);
        if (threads < 0 || caution < 0) {
            throw new InvalidInputException(
                    "threads and caution must be 0 or more; got " + threads + " and " + caution);
        }
    }

    public SolveOptions withSeed(long value) {
        return new SolveOptions(value, threads, caution, monitor);
    }

    public SolveOptions withThreads(int value) {
        return new SolveOptions(seed, value, caution, monitor);
    }

    public SolveOptions withCaution(int value) {
        return new SolveOptions(seed, threads, value, monitor);
    }

    public SolveOptions withMonitor(Monitor value) {
        return new SolveOptions(seed, threads, caution, value);
    }
}
