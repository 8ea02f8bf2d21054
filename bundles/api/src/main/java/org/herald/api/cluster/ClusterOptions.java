package org.herald.api.cluster;

import java.util.List;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Where a member listens and whom it looks for. What is not given comes from the service's settings.
 *
 * @param bind the IP address of one of this machine's interfaces
 * @param port the first port to try
 * @param members each as {@code host} or {@code host:port}
 * @param threads how many tasks to perform at once; 0 for the service's setting
 */
public record ClusterOptions(
        @Nullable String bind, @Nullable Integer port, List<String> members, int threads) {
    public static final ClusterOptions CONFIGURED = new ClusterOptions(null, null, List.of(), 0);

    public ClusterOptions {
        members = List.copyOf(members);
        Limits.require("threads", threads, Limits.THREADS);
        if (threads < 0) {
            throw new InvalidInputException("threads must be 0 or more; got " + threads);
        }
    }
}
