package org.herald.api.commands;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Runs Herald's commands. Thread-safe. */
@ProviderType
public interface Commands {
    /**
     * Blocks until the command is done. Interrupting the calling thread is the user's Ctrl-C: a design or a sweep then
     * prints the best that it has, and a second interrupt abandons it.
     *
     * @param arguments the command's name and what follows it
     * @return the exit status: 0 done, 2 bad input, 3 no set-up reaches the target, 1 anything else
     */
    int run(List<String> arguments, Console console);
}
