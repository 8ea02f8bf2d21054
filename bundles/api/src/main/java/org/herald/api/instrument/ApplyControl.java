package org.herald.api.instrument;

import java.util.Optional;
import org.herald.api.Monitor;
import org.osgi.annotation.versioning.ProviderType;

/** For the program that hosts the bundles: lets it stop them without cutting an apply in half. Thread-safe. */
@ProviderType
public interface ApplyControl {
    /**
     * Refuses every further apply, for as long as the applier's bundle runs, and waits for one that is running. An
     * interrupt does not end the wait, and is kept.
     *
     * @param monitor gets a notice if there is something to wait for
     * @return how the apply that was writing ended; empty if none was
     */
    Optional<ApplyReport> finish(Monitor monitor);
}
