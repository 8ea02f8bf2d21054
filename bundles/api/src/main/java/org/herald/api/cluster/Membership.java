package org.herald.api.cluster;

import java.util.List;
import org.herald.api.work.WorkExecutor;
import org.osgi.annotation.versioning.ProviderType;

/** This process's place in a cluster, through which it hands out tasks. */
@ProviderType
public interface Membership extends WorkExecutor, AutoCloseable {
    /** This member, as {@code host:port}. */
    String address();

    /** Every member just now, this one included; empty once it has left. */
    List<String> members();

    /** The tasks that this member has finished. */
    long performedTasks();

    /** Leaves the cluster. Tasks that were running here are repeated elsewhere. */
    @Override
    void close();
}
