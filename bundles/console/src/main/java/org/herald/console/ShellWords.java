package org.herald.console;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.apache.felix.service.command.CommandSession;

/** The commands that a Gogo session knows. */
final class ShellWords {
    static final String SCOPE = "herald:";

    private ShellWords() {}

    /** Each with its scope. */
    static List<String> commands(CommandSession session) {
        return ((Collection<?>) session.get(".commands"))
                .stream().map(Object::toString).toList();
    }

    /** The name without its scope, if the word is one of Herald's commands with or without it. */
    static Optional<String> heraldCommand(String word, CommandSession session) {
        String name = word.startsWith(SCOPE) ? word.substring(SCOPE.length()) : word;
        return commands(session).contains(SCOPE + name) ? Optional.of(name) : Optional.empty();
    }
}
