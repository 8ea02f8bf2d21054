package org.herald.exact;

import cc.redberry.rings.poly.multivar.DegreeVector;
import java.time.Duration;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import org.herald.api.Progress;
import org.herald.api.ServiceStoppedException;
import org.herald.api.exact.ExactOptions;
import org.herald.api.exact.UnfinishedException;

/**
 * Ends one computation when it is interrupted, stopped or out of time. Rings has no way to cancel, but it compares
 * monomials all the time, so the checks ride on the monomial order.
 */
final class Deadline {
    private static final int COMPARISONS_PER_CHECK = 64;

    /** Carries an interrupt out through Rings. */
    static final class Interrupted extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final ExactOptions options;
    private final BooleanSupplier serviceStopped;
    private final long start = System.nanoTime();
    private int comparisons;

    Deadline(ExactOptions options, BooleanSupplier serviceStopped) {
        this.options = options;
        this.serviceStopped = serviceStopped;
    }

    Comparator<DegreeVector> on(Comparator<DegreeVector> order) {
        return (a, b) -> {
            if (++comparisons % COMPARISONS_PER_CHECK == 0) {
                check();
            }
            return order.compare(a, b);
        };
    }

    void report(String stage, long done, long total) {
        options.monitor().progress(new Progress(stage, done, total));
    }

    void check() {
        if (serviceStopped.getAsBoolean()) {
            throw new ServiceStoppedException("the exact solver");
        }
        if (Thread.interrupted()) {
            throw new Interrupted();
        }
        if (options.monitor().isStopRequested()) {
            throw new UnfinishedException("the exact route was stopped before it had an answer");
        }
        if (Duration.ofNanos(System.nanoTime() - start).compareTo(options.timeLimit()) > 0) {
            throw new UnfinishedException("the exact route found no answer within its time limit of "
                    + options.timeLimit().toMillis() / 1000.0 + " s; allow more time, or solve the system numerically");
        }
    }
}
