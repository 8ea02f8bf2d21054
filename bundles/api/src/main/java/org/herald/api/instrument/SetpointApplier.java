package org.herald.api.instrument;

import java.util.List;
import org.herald.api.InvalidInputException;
import org.herald.api.hardware.Setpoints;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Applies setpoints: checks and reads every channel, writes, reads back, and on a failure restores the earlier values.
 * Thread-safe; calls block, and wait for each other, so two applies never interleave. An instrument's failure is
 * reported, not thrown.
 *
 * <p>An interrupt before the first write throws {@link InterruptedException}. After it, the apply restores the channels
 * and returns its report with the thread's interrupt flag set.
 */
@ProviderType
public interface SetpointApplier {
    /** The name of the instrument that is always there, and keeps its values in memory. */
    String SIMULATED = "simulated";

    /** The names of the instruments registered just now, in alphabetical order. */
    List<String> instruments();

    /** @throws InvalidInputException if no instrument has this name, or more than one */
    ApplyReport apply(Setpoints setpoints, String instrument, ApplyOptions options) throws InterruptedException;

    /** Applies to an instrument that need not be registered. */
    ApplyReport apply(Setpoints setpoints, Instrument instrument, ApplyOptions options) throws InterruptedException;
}
