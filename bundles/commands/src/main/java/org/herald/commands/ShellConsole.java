package org.herald.commands;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.herald.api.commands.Console;
import org.jspecify.annotations.Nullable;

/** The console of one command in a Gogo or Karaf shell, which gives each command's thread its own {@link System#out}. */
final class ShellConsole implements Console, AutoCloseable {
    private static final String MESSAGE = "herald: ";

    private final GogoSession session = GogoSession.current();
    private final Runnable releaseCtrlC = session.takeCtrlC();
    private final PrintWriter out = new PrintWriter(new Unbuffered(System.out), true, StandardCharsets.UTF_8);
    private final PrintWriter err = new PrintWriter(new Unbuffered(System.err), true, StandardCharsets.UTF_8) {
        @Override
        public void println(@Nullable String line) {
            if (line != null && line.startsWith(MESSAGE)) {
                lastMessage = line.substring(MESSAGE.length());
            }
            super.println(line);
        }
    };
    private @Nullable String lastMessage;

    /** Passes text on at once. Gogo's streams are channels, which drop a flush and close for good on an interrupt. */
    private final class Unbuffered extends FilterOutputStream {
        Unbuffered(OutputStream target) {
            super(target);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            boolean interrupted = Thread.interrupted();
            try {
                out.write(bytes, offset, length);
                out.flush();
                session.flush();
            } finally {
                if (interrupted) {
                    Thread.currentThread().interrupt();
                }
            }
        }
    }

    @Override
    public PrintWriter out() {
        return out;
    }

    @Override
    public PrintWriter err() {
        return err;
    }

    @Override
    public String caller() {
        return "shell" + session.user().map(name -> " of " + name).orElse("");
    }

    Optional<String> lastMessage() {
        return Optional.ofNullable(lastMessage);
    }

    @Override
    public void close() {
        releaseCtrlC.run();
    }
}
