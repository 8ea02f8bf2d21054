package org.herald.api.commands;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Completes the commands' words, for a shell. Thread-safe. */
@ProviderType
public interface CommandCompleter {
    /**
     * What the last word of a command line may become: an option, an option's value, or a file. A folder ends in a slash.
     *
     * @param words the command's name and what follows it; the last may be empty
     */
    List<String> completions(List<String> words);
}
