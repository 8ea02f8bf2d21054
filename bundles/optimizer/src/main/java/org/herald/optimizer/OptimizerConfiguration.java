package org.herald.optimizer;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The optimizer's settings. */
@ObjectClassDefinition(name = "Herald optimizer", description = "Changes apply from the next design on.")
public @interface OptimizerConfiguration {
    String PID = "org.herald.optimizer";

    @AttributeDefinition(name = "Threads", description = "Threads for one design; 0 uses every core.", min = "0")
    int threads() default 0;
}
