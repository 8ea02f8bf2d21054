package org.herald.commands;

import java.util.ArrayList;
import java.util.List;
import org.herald.api.cluster.Cluster;
import org.herald.api.cluster.ClusterOptions;
import org.herald.api.cluster.Membership;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How many threads a command may use, and where in a cluster its member stands. */
final class MachineOptions {
    @Option(names = "--threads", paramLabel = "N", description = "By default, every core.")
    int threads;

    @Option(
            names = "--members",
            split = ",",
            paramLabel = "HOST[:PORT]",
            description = "The cluster's members; by default, those on this machine.")
    List<String> members = new ArrayList<>();

    @Option(names = "--bind", paramLabel = "ADDRESS", description = "Where this member listens; by default, 127.0.0.1.")
    @Nullable
    String bind;

    @Option(names = "--port", paramLabel = "N", description = "The first port that this member tries.")
    @Nullable
    Integer port;

    Membership join(Session session) {
        return session.service(Cluster.class, "cluster").join(new ClusterOptions(bind, port, members, threads));
    }

    boolean namesACluster() {
        return bind != null || port != null || !members.isEmpty();
    }
}
