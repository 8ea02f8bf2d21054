package org.herald.api.export;

import java.util.Optional;
import org.herald.api.InvalidInputException;
import org.herald.api.design.SweepResult;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A file format. Register it as a service with the property {@link #NAME}; of two with one name, the higher service
 * ranking wins. It must be thread-safe, and give the same text for the same job in every locale and at every time.
 */
@ConsumerType
public interface ExportFormat {
    /** The service property that holds the name by which users ask for the format. */
    String NAME = "herald.format";

    /** Without the dot. */
    String fileExtension();

    /** @throws InvalidInputException if the format cannot express this job, with the reason */
    String render(ExportJob job);

    /** Empty if the format has no form for sweeps. */
    default Optional<String> renderSweep(SweepResult sweep) {
        return Optional.empty();
    }

    /** Whether {@link #render} takes account of {@code Setup.displacements}. If not, it is never handed any. */
    default boolean supportsDisplacements() {
        return false;
    }

    /**
     * Whether {@link #render} takes account of {@code Design.outcomes}. If not, it is never handed a design that accepts
     * several patterns, or whose state needs a correcting phase.
     */
    default boolean supportsOutcomes() {
        return false;
    }
}
