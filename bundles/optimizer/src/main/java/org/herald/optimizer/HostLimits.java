package org.herald.optimizer;

import java.util.List;
import java.util.Objects;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.RunOptions;
import org.herald.api.optics.DetectionPattern;

/** The values of an {@link OptimizerConfiguration}, and how they bear on a request. */
record HostLimits(int threads, double timeLimitSeconds, int maxPhotons) {
    static final HostLimits DEFAULT = new HostLimits(0, 0, Limits.DETECTED_PHOTONS);

    HostLimits {
        Limits.require(OptimizerConfiguration.PID + ": threads", threads, Limits.THREADS);
        if (threads < 0 || !(timeLimitSeconds >= 0) || maxPhotons < 1) {
            throw new InvalidInputException(OptimizerConfiguration.PID
                    + ": threads and timeLimitSeconds must be 0 or more, and maxPhotons 1 or more; got " + threads
                    + ", " + timeLimitSeconds + " and " + maxPhotons);
        }
    }

    int threadsFor(RunOptions options) {
        int asked = options.threads() == 0 ? threads : options.threads();
        return asked == 0 ? Runtime.getRuntime().availableProcessors() : asked;
    }

    /** Infinite if neither the host nor the request sets a time limit. */
    double secondsFor(DesignRequest request) {
        return Math.min(
                timeLimitSeconds == 0 ? Double.POSITIVE_INFINITY : timeLimitSeconds,
                Objects.requireNonNullElse(request.timeLimitSeconds(), Double.POSITIVE_INFINITY));
    }

    /** For the run of a design: with a cluster, each thread only waits for one of the members' threads. */
    int workersFor(RunOptions options) {
        int local = threadsFor(options);
        return options.executor() == null
                ? local
                : Math.max(Math.max(2, local), options.executor().parallelism());
    }

    void requireWithin(List<DetectionPattern> patterns) {
        for (DetectionPattern pattern : patterns) {
            Limits.require(
                    "the number of photons to detect (maxPhotons in " + OptimizerConfiguration.PID + ")",
                    pattern.photons(),
                    maxPhotons);
        }
    }
}
