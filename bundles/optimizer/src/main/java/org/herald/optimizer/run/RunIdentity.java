package org.herald.optimizer.run;

import java.util.Map;

/** Everything that decides a run's work, and nothing else: a resumed run may have another name or time limit. */
public interface RunIdentity {
    /**
     * The encoded settings by name. One that is at its default is left out, so that a setting which a later release adds
     * does not change the identity of a run that has no use for it.
     */
    Map<String, byte[]> settings();

    /** Whether this is the run that a checkpoint of format 1 describes with these bytes. */
    boolean matchesFormatOne(Decoder identity);
}
