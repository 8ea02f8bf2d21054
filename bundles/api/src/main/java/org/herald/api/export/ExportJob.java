package org.herald.api.export;

import java.util.Map;
import java.util.Optional;
import org.herald.api.InvalidInputException;
import org.herald.api.design.DesignResult;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Setpoints;
import org.osgi.annotation.versioning.ProviderType;

/** What a format is given to write. */
@ProviderType
public interface ExportJob {
    DesignResult result();

    /** The profile named for this export, or else the request's. */
    Optional<HardwareProfile> profile();

    /**
     * The best design's setpoints; empty without a profile, or if that has no calibration.
     *
     * @throws InvalidInputException if the design does not fit the chip, or its rounding costs more than the margin
     */
    Optional<Setpoints> setpoints();

    /**
     * What made this export, as labels and texts in a fixed order: the version, the request and the profile. The texts
     * hold users' names as typed, line breaks included; a format must escape them.
     */
    Map<String, String> provenance();
}
