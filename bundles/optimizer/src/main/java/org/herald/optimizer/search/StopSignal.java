package org.herald.optimizer.search;

/** Tells a search when to end early. */
@FunctionalInterface
public interface StopSignal {
    /** Whether to stop now and keep what was found; throws where the call is to be abandoned instead. */
    boolean shouldStop() throws InterruptedException;
}
