package org.herald.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A caller's view of a long call. Methods may be called from any thread, also at once, and must return quickly.
 *
 * <p>There are two ways to end a call early. Interrupting the calling thread abandons it with an
 * {@link InterruptedException}. Answering {@code true} to {@link #isStopRequested} makes it return what it has, marked
 * as incomplete.
 */
@ConsumerType
public interface Monitor {
    /** Ignores every report and never stops a call. */
    Monitor NONE = new Monitor() {};

    default void progress(Progress progress) {}

    /** A sentence that the user should see now, such as the estimated cost of a large job. */
    default void notice(String message) {}

    default boolean isStopRequested() {
        return false;
    }
}
