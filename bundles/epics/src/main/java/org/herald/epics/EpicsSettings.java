package org.herald.epics;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The settings of one Channel Access instrument. */
@ObjectClassDefinition(
        name = "Herald EPICS instrument",
        description = "Drives a chip's channels as Channel Access process variables.")
public @interface EpicsSettings {
    @AttributeDefinition(description = "The name by which users ask for this instrument.")
    String herald_instrument() default "epics";

    @AttributeDefinition(
            description =
                    "The IOCs or gateways to search, as host or host:port with spaces or commas between. No other is contacted.")
    String addresses() default "";

    @AttributeDefinition(
            description = "How long to wait for a connection, a read or a write.",
            min = "0.01",
            max = "3600")
    double timeoutSeconds() default 2;

    @AttributeDefinition(
            description =
                    "Added to a channel's record name to name its readback, such as _RBV. If empty, the channel itself is read back.",
            required = false)
    String readbackSuffix() default "";
}
