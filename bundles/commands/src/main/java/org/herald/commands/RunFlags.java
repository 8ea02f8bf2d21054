package org.herald.commands;

import java.nio.file.Path;
import org.herald.api.InvalidInputException;
import org.herald.api.cluster.Membership;
import org.herald.api.design.RunOptions;
import org.herald.commands.text.Figures;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code design} and {@code sweep} that say how to run, and where the answer goes. */
final class RunFlags {
    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also save the result, a CSV table and an HTML report there.")
    @Nullable
    Path out;

    @Option(names = "--top", paramLabel = "N|all", description = "How many candidates to list; by default 5.")
    @Nullable
    String top;

    @Option(names = "--cluster", description = "Share the work with running workers.")
    boolean cluster;

    @Mixin
    final MachineOptions machine = new MachineOptions();

    RunOptions options() {
        if (machine.namesACluster() && !cluster) {
            throw new InvalidInputException("--members, --bind and --port go with --cluster");
        }
        RunOptions options = RunOptions.DEFAULT.withThreads(machine.threads);
        if (top == null) {
            return options;
        }
        if (top.equalsIgnoreCase("all")) {
            return options.withTop(RunOptions.ALL);
        }
        if (!top.matches("0*[1-9]\\d{0,8}")) {
            throw new InvalidInputException("--top takes a number from 1 up, or all; got " + top);
        }
        return options.withTop(Integer.parseInt(top));
    }

    /** Null without {@code --cluster}. */
    @Nullable
    Membership join(Session session) {
        if (!cluster) {
            return null;
        }
        Membership membership = machine.join(session);
        int others = membership.members().size() - 1;
        session.tell(
                others > 0
                        ? "joined " + Figures.counted(others, "other member") + " as " + membership.address()
                        : "no worker is running yet, so this process starts alone as " + membership.address());
        return membership;
    }
}
