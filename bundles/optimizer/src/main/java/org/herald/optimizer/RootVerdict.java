package org.herald.optimizer;

import org.herald.optimizer.control.ControlShape;
import org.herald.optimizer.control.ControlSystem;
import org.herald.optimizer.problem.Findings;
import org.herald.optimizer.tracking.PatternRoots;

/** Enters what tracking found on a pattern into its findings, and decides what may be claimed. */
final class RootVerdict {
    private RootVerdict() {}

    /** Returns whether a search could still improve on the roots. */
    static boolean enter(ControlSystem system, PatternRoots roots, Findings findings) {
        ControlShape shape = system.shape();
        findings.add(roots.best());
        if (!roots.accounted()) {
            findings.explain(whyIncomplete(system, roots));
            return true;
        }
        if (roots.reaching() == 0) {
            findings.exhaust(
                    shape.isOverDetermined()
                            ? "sets only " + shape.rank() + " of the target's " + shape.conditions()
                                    + " amplitude ratios, and misses the rest"
                            : "its control equations have no solution for this target");
            return false;
        }
        if (shape.hasFreeDirections()) {
            findings.explain("its solutions form a continuous family");
            return true;
        }
        findings.countConfigurations(roots.reaching());
        if (system.variables().hasSilentEntries()) {
            findings.explain("a detector that counts 1 photon leaves a spare parameter");
            return true;
        }
        if (roots.dampingProven() && !roots.best().isEmpty()) {
            findings.exhaust("");
        } else {
            findings.explain("not every damping is proven to be the best");
        }
        return false;
    }

    private static String whyIncomplete(ControlSystem system, PatternRoots roots) {
        long paths = system.rootBound();
        String failed = roots.failedPaths() == 0 ? "" : ", " + roots.failedPaths() + " of them failed";
        return roots.trackedPaths() < paths || roots.failedPaths() > 0
                ? "tracked " + roots.trackedPaths() + " of " + paths + " paths" + failed
                : "its solutions may include a continuous family";
    }
}
