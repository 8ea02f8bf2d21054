package org.herald.api.instrument;

import java.util.List;
import org.herald.api.InvalidInputException;
import org.herald.api.ServiceStoppedException;
import org.herald.api.design.DesignResult;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Setpoints;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Applies setpoints: checks and reads every channel, writes, reads back, and on a failure restores the earlier values.
 * Thread-safe; calls block, and wait for each other, so two applies never interleave. An instrument's failure is
 * reported, not thrown. Every write is first entered in the {@link ApplyJournal}, and is refused if that fails. Writes
 * to instruments of one name also wait for those of other processes on this machine.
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

    /**
     * Sets a chip to a result's best design, once the simulator has replayed the result and its rounded setpoints.
     *
     * @param profile null for the request's own
     * @throws InvalidInputException if the result is not what it claims to be; if its setpoints are out of range, or
     *     miss it by more than the margin; if the request's profile is to be used, but the host's profile of that name
     *     differs from it; or if no instrument has this name, or more than one. Nothing is written then.
     */
    ApplyReport applyDesign(
            DesignResult result, @Nullable HardwareProfile profile, String instrument, ApplyOptions options)
            throws InterruptedException;

    /** The same for an instrument that need not be registered. */
    ApplyReport applyDesign(
            DesignResult result, @Nullable HardwareProfile profile, Instrument instrument, ApplyOptions options)
            throws InterruptedException;

    /**
     * Setpoints know no pattern, so what the margin limits here is how far {@link Setpoints#chip}'s Gaussian state lies
     * from {@link Setpoints#exactChip}'s. Past it the outcome is {@link ApplyOutcome#REFUSED}.
     *
     * @throws InvalidInputException if no instrument has this name, or more than one
     */
    ApplyReport apply(Setpoints setpoints, String instrument, ApplyOptions options) throws InterruptedException;

    /**
     * The same for an instrument that need not be registered.
     *
     * @throws ServiceStoppedException if it was registered, and has been withdrawn
     */
    ApplyReport apply(Setpoints setpoints, Instrument instrument, ApplyOptions options) throws InterruptedException;

    /**
     * Sets an instrument's channels back to what they were before its {@linkplain ApplyJournal#open unfinished} applies.
     * It is an apply itself, with the same checks, order and outcomes.
     *
     * @throws InvalidInputException if it has no unfinished apply, or its journal is damaged, or if no instrument has
     *     this name, or more than one
     */
    ApplyReport restore(String instrument, ApplyOptions options) throws InterruptedException;
}
