package org.herald.api.instrument;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.herald.api.InvalidInputException;
import org.osgi.annotation.versioning.ProviderType;

/** The append-only record of every write to an instrument, which all processes with the same folder share. Thread-safe. */
@ProviderType
public interface ApplyJournal {
    /** Holds a file of JSON lines for each instrument. */
    Path folder();

    /** At most one for each instrument. {@link SetpointApplier#restore} undoes one that is not running. */
    List<OpenApply> open();

    /**
     * Records that an instrument is to stay as its unfinished apply has left it, as after it was set by hand.
     *
     * @param caller as in {@link ApplyOptions}
     * @throws InvalidInputException if it has no unfinished apply
     * @throws IOException if the journal cannot be written, or another process goes on holding the instrument
     */
    void keep(String instrument, String caller) throws IOException, InterruptedException;
}
