package org.herald.solver;

import org.herald.api.Limits;
import org.herald.api.solver.SolverLimits;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The solver's settings. A change applies to the calls that start after it. */
@ObjectClassDefinition(name = "Herald polynomial solver", description = "Threads and limits of the polynomial solver.")
public @interface SolverConfiguration {
    @AttributeDefinition(
            name = "Threads",
            description = "Threads for one call; 0 for one per processor.",
            min = "0",
            max = "" + Limits.THREADS)
    int threads() default 0;

    @AttributeDefinition(name = "Path limit", description = "The most paths that one call may track.", min = "1")
    int maxPaths() default SolverLimits.PATHS;

    @AttributeDefinition(
            name = "Counting limit",
            description = "The most work on counting mixed cells, in units of 1e9 operations: about a second each.",
            min = "0")
    int maxCountingWork() default HomotopySolver.COUNTING_WORK;
}
