package org.herald.optimizer;

import org.herald.api.Limits;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The optimizer's settings. */
@ObjectClassDefinition(name = "Herald optimizer", description = "Changes apply from the next design on.")
public @interface OptimizerConfiguration {
    String PID = "org.herald.optimizer";

    @AttributeDefinition(
            name = "Threads",
            description = "Threads for one design; 0 uses every core.",
            min = "0",
            max = "" + Limits.THREADS)
    int threads() default 0;

    @AttributeDefinition(
            name = "Time limit",
            description = "Seconds after which any design returns its best so far; 0 for none. A request may set less.",
            min = "0")
    double timeLimitSeconds() default 0;

    @AttributeDefinition(
            name = "Most photons",
            description = "A request whose patterns count more photons than this is refused.",
            min = "1")
    int maxPhotons() default Limits.DETECTED_PHOTONS;
}
