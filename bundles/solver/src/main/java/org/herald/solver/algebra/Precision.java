package org.herald.solver.algebra;

/** The arithmetic in which equations are summed. Results are rounded to double at the end. */
public enum Precision {
    DOUBLE,
    /** Values in double-double and the Jacobian in double, which is enough to polish a well-conditioned root. */
    MIXED,
    /** About 32 digits. */
    DOUBLE_DOUBLE
}
