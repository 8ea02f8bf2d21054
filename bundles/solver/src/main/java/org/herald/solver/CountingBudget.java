package org.herald.solver;

import org.herald.api.InvalidInputException;
import org.herald.api.Progress;
import org.herald.solver.start.CellBudget;

/** Lets mixed cells be counted for as long as that can pay, or is the only way to solve the system. For one count. */
final class CountingBudget implements CellBudget {
    /** The unit of the setting {@code maxCountingWork}: about a second of one core. */
    static final double WORK_UNIT = 1e9;

    /** A polyhedral path is tracked twice, but spares the endgame of a diverging one. */
    private static final double POLYHEDRAL_SHARE = 0.7;
    /** What a total-degree path costs: for the steps themselves, and for each term of the system. */
    private static final double WORK_PER_PATH = 3e5;

    private static final double WORK_PER_TERM = 3e3;
    private static final double WORK_BETWEEN_CHECKS = 1e6;
    private static final int CHECKS_PER_REPORT = 100;

    private final SolverCall call;
    private final double bezout;
    private final double mostPaths;
    private final double mostWork;
    private long checks;
    private boolean ranOutOfWork;

    CountingBudget(SolverCall call, double bezout, long terms) {
        this.call = call;
        this.bezout = bezout;
        boolean hasAlternative = bezout <= call.maxPaths();
        double allowed = WORK_UNIT * call.maxCountingWork();
        mostPaths = hasAlternative ? POLYHEDRAL_SHARE * bezout : call.maxPaths();
        mostWork = hasAlternative ? Math.min(allowed, bezout * (WORK_PER_PATH + WORK_PER_TERM * terms)) : allowed;
    }

    @Override
    public boolean allows(double paths, double work) {
        if (work > WORK_BETWEEN_CHECKS * (checks + 1)) {
            call.check();
            if (++checks % CHECKS_PER_REPORT == 0) {
                long total = (long) (mostWork / WORK_BETWEEN_CHECKS);
                call.options().monitor().progress(new Progress("counting mixed cells", Math.min(checks, total), total));
            }
            if (call.isStopRequested()) {
                return false;
            }
        }
        ranOutOfWork = work > mostWork;
        return paths <= mostPaths && !ranOutOfWork;
    }

    /** Why a system with too many total-degree paths cannot be solved, and which setting would help. */
    InvalidInputException refusal() {
        String paths = "the number of paths (the product of the degrees) is "
                + (bezout < 1e15 ? Long.toString((long) bezout) : Double.toString(bezout)) + ", above the limit of "
                + call.maxPaths();
        return new InvalidInputException(
                ranOutOfWork
                        ? paths + ", and counting mixed cells for a start with fewer did not end in time; raise"
                                + " maxCountingWork, now " + call.maxCountingWork()
                                + ", or maxPaths in org.herald.solver.cfg"
                        : paths + "; raise maxPaths in org.herald.solver.cfg");
    }
}
