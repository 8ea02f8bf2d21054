package org.herald.api.activity;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** Looks at the host that it runs in. Thread-safe. */
@ProviderType
public interface HostInspector {
    HostStatus status();

    /** Empty if the framework has no bundle with this id. */
    Optional<LabModule> module(long bundleId);
}
