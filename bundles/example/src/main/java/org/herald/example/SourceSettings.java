package org.herald.example;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** What the example module makes, and on which chip. */
@ObjectClassDefinition(
        name = "Herald example module",
        description = "Keeps a chip set to the best design for one state.")
public @interface SourceSettings {
    @AttributeDefinition(description = "The target's real amplitudes of 0, 1, 2, ... photons, with spaces between.")
    String amplitudes() default "";

    @AttributeDefinition(description = "The name of the hardware profile.")
    String profile() default "chip4";

    @AttributeDefinition(description = "Whether to write to the instrument. Otherwise it is a dry run.")
    boolean write() default false;
}
