package org.herald.api.hardware;

import java.util.List;
import org.herald.api.InvalidInputException;
import org.osgi.annotation.versioning.ProviderType;

/** The profiles that a host knows by name. Thread-safe. */
@ProviderType
public interface HardwareProfiles {
    /** In alphabetical order. */
    List<String> names();

    /** @throws InvalidInputException if there is no such profile, naming those there are, or if it cannot be read */
    HardwareProfile named(String name);
}
