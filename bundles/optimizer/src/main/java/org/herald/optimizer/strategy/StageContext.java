package org.herald.optimizer.strategy;

import org.herald.api.design.DesignRequest;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.solver.PolynomialSolver;
import org.herald.optimizer.control.ControlSystem;
import org.herald.optimizer.control.ControlSystems;
import org.herald.optimizer.damping.DampingSolver;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.run.Run;
import org.herald.optimizer.tracking.RootCache;

/**
 * What the stages of one design read, and none of them changes.
 *
 * @param top how many candidates each pattern keeps
 * @param certify whether to prove the roots that are found
 * @param onDesign is told as soon as there is a design, from any thread
 */
public record StageContext(
        DesignRequest request,
        Problem problem,
        int top,
        boolean certify,
        Run run,
        PolynomialSolver solver,
        ControlSystems systems,
        RootCache cache,
        Runnable onDesign) {
    StageContext with(Problem other, Runnable onOtherDesign) {
        return new StageContext(
                request, other, top, certify && other.equals(problem), run, solver, systems, cache, onOtherDesign);
    }

    ControlSystem systemOf(DetectionPattern pattern) {
        return systems.of(pattern, problem.displaced());
    }

    /** The request's own method, for work on the calling thread. */
    DampingSolver damper() {
        return problem.damper(
                solver, run.control().solveOptions(problem.seed(), run.workers().localThreads()));
    }
}
