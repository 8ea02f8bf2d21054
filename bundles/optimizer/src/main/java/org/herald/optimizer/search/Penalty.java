package org.herald.optimizer.search;

/**
 * The constraints' share of an augmented Lagrangian, which is tightened round by round. With it the minimum never lies
 * above the constrained one. Not thread-safe.
 */
interface Penalty {
    /** The gain at which a descent counts as converged to full precision. */
    double FINE = 1e-13;

    static Penalty of(Constraints constraints) {
        return constraints.equalities()
                ? new EqualityPenalty(constraints.count())
                : new InequalityPenalty(constraints.count(), constraints.range());
    }

    /** Starts a new search with this weight on the squared violation. */
    void reset(double stiffness);

    /** The penalty for these values of the constraints; {@code slopes} gets its derivative in each. */
    double evaluate(double[] values, double[] slopes);

    /** How far these values are from those of a solution. */
    double violation(double[] values);

    /** Whether these values meet the constraints, and more rounds would gain nothing. */
    boolean isSettled(double[] values);

    /** The gain at which a round may end that starts this close to the constraints. */
    double tolerance(double violation);

    /** A round that ends at this violation, and nearer than this to a known optimum's objective, is finding that again. */
    double knownWithin(double violation);

    /** Steps that promise less than this share of the way to the objective to beat will not get there. */
    double hopelessShare();

    /** Whether the weight has grown so far that a round which does not converge would not do so in many more. */
    boolean isTooStiff();

    /** Prepares the next round from the values at the end of this one. */
    void tighten(double[] values);
}
