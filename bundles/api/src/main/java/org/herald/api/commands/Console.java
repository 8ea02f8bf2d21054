package org.herald.api.commands;

import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Optional;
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

    /** Who is at this console, for the journal; empty if that is not known. */
    default String caller() {
        return "";
    }

    /** The text of a result that is in no file, and that a command names as {@code -}. */
    default Optional<String> givenResult() {
        return Optional.empty();
    }

    /**
     * Starts the HTTP service in this host, and returns once it answers.
     *
     * @param address with the port 0 for any that is free
     * @throws IllegalStateException if it cannot start, or this host has a server of its own
     */
    default void serve(InetSocketAddress address) throws InterruptedException {
        throw new IllegalStateException("only the launcher starts a server; in another host, install the http bundle");
    }
}
