package org.herald.api.work;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Carries out one kind of task on this machine, for a {@link WorkExecutor}. Register it as a service. Tasks and answers
 * are plain bytes, so that no executor has to deserialise objects.
 */
@ConsumerType
public interface WorkHandler {
    /** The name under which tasks are submitted. */
    String kind();

    /** Blocks until the task is done. A task may be run more than once, and must give the same answer each time. */
    byte[] perform(byte[] task) throws InterruptedException;
}
