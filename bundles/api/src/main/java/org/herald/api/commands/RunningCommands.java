package org.herald.api.commands;

import org.osgi.annotation.versioning.ProviderType;

/** The commands that are running just now, for a host whose shell does not pass Ctrl-C on. Thread-safe. */
@ProviderType
public interface RunningCommands {
    /** Gives each the user's Ctrl-C, and returns whether there was any. */
    boolean interruptAll();

    boolean isBusy();
}
