package org.herald.api.exact;

import org.herald.api.InvalidInputException;
import org.herald.api.ServiceStoppedException;
import org.herald.api.solver.Equations;
import org.osgi.annotation.versioning.ProviderType;

/** Exact facts about a system with rational coefficients, from a Gröbner basis. An optional service; thread-safe. */
@ProviderType
public interface ExactSolver {
    /**
     * Blocks until the answer is known, the time is up, or the thread is interrupted.
     *
     * @throws InvalidInputException if a coefficient is not rational, or the chosen variable is not in the system
     * @throws UnfinishedException if the time limit passes, or the monitor asks to stop
     * @throws ServiceStoppedException if the service goes away
     */
    ExactResult solve(Equations system, ExactOptions options) throws InterruptedException;
}
