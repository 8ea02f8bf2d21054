package org.herald.http;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The settings of the HTTP service. */
@ObjectClassDefinition(name = "Herald HTTP service", description = "It stays off until it has a token.")
public @interface HttpSettings {
    @AttributeDefinition(
            type = AttributeType.PASSWORD,
            required = false,
            description = "What every call must carry. By default the variable HERALD_TOKEN.")
    String token() default "";

    @AttributeDefinition(
            type = AttributeType.PASSWORD,
            required = false,
            description =
                    "A second token, which may also write to instruments. By default the variable HERALD_WRITE_TOKEN; without one, nobody may.")
    String writeToken() default "";

    @AttributeDefinition(description = "Whether to answer other machines, where the host's server listens to them.")
    boolean allowRemote() default false;

    @AttributeDefinition(
            min = "1",
            max = "256",
            description = "Jobs that run at once. Applies have a worker of their own.")
    int workers() default 2;

    @AttributeDefinition(min = "1", max = "33554432", description = "The largest body of a request.")
    int maxBodyBytes() default 4_194_304;

    @AttributeDefinition(min = "1", description = "Jobs that may wait for a worker.")
    int maxQueuedJobs() default 64;

    @AttributeDefinition(min = "1", description = "Ended jobs that are kept; the one that ended first goes first.")
    int maxKeptJobs() default 256;

    @AttributeDefinition(min = "1", description = "The size of their results together.")
    int maxKeptBytes() default 67_108_864;

    @AttributeDefinition(
            min = "1",
            description = "After this long a running job is stopped, and keeps its best design.")
    int maxJobSeconds() default 3_600;
}
