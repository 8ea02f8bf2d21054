package org.herald.optimizer;

import java.util.Map;
import org.herald.optimizer.run.Decoder;
import org.herald.optimizer.run.RunIdentity;

/** The identity of a run that no request stands behind. */
public record FixedIdentity(Map<String, byte[]> settings) implements RunIdentity {
    @Override
    public boolean matchesFormatOne(Decoder identity) {
        return false;
    }
}
