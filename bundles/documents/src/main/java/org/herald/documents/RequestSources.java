package org.herald.documents;

import java.nio.file.Path;
import java.util.function.Function;
import org.herald.api.InvalidInputException;
import org.herald.api.Monitor;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.HardwareProfiles;
import org.herald.documents.syntax.Spelling;

/**
 * What a request may refer to outside itself, and who hears of likely slips in it.
 *
 * @param profiles finds a profile that the request does not hold but only names
 * @param files finds a file that the request names, or refuses to
 */
record RequestSources(Function<String, HardwareProfile> profiles, Function<String, Path> files, Monitor remarks) {
    /** For a request that stands in no file of its own: it may name a known profile, and nothing else. */
    static RequestSources withoutFiles(HardwareProfiles profiles) {
        return new RequestSources(
                profiles::named,
                name -> {
                    throw new InvalidInputException("a request that is not a file cannot refer to the file "
                            + Spelling.quote(name) + "; write the amplitudes out");
                },
                Monitor.NONE);
    }

    RequestSources withRemarks(Monitor listener) {
        return new RequestSources(profiles, files, listener);
    }
}
