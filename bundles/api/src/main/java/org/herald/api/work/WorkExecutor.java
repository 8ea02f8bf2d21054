package org.herald.api.work;

import org.osgi.annotation.versioning.ProviderType;

/** Runs tasks wherever a {@link WorkHandler} of their kind lives, such as on the members of a cluster. Thread-safe. */
@ProviderType
public interface WorkExecutor {
    /** How many tasks can run at once just now; at least 1. */
    int parallelism();

    /**
     * Blocks until the task is done somewhere, and repeats it elsewhere if its machine is lost.
     *
     * @throws IllegalStateException if the handler failed or no machine is left, with the reason
     */
    byte[] execute(String kind, byte[] task) throws InterruptedException;
}
