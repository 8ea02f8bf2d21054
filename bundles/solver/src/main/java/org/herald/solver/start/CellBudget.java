package org.herald.solver.start;

/** Decides how long mixed cells are counted. */
@FunctionalInterface
public interface CellBudget {
    /**
     * Asked after each step. It may throw to abandon the count.
     *
     * @param paths the volume of the cells so far
     * @param work arithmetic operations so far
     */
    boolean allows(double paths, double work);
}
