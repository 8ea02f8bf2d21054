package org.herald.api.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ConsumerType;

/** Where a command runs. Only the thread that called {@link Commands#run} uses it. */
@ConsumerType
public interface Console {
    /** Takes the answer and nothing else. */
    PrintWriter out();

    /** Takes progress and messages. */
    PrintWriter err();

    /** The folder that relative paths start from. */
    default Path directory() {
        return Path.of("");
    }

    /** Whether {@link #err} is a terminal, on which a line can be redrawn. */
    default boolean isTerminal() {
        return false;
    }

    /**
     * Starts an optional part that the command is about to use, if this host keeps such parts in reserve.
     *
     * @param part {@code report}, {@code exact}, {@code epics} or {@code cluster}
     * @throws IllegalStateException if the part is there but cannot start
     */
    default void load(String part) {}
}
