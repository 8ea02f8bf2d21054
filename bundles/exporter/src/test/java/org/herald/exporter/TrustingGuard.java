package org.herald.exporter;

import java.util.Optional;
import org.herald.api.design.DesignResult;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Setpoints;
import org.herald.exporter.guard.DesignGuard;

/** Lets made-up results through. The real guard needs the simulator, and is tested with it in the launcher's module. */
public final class TrustingGuard implements DesignGuard {
    @Override
    public void verify(DesignResult result) {
        // Every result passes.
    }

    @Override
    public Setpoints setpoints(DesignResult result, HardwareProfile profile, double margin) {
        return new DefaultHardwareExporter()
                .setpoints(result.best().setup(), result.target().modes(), profile);
    }

    @Override
    public Optional<String> changeOf(HardwareProfile copy) {
        return Optional.empty();
    }
}
