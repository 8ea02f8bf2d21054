package org.herald.api.cluster;

import org.herald.api.InvalidInputException;
import org.herald.api.work.WorkHandler;
import org.osgi.annotation.versioning.ProviderType;

/** Joins clusters of Herald processes. Nothing listens on the network before {@link #join}. Thread-safe. */
@ProviderType
public interface Cluster {
    /**
     * Starts a member, which performs other members' tasks with this host's {@link WorkHandler}s until it is closed.
     * Blocks until it has joined the members that are running, or found that there are none.
     *
     * @throws InvalidInputException if an address is malformed, or is not one of this machine's
     * @throws IllegalStateException if the member cannot start, or the running members are of another release
     */
    Membership join(ClusterOptions options);
}
