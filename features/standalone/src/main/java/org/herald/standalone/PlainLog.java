package org.herald.standalone;

import java.util.Objects;
import java.util.logging.ConsoleHandler;
import java.util.logging.Formatter;
import java.util.logging.LogRecord;

/** Writes what bundles log as one line each, like the launcher's own messages. */
public final class PlainLog extends Formatter {
    /** Java's logging makes one of these when it is first used, which a quick command never does. */
    public static final class Installer {
        public Installer() {
            ConsoleHandler handler = new ConsoleHandler();
            handler.setFormatter(new PlainLog());
            java.util.logging.Logger.getLogger("").addHandler(handler);
        }
    }

    /** Unless the user has set the logging up. */
    static void install() {
        if (System.getProperty("java.util.logging.config.file") == null) {
            System.getProperties().putIfAbsent("java.util.logging.config.class", Installer.class.getName());
        }
    }

    @Override
    public String format(LogRecord entry) {
        StringBuilder line = new StringBuilder("herald: ").append(formatMessage(entry));
        Throwable cause = entry.getThrown();
        if (cause != null) {
            line.append(": ").append(Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
            if (cause.getCause() != null) {
                line.append(" (").append(cause.getCause()).append(')');
            }
        }
        return line.toString().replaceAll("\\s*\\R\\s*", " ") + System.lineSeparator();
    }
}
