package org.herald.api.activity;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Register it as a service to hear of every activity, on a host with or without Event Admin. It is called on the
 * activity's own thread and must return quickly. One that throws disturbs neither the activity nor other listeners.
 */
@ConsumerType
public interface ActivityListener {
    default void started(Activity activity) {}

    void ended(Activity activity, Ending ending);
}
