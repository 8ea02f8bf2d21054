package org.herald.optimizer.run;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.herald.api.Monitor;
import org.herald.api.Progress;
import org.herald.api.ServiceStoppedException;
import org.herald.api.solver.SolveOptions;
import org.herald.optimizer.search.StopSignal;

/** Decides when one design ends early: at the caller's wish, at its time limit, or with the service. Thread-safe. */
public final class RunControl implements Monitor, StopSignal {
    /** A run with nothing to show yet may overstay its time limit by this long to find a first design. */
    private static final long GRACE_NANOS = 5_000_000_000L;

    private final Monitor caller;
    private final BooleanSupplier serviceClosed;
    private final long started = System.nanoTime();
    private final double limitNanos;
    private final List<String> remarks = new CopyOnWriteArrayList<>();
    private volatile boolean firstDesignSuffices;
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
                        || (firstDesignSuffices && hasDesign)
                        || serviceClosed.getAsBoolean()
                        || System.nanoTime() - started > limitNanos + (hasDesign ? 0 : GRACE_NANOS))) {
            stopped = true;
        }
        return stopped;
    }

    @Override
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

    /** A notice that also belongs in the result, because it bears on the answer and not on this run of it. */
    public void remark(String message) {
        if (!remarks.contains(message)) {
            remarks.add(message);
            caller.notice(message);
        }
    }

    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    /** For a run that is only to show that there is a design. */
    public void stopAtFirstDesign() {
        firstDesignSuffices = true;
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
