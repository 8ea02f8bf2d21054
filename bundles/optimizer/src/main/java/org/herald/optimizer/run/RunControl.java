package org.herald.optimizer.run;

import java.util.function.BooleanSupplier;
import org.herald.api.Monitor;
import org.herald.api.Progress;
import org.herald.api.ServiceStoppedException;
import org.herald.api.solver.SolveOptions;

/** Decides when one design ends early: at the caller's wish, at its time limit, or with the service. Thread-safe. */
public final class RunControl implements Monitor {
    /** A run with nothing to show yet may overstay its time limit by this long to find a first design. */
    private static final long GRACE_NANOS = 5_000_000_000L;

    private final Monitor caller;
    private final BooleanSupplier serviceClosed;
    private final long started = System.nanoTime();
    private final double limitNanos;
    private volatile boolean hasDesign;
    private volatile boolean stopped;

    public RunControl(Monitor caller, double timeLimitSeconds, BooleanSupplier serviceClosed) {
        this.caller = caller;
        this.serviceClosed = serviceClosed;
        this.limitNanos = timeLimitSeconds * 1e9;
    }

    @Override
    public void progress(Progress progress) {
        caller.progress(progress);
    }

    @Override
    public void notice(String message) {
        caller.notice(message);
    }

    @Override
    public boolean isStopRequested() {
        if (!stopped
                && (caller.isStopRequested()
                        || serviceClosed.getAsBoolean()
                        || System.nanoTime() - started > limitNanos + (hasDesign ? 0 : GRACE_NANOS))) {
            stopped = true;
        }
        return stopped;
    }

    /** Whether to stop now and keep what was found; throws where the call is to be abandoned instead. */
    public boolean shouldStop() throws InterruptedException {
        requireAlive();
        return isStopRequested();
    }

    public void requireAlive() throws InterruptedException {
        if (serviceClosed.getAsBoolean()) {
            throw new ServiceStoppedException("the optimizer, or a service that it uses,");
        }
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
    }

    public void foundDesign() {
        hasDesign = true;
    }

    /** Whether any part of the run was told to stop. */
    public boolean wasStopped() {
        return stopped;
    }

    /** Options for a solver call from one of the run's threads; the run reports progress itself. */
    public SolveOptions solveOptions(long seed, int threads) {
        return SolveOptions.DEFAULT.withSeed(seed).withThreads(threads).withMonitor(new Monitor() {
            @Override
            public boolean isStopRequested() {
                return RunControl.this.isStopRequested();
            }
        });
    }
}
