package org.herald.exact;

import java.util.List;
import org.herald.api.InvalidInputException;
import org.herald.api.ServiceStoppedException;
import org.herald.api.exact.ExactOptions;
import org.herald.api.exact.ExactResult;
import org.herald.api.exact.ExactSolver;
import org.herald.api.exact.UnfinishedException;
import org.herald.api.solver.Coefficient;
import org.herald.api.solver.Equations;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** The exact solver service, on the Rings library. All work is done on the calling thread. */
@Component
public final class GroebnerSolver implements ExactSolver {
    private volatile boolean stopped;

    /** Ends running and later calls with a {@link ServiceStoppedException}. */
    @Deactivate
    public void deactivate() {
        stopped = true;
    }

    @Override
    public ExactResult solve(Equations system, ExactOptions options) throws InterruptedException {
        List<String> variables = system.variables();
        String variable = options.variable().orElse(variables.get(variables.size() - 1));
        if (!variables.contains(variable)) {
            throw new InvalidInputException(
                    "the system has no variable '" + variable + "'; its variables are " + variables);
        }
        requireRational(system);
        Deadline deadline = new Deadline(options, () -> stopped);
        try {
            deadline.check();
            return new Ideal(system, deadline).describe(variable);
        } catch (Deadline.Interrupted e) {
            throw new InterruptedException("the exact solver was interrupted");
        } catch (OutOfMemoryError e) {
            // All that the call allocated is garbage by now, so the host can carry on.
            throw new UnfinishedException("the exact route ran out of memory; solve the system numerically");
        }
    }

    private static void requireRational(Equations system) {
        if (system.rounded()) {
            throw new InvalidInputException(
                    "the exact route needs rational coefficients; for sqrt(2), add a variable r and the equation r^2 - 2");
        }
        for (int i = 0; i < system.polynomials().size(); i++) {
            if (!system.polynomials().get(i).terms().values().stream().allMatch(Coefficient::isReal)) {
                throw new InvalidInputException("the exact route needs rational coefficients, but equation " + (i + 1)
                        + " has a complex one; for i, add a variable u and the equation u^2 + 1");
            }
        }
    }
}
