package org.herald.api.activity;

import java.util.List;
import java.util.function.Function;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** Keeps the list of running activities, and tells the {@link ActivityListener}s of them. Thread-safe. */
@ProviderType
public interface Activities {
    /** A blocking call. */
    @ConsumerType
    @FunctionalInterface
    interface Call<T, E extends Exception> {
        T run() throws E, InterruptedException;
    }

    /** Makes the call on this thread, as an activity. What it returns or throws is passed on. */
    <T, E extends Exception> T run(
            ActivityKind kind, String name, String instrument, Call<T, E> call, Function<T, Ending> ending)
            throws E, InterruptedException;

    /** The oldest first. */
    List<Activity> running();
}
