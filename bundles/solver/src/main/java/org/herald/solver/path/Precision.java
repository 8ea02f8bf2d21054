package org.herald.solver.path;

/** The arithmetic in which the target's equations are summed. */
public enum Precision {
    DOUBLE,
    /** About 32 digits, rounded to double at the end. Only a {@link Homotopy#isRefinable refinable} homotopy has it. */
    DOUBLE_DOUBLE
}
