package org.herald.exporter.guard;

import java.util.Optional;
import org.herald.api.InvalidInputException;
import org.herald.api.design.DesignResult;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Setpoints;

/** Keeps a wrong setting from looking right. Each refusal is an {@link InvalidInputException}. Thread-safe. */
public interface DesignGuard {
    /** Refuses a result whose set-up does not give the state and the figures that it claims. */
    void verify(DesignResult result);

    /** The setpoints of a verified result, unless their rounding costs more than this share of one of its figures. */
    Setpoints setpoints(DesignResult result, HardwareProfile profile, double margin);

    /** Says how the host's profile of the same name differs from this copy; empty if it does not, or there is none. */
    Optional<String> changeOf(HardwareProfile copy);
}
