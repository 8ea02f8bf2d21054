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
 * @param repairs how often a path that failed or met another is tracked again, each time with more caution; from 0 to
 *     {@link #MOST_REPAIRS}. A path that is not repaired is reported as failed.
 */
public record SolveOptions(long seed, int threads, int caution, Monitor monitor, int repairs) {
    /** The default. The second and third repairs use double-double, and can take seconds for one path. */
    public static final int MOST_REPAIRS = 3;

    public static final SolveOptions DEFAULT = new SolveOptions(1, 0, 0, Monitor.NONE);

    public SolveOptions {
        Limits.require("threads", threads, Limits.THREADS);
        if (threads < 0 || caution < 0) {
            throw new InvalidInputException(
                    "threads and caution must be 0 or more; got " + threads + " and " + caution);
        }
        if (repairs < 0 || repairs > MOST_REPAIRS) {
            throw new InvalidInputException("repairs must be from 0 to " + MOST_REPAIRS + "; got " + repairs);
        }
    }

    public SolveOptions(long seed, int threads, int caution, Monitor monitor) {
        this(seed, threads, caution, monitor, MOST_REPAIRS);
    }

    public SolveOptions withSeed(long value) {
        return new SolveOptions(value, threads, caution, monitor, repairs);
    }

    public SolveOptions withThreads(int value) {
        return new SolveOptions(seed, value, caution, monitor, repairs);
    }

    public SolveOptions withCaution(int value) {
        return new SolveOptions(seed, threads, value, monitor, repairs);
    }

    public SolveOptions withMonitor(Monitor value) {
        return new SolveOptions(seed, threads, caution, value, repairs);
    }

    public SolveOptions withRepairs(int value) {
        return new SolveOptions(seed, threads, caution, monitor, value);
    }
}
